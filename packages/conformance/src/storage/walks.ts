import { type AnyList, type CursorPage, listQuery, type Source } from "@listwise/core";
import { expect } from "vitest";
import type { AnyTypes } from "../backends/harness.js";
import { idsOf, walk } from "../suites/subject.js";

/** The ids of a cursor list, read one row a page. It throws unless walking back gives the same. */
export async function walkedIds(
  source: Source<AnyList, AnyTypes>,
  db: unknown,
  ...sort: string[]
): Promise<number[]> {
  const at = async (cursor: string | null) =>
    (await listQuery(source, { sort, limit: 1, cursor } as object).page(db)) as CursorPage<{
      id: number;
    }>;
  const forward = await walk(at, { way: "nextCursor" });
  const backward = await walk(at, { way: "prevCursor", from: forward.at(-1)?.prevCursor ?? null });
  const [there, back] = [forward.slice(0, -1), backward.toReversed()].map((pages) =>
    pages.flatMap(idsOf),
  );
  if (`${there}` !== `${back}`) throw new Error(`Forward gave ${there}, and backward ${back}.`);
  return forward.flatMap(idsOf);
}

export async function matchingIds(
  source: Source<AnyList, AnyTypes>,
  db: unknown,
  filter: object,
): Promise<number[]> {
  return idsOf({
    items: (await listQuery(source, { filter } as object).all(db)) as { id: number }[],
  });
}

/** Checks that the buckets of each date and number add up to the total, and that their filters find their counts. */
export async function expectTrueBuckets(
  source: Source<AnyList, AnyTypes>,
  db: unknown,
): Promise<void> {
  const steps: Record<string, string> = {
    timestamp: "minute",
    day: "week",
    int: "2",
    number: "0.05",
    decimal: "auto",
  };
  const fields = source.list["~model"].fields.filter(({ group, type }) => group && steps[type]);
  expect(fields.length).toBeGreaterThan(4);
  const total = await listQuery(source).count(db);
  for (const { path, type } of fields) {
    for (const every of new Set(["auto", steps[type]])) {
      const page = await listQuery(source, { groups: [{ path, every }] } as object).page(db);
      const buckets: { value: unknown; end: unknown; count: number }[] = Object(page).groups[path];
      const filled = buckets.filter(({ count }) => count > 0);
      const found = [];
      for (const { value, end } of filled) {
        found.push((await matchingIds(source, db, { [path]: { gte: value, lt: end } })).length);
      }
      expect([found, found.reduce((sum, count) => sum + count, 0)], `${path} by ${every}`).toEqual([
        filled.map(({ count }) => count),
        total,
      ]);
    }
  }
}
