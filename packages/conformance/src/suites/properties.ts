import { type AnyList, type CursorPage, listQuery, type Page } from "@listwise/core";
import fc from "fast-check";
import { expect } from "vitest";
import { withPlainJoins } from "../backends/harness.js";
import { anyContract, type ContractSpec, fieldsIn, listOf } from "../random/contracts.js";
import { anyFilter, anyRequest } from "../random/inputs.js";
import { expectedItem, expectedRows, withOwnCondition } from "../random/oracle.js";
import { expectedFacet } from "../random/oracle-summaries.js";
import { lastParent, now } from "../random/values.js";
import type { Entry } from "../world/world.js";
import { caseOf, createProperty } from "./property.js";
import { type Subject, walk, withoutPadding } from "./subject.js";

type AnyPage = Page<Entry> & CursorPage<Entry> & { facets: Entry };

export function propertySuite({ harness }: Subject): void {
  const queryOf = (list: AnyList, { salt }: ContractSpec, input: object) =>
    // The tables are small, so a plain join would otherwise never be tried.
    listQuery(
      salt % 3 === 1 ? withPlainJoins(harness().bind(list, salt)) : harness().bind(list, salt),
      input,
      { now },
    );
  const read = async (...args: Parameters<typeof queryOf>) =>
    withoutPadding(await queryOf(...args).page(harness().db)) as AnyPage;
  const idsOf = (rows: readonly Entry[]) => rows.map(({ id }) => Number(id));
  const property = createProperty(harness);

  property("returns the items and total that the rules give", 1, async (dice, { things }) => {
    const contract = anyContract(dice);
    const request = anyRequest(dice, contract);
    const [limit, offset] = [1 + dice.below(32), dice.below(4)];
    const expected = expectedRows(things, contract, request);
    const { items, total } = await read(listOf(contract), contract, { ...request, limit, offset });
    expect({ items, total }, caseOf(contract, request)).toStrictEqual({
      items: expected
        .slice(offset, offset + limit)
        .map((row) => expectedItem(row, contract.fields)),
      total: expected.length,
    });
  });

  property("splits the table between a filter and its NOT", 1 / 4, async (dice, { things }) => {
    const contract = anyContract(dice);
    const filter = anyFilter(dice, contract.fields);
    const half = (part: object) => read(listOf(contract), contract, { filter: part, limit: 100 });
    const both = [...(await half(filter)).items, ...(await half({ NOT: filter })).items];
    expect(
      idsOf(both).sort((a, b) => a - b),
      caseOf(contract, filter),
    ).toEqual(idsOf(things));
  });

  property("counts the facets that the rules give", 1 / 2, async (dice, { things }) => {
    const contract = anyContract(dice);
    const { path } = dice.pick(fieldsIn(contract.fields, true).filter(({ facet }) => facet));
    const request = anyRequest(dice, contract);
    fc.pre(!caseOf(request.filter).includes(`${path.split(".").at(-1)}:`));
    const filter = withOwnCondition(request.filter, contract.fields, path);
    const page = await read(listOf(contract), contract, { ...request, filter, facets: [path] });
    expect(page, caseOf(contract, request)).toMatchObject({
      total: 0,
      facets: { [path]: expectedFacet(expectedRows(things, contract, request), contract, path) },
    });
  });

  property(
    "gives one sequence by offset, by both cursors and by iterate",
    1 / 5,
    async (dice, { things }) => {
      const contract = anyContract(dice);
      const request = { ...anyRequest(dice, contract), limit: 2 + dice.below(9) };
      const [list, feed] = [listOf(contract), listOf(contract, { pagination: "cursor" })];
      const at = (cursor: string | null) => read(feed, contract, { ...request, cursor });

      const forward = await walk(at, { way: "nextCursor" });
      const from = forward.at(-1)?.prevCursor;
      const backward = from ? await walk(at, { way: "prevCursor", from }) : [];
      const byOffset: AnyPage[] = [];
      while (byOffset.at(-1)?.hasNext ?? true) {
        byOffset.push(await read(list, contract, { ...request, page: byOffset.length + 1 }));
      }
      const iterated: Entry[] = [];
      const batches = queryOf(list, contract, request).iterate(harness().db, { batchSize: 11 });
      for await (const item of batches) iterated.push(item);

      const sequence = (pages: AnyPage[]) => idsOf(pages.flatMap(({ items }) => items));
      const expected = idsOf(expectedRows(things, contract, request));
      expect(
        [forward, [...backward.toReversed(), ...forward.slice(-1)], byOffset]
          .map(sequence)
          .concat([idsOf(iterated)]),
        caseOf(contract, request),
      ).toEqual([expected, expected, expected, expected]);
    },
  );

  property(
    "loses and repeats no row while others are written",
    1 / 10,
    async (dice, { things }) => {
      // Without `many`, no row's place or presence depends on the rows that come and go.
      const contract = anyContract(dice, ["one"]);
      const request = { ...anyRequest(dice, contract), limit: 2 + dice.below(4) };
      const feed = listOf(contract, { pagination: "cursor" });
      const at = (cursor: string | null) => read(feed, contract, { ...request, cursor });
      const way = dice.pick(["nextCursor", "prevCursor"] as const);
      const [last] = way === "prevCursor" ? (await walk(at, { way: "nextCursor" })).slice(-1) : [];

      const volatile = things.filter(({ id }) => Number(id) > lastParent);
      const absent = new Set(dice.several(8, () => dice.pick(volatile)));
      const touched = new Set(absent);
      await harness().write([], idsOf([...absent]));
      let shown: Entry[] = [];
      const writeThenRead = async (cursor: string | null) => {
        // The row that a cursor was made from is the likeliest one to matter.
        const edge = volatile.find(({ id }) => id === shown.at(way === "nextCursor" ? -1 : 0)?.id);
        const flipped = [
          ...new Set([dice.pick(volatile), (dice.oneIn(2) && edge) || dice.pick(volatile)]),
        ];
        const added = flipped.filter((row) => absent.has(row));
        await harness().write(added, idsOf(flipped.filter((row) => !added.includes(row))));
        for (const row of flipped) {
          if (!absent.delete(row)) absent.add(row);
          touched.add(row);
        }
        const page = await at(cursor);
        shown = page.items;
        return page;
      };
      const pages =
        last && !last.prevCursor
          ? []
          : await walk(writeThenRead, { way, from: last?.prevCursor ?? null });
      await harness().write([...absent], []);

      const seen = idsOf(
        (last ? [...pages.toReversed(), last] : pages).flatMap(({ items }) => items),
      );
      const due = expectedRows(things, contract, request).filter(
        (row) => !touched.has(row) || seen.includes(Number(row.id)),
      );
      expect(seen, caseOf(contract, request)).toEqual(idsOf(due));
    },
  );
}
