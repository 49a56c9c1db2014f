import { isTooComplex } from "@listwise/core/internal/storage";
import fc from "fast-check";
import { expect } from "vitest";
import { anyComputedContract } from "../random/computed-contracts.js";
import { fieldsIn, listOf } from "../random/contracts.js";
import type { Dice } from "../random/dice.js";
import { anyFacetRequest, anyFilter, anyRequest, anySearch } from "../random/inputs.js";
import { expectedItem, expectedRows } from "../random/oracle.js";
import { withAggregates } from "../random/oracle-aggregates.js";
import { expectedGroups } from "../random/oracle-groups.js";
import { expectedFacetFor, expectedStats } from "../random/oracle-summaries.js";
import type { World } from "../world/world.js";
import { anyHidings, visibleThings, withHidings } from "./hidings.js";
import { caseOf, createProperty } from "./property.js";
import type { Subject } from "./subject.js";
import { idsOf, walk, withoutPadding } from "./subject.js";

export function randomComputedSuite({ harness }: Subject): void {
  const property = createProperty(harness);

  /** Half of the requests sort and filter by an aggregate, and half of the others are ranked. */
  function anyCase(dice: Dice, world: World, options: object) {
    const contract = anyComputedContract(dice);
    const hidings = dice.oneIn(2) ? anyHidings(dice, contract, world) : [];
    const aggregates = fieldsIn(contract.fields, false).filter((it) => it.aggregate && it.sort);
    fc.pre(aggregates.length > 0);

    let request = anyRequest(dice, contract);
    const focus = dice.pick(["aggregate", "aggregate", "rank", "any"]);
    if (focus === "aggregate") {
      const { path } = dice.pick(aggregates);
      const others = request.sort.filter((key) => key !== path && key !== `-${path}`);
      const own = Object.entries(contract.fields).filter(
        ([, it]) => it.kind === "field" && it.aggregate,
      );
      const filter =
        own.length > 0 && dice.oneIn(2) ? anyFilter(dice, Object.fromEntries(own), 2) : {};
      request = {
        ...request,
        filter: { [dice.pick(["AND", "OR"])]: [request.filter, filter] },
        sort: [dice.pick(["", "-"]) + path, ...others],
      };
    } else if (focus === "rank" && contract.ranked) {
      request = {
        ...request,
        filter: {},
        search: dice.pick(["a", "e", anySearch(dice)]),
        sort: [],
      };
    }

    const things = visibleThings(world, contract, hidings).map((row) =>
      withAggregates(row, contract.fields, request.timeZone ?? contract.timeZone),
    );
    const shown = caseOf(contract, request, hidings);
    const query = withHidings(harness(), listOf(contract, options), {
      hidings,
      salt: contract.salt,
    });
    const read = async (input: object) =>
      Object(
        withoutPadding(
          await query({ ...request, ...input })
            .page(harness().db)
            .catch((cause) => {
              // Before 3.46, SQLite refuses the few cases that nest most.
              fc.pre(!(isTooComplex(cause) && cause.message.includes("parser stack")));
              throw new Error(caseOf(shown, input), { cause });
            }),
        ),
      );
    return {
      contract,
      request,
      aggregates,
      read,
      shown,
      rows: expectedRows(things, contract, request),
      things,
    };
  }

  property("returns the items and total that the rules give", 1 / 2, async (dice, world) => {
    const { contract, rows, read, shown } = anyCase(dice, world, {});
    const [limit, offset] = [1 + dice.below(32), dice.below(3)];

    const { items, total } = await read({ limit, offset });
    expect({ items, total }, shown).toStrictEqual({
      items: rows.slice(offset, offset + limit).map((row) => expectedItem(row, contract.fields)),
      total: rows.length,
    });
  });

  property("walks them by both cursors", 1 / 4, async (dice, world) => {
    const { rows, read, shown } = anyCase(dice, world, { pagination: "cursor", total: true });
    const at = (cursor: string | null) => read({ limit: 7, cursor });

    const forward = await walk(at, { way: "nextCursor" });
    const from = forward.at(-1).prevCursor;
    const backward = from ? await walk(at, { way: "prevCursor", from }) : [];
    const ids = rows.map(({ id }) => id);
    expect(
      [
        forward.flatMap(idsOf),
        [...backward.toReversed(), forward.at(-1)].flatMap(idsOf),
        forward.map((it) => it.total),
      ],
      shown,
    ).toEqual([ids, ids, forward.map(() => ids.length)]);
  });

  property("gives their facets, stats and groups", 1 / 3, async (dice, world) => {
    const { contract, request, things, aggregates, read, shown } = anyCase(dice, world, {});
    const rows = expectedRows(things, contract, { ...request, filter: {} });
    const facets = fieldsIn(contract.fields, true).filter((it) => it.facet);
    const searched = facets.filter((it) => it.label || it.type === "string");
    const computed = facets.filter((it) => it.aggregate);
    const candidates = dice.oneIn(2) ? searched : computed;
    const facet = anyFacetRequest(dice, dice.pick(candidates.length > 0 ? candidates : facets));
    // The others may be too large to add up.
    const measured = aggregates.filter(
      (it) => it.type === "int" || it.type === "bigint" || it.aggregate?.take === "sum",
    );
    const stats = [...new Set(["id", ...measured.map(({ path }) => path)])];
    const { path, type } = dice.pick(aggregates);
    const asked =
      type === "timestamp" || (type === "int" && dice.oneIn(2))
        ? { path, every: "auto" }
        : { path, sort: "-count", limit: 100 };

    const page = await read({ filter: {}, facets: [facet], stats, groups: [asked], limit: 1 });
    expect(
      [page.facets[facet.path], page.stats, page.groups[path]],
      caseOf(shown, facet, asked),
    ).toEqual([
      expectedFacetFor(rows, contract, facet).values,
      Object.fromEntries(stats.map((it) => [it, expectedStats(rows, contract, it)])),
      expectedGroups(rows, contract, { ...asked, buckets: page.groups[path] }).values,
    ]);
  });
}
