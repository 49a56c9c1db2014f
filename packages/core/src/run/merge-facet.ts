import type { Facet } from "./page.js";

/** A database counts a value apart for each form that it is stored in, such as 12 and "12". */
export function mergeEqualValues(facet: Facet<unknown>[]): Facet<unknown>[] {
  const counts = new Map<unknown, number>();
  for (const { value, count } of facet) counts.set(value, (counts.get(value) ?? 0) + count);
  if (counts.size === facet.length) return facet;
  return Array.from(counts, ([value, count]) => ({ value, count })).sort(
    (a, b) => b.count - a.count,
  );
}
