import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { things } from "../contract.js";
import { anyFilter, anyRow, anySort } from "./arbitraries.js";
import { satisfies, sorted } from "./oracle.js";
import type { Subject } from "./subject.js";

const seed = Number(process.env.TEST_SEED ?? 1);
const numRuns = Number(process.env.TEST_RUNS ?? 200);
const timeout = 60_000 + numRuns * 100;

export function propertySuite({ given, page, matching }: Subject): void {
  const rows = things(...fc.sample(anyRow, { seed, numRuns: 40 }));
  beforeAll(() => given(...rows));

  it("returns the rows and total that the rules give", { timeout }, async () => {
    const paging = fc.record({ limit: fc.integer({ min: 1, max: 45 }), offset: fc.nat(8) });
    const property = fc.asyncProperty(
      anyFilter,
      anySort,
      paging,
      async (filter, sort, { limit, offset }) => {
        const expected = sorted(
          rows.filter((row) => satisfies(row, filter)),
          sort,
        );
        const { items, total } = await page({ filter, sort, limit, offset });
        expect(items).toEqual(
          expected.slice(offset, offset + limit).map(({ org, ...item }) => item),
        );
        expect(total).toBe(expected.length);
      },
    );
    await fc.assert(property, { seed, numRuns });
  });

  it("splits the table between a filter and its NOT", { timeout }, async () => {
    const property = fc.asyncProperty(anyFilter, async (filter) => {
      const both = [...(await matching(filter)), ...(await matching({ NOT: filter }))];
      expect(both.sort((a, b) => a - b)).toEqual(rows.map(({ id }) => id));
    });
    await fc.assert(property, { seed, numRuns: Math.ceil(numRuns / 4) });
  });
}
