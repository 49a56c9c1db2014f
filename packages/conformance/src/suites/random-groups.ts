import { listQuery } from "@listwise/core";
import { expect } from "vitest";
import { withPlainJoins } from "../backends/harness.js";
import { anyContract, fieldsIn, listOf, type Specs } from "../random/contracts.js";
import { anyGroupRequest, anyRequest, type Filter } from "../random/inputs.js";
import { expectedRows, valuesAt, withOwnCondition } from "../random/oracle.js";
import { type Bucket, expectedGroups } from "../random/oracle-groups.js";
import { isSingle } from "../random/oracle-summaries.js";
import { now } from "../random/values.js";
import { caseOf, createProperty } from "./property.js";
import { type Subject, withoutPadding } from "./subject.js";

function inBucket(specs: Specs, [name = "", ...rest]: string[], bucket: Bucket): Filter {
  const spec = specs[name];
  if (!spec || spec.kind === "field") return { [name]: { gte: bucket.value, lt: bucket.end } };
  const inner = inBucket(spec.fields, rest, bucket);
  return { [name]: spec.kind === "many" ? { some: inner } : inner };
}

export function randomGroupSuite({ harness }: Subject): void {
  createProperty(harness)(
    "gives the groups that the rules give",
    0.75,
    async (dice, { things }) => {
      const contract = anyContract(dice);
      const request = anyRequest(dice, contract);
      const asked = anyGroupRequest(dice, contract);
      const { path, every } = asked;
      const bound = harness().bind(listOf(contract), contract.salt);
      const source = dice.oneIn(3) ? withPlainJoins(bound) : bound;
      const query = (input: object) =>
        listQuery(source, { ...request, ...input } as object, { now }).where(
          harness().scope([1, 2]),
        );
      // A facet and stats beside them share their pass.
      const beside = dice.oneIn(2) && {
        facets: [dice.pick(fieldsIn(contract.fields, true).filter((it) => it.facet)).path],
        stats: ["id"],
      };
      const shown = caseOf(contract, request, asked, beside);
      const page = await query({ ...beside, groups: [asked], limit: 1 })
        .page(harness().db)
        .catch((cause) => Promise.reject(new Error(shown, { cause })));
      const { total, groups, truncatedGroups, truncatedSplits } = Object(withoutPadding(page));
      const values: (Bucket & { count: number })[] = groups[path];

      const rows = expectedRows(
        things.filter(({ org }) => org !== 3),
        contract,
        request,
      );
      expect(
        { values, isTruncated: !!truncatedGroups, isSplitTruncated: !!truncatedSplits },
        shown,
      ).toEqual(expectedGroups(rows, contract, { ...asked, buckets: values }));
      if (isSingle(contract, path) && !truncatedGroups) {
        expect([total, values.reduce((sum, { count }) => sum + count, 0)], shown).toEqual([
          rows.length,
          rows.length,
        ]);
      }
      if (every) {
        const buckets = values.filter(({ value }) => value !== null);
        const hasValues = rows.some((row) => valuesAt(row, path).some((it) => it !== null));
        expect(
          buckets.slice(1).map(({ value }) => value),
          shown,
        ).toEqual(buckets.slice(0, -1).map(({ end }) => end));
        expect([!!buckets[0]?.count, !!buckets.at(-1)?.count, buckets.length <= 62], shown).toEqual(
          [hasValues, hasValues, true],
        );
      }

      const filled = values.filter(({ count }) => count > 0);
      if (filled.length === 0) return;
      const group = dice.pick(filled);
      const filter =
        every && group.value !== null
          ? { AND: [request.filter, inBucket(contract.fields, path.split("."), group)] }
          : withOwnCondition(request.filter, contract.fields, path, [group.value]);
      expect(await query({ filter }).count(harness().db), caseOf(shown, group)).toBe(group.count);
    },
  );
}
