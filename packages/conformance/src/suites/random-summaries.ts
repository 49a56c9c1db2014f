import { ListDataError, listQuery } from "@listwise/core";
import { expect } from "vitest";
import { withPlainJoins } from "../backends/harness.js";
import { anyContract, type ContractSpec, fieldsIn, listOf } from "../random/contracts.js";
import type { Dice } from "../random/dice.js";
import { anyFacetRequest, anyRequest, type Filter } from "../random/inputs.js";
import { expectedRows, valuesAt, withOwnCondition } from "../random/oracle.js";
import { expectedFacetFor, expectedStats, isSingle } from "../random/oracle-summaries.js";
import { now, pools } from "../random/values.js";
import type { Entry } from "../world/world.js";
import { caseOf, createProperty } from "./property.js";
import { type Subject, withoutPadding } from "./subject.js";

/** Up to three facets that the filter does not mention, with options and with values to choose. */
function anyFacets(dice: Dice, contract: ContractSpec, filter: Filter) {
  const free = fieldsIn(contract.fields, true).filter(
    ({ facet, path }) => facet && !caseOf(filter).includes(`${path.split(".").at(-1)}:`),
  );
  const picked = free.length > 0 ? new Set(dice.several(3, () => dice.pick(free))) : [];
  return [...picked].map((field) => {
    const takesNull =
      isSingle(contract, field.path) && (!field.notNull || field.path.includes("."));
    const chosen = [
      ...new Set(dice.oneIn(2) ? dice.several(4, () => dice.pick(pools[field.type])) : []),
    ];
    if (takesNull && dice.oneIn(6)) chosen.push(null);
    return { request: anyFacetRequest(dice, field), chosen };
  });
}

/** Keeps the largest floats out of a sum, and mostly the largest decimals. */
function withSmallValues(
  dice: Dice,
  filter: Filter,
  { path, type }: { path: string; type: string },
): Filter {
  if (type !== "number" && (type !== "decimal" || dice.oneIn(3))) return filter;
  const bound = (size: number) => (type === "number" ? size : `${size}`);
  const nest = (inner: Filter) =>
    path.split(".").reduceRight<Filter>((entry, name) => ({ [name]: entry }), inner);
  // With another field beside it, so that the field's own facet keeps it.
  const large = [nest({ gt: bound(99) }), nest({ lt: bound(-99) }), { id: { lt: 0 } }];
  return { AND: [filter, { NOT: { OR: large } }] };
}

export function randomSummarySuite({ harness }: Subject): void {
  createProperty(harness)(
    "gives the facets and the stats that the rules give",
    1,
    async (dice, { things }) => {
      const contract = anyContract(dice);
      const request = anyRequest(dice, contract);
      const facets = anyFacets(dice, contract, request.filter);
      const offered = fieldsIn(contract.fields, false).filter(({ stats }) => stats);
      const stats = [...new Set(dice.several(3, () => dice.pick(offered)))];
      const base = stats.reduce(
        (filter, field) => withSmallValues(dice, filter, field),
        request.filter,
      );
      const filterWithout = (ignored?: string) =>
        facets
          .filter(({ request, chosen }) => request.path !== ignored && chosen.length > 0)
          .reduce(
            (filter, it) => withOwnCondition(filter, contract.fields, it.request.path, it.chosen),
            base,
          );
      const orgs = dice.pick([
        [1, 2],
        [1, 3],
        [3, 3],
      ] as const);
      const scope = things.filter(({ org }) => orgs.some((it) => it === org));
      const rowsUnder = (filter: Filter) => expectedRows(scope, contract, { ...request, filter });

      const rows = rowsUnder(filterWithout());
      const counted = facets.map(({ request, chosen }) => ({
        path: request.path,
        ...expectedFacetFor(rowsUnder(filterWithout(request.path)), contract, {
          ...request,
          chosen,
          scope,
        }),
      }));
      const expected = {
        total: rows.length,
        facets: Object.fromEntries(counted.map(({ path, values }) => [path, values])),
        truncatedFacets: counted
          .flatMap(({ path, isTruncated }) => (isTruncated ? path : []))
          .sort(),
        stats: Object.fromEntries(
          stats.map(({ path }) => [path, expectedStats(rows, contract, path)]),
        ),
      };

      const input = {
        ...request,
        filter: filterWithout(),
        facets: facets.map(({ request }) => request),
        stats: stats.map(({ path }) => path),
        limit: 1,
      };
      const source = harness().bind(listOf(contract), contract.salt);
      const page = await listQuery(
        dice.oneIn(3) ? withPlainJoins(source) : source,
        input as object,
        { now },
      )
        .where(harness().scope(orgs))
        .page(harness().db)
        .catch((error) => {
          const isHuge = (row: Entry) =>
            stats.some(({ path }) => /9{34}/.test(`${valuesAt(row, path)}`));
          if (
            error instanceof ListDataError &&
            /34 digits/.test(error.message) &&
            rows.some(isHuge)
          )
            return;
          throw new Error(caseOf(contract, input), { cause: error });
        });
      if (!page) return;
      const {
        total,
        facets: gotFacets = {},
        truncatedFacets = [],
        stats: gotStats = {},
      } = Object(withoutPadding(page));
      expect(
        { total, facets: gotFacets, truncatedFacets: truncatedFacets.sort(), stats: gotStats },
        caseOf(contract, input, orgs),
      ).toEqual(expected);
    },
  );
}
