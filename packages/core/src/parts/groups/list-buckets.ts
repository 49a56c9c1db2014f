import { compareValues } from "../../backend/compare-values.js";
import { ListDataError } from "../../backend/data-error.js";
import type { Group } from "../../backend/summary.js";
import { type BucketContext, type Buckets, findRange } from "./buckets.js";

/** A group's own members, such as its value, and what was counted for it. */
export interface Entry {
  readonly shown: object;
  readonly group: Group | undefined;
}

/** Gives each bucket its bounds: all from the first to the last that has rows, and then null. */
export async function listBuckets(
  groups: readonly Group[],
  { edges, step }: Buckets,
  context: BucketContext,
): Promise<Entry[]> {
  const byIndex = new Map(groups.map((group) => [group.keys[0]?.value ?? null, group]));
  const indexes = [...byIndex.keys()].filter((it) => it !== null).map(Number);
  // Rows lie beyond the edges if they are strays, are at the end of their type, or have been written meanwhile.
  const range = byIndex.has(0) || byIndex.has(edges.length) ? await findRange(context) : undefined;
  const { field } = context;
  const isInside = (value: unknown) =>
    compareValues(field.type, value, edges[0]) >= 0 &&
    compareValues(field.type, value, edges.at(-1)) < 0;
  // Of a `many`, only this shows a value that reads as one of its type, and compares as another.
  if (field.within && range?.every(isInside)) {
    throw new ListDataError(
      field.path,
      "a row holds a value of another type, which fits in no bucket. Convert the stored values.",
    );
  }
  const [first, last] = range?.map((value) => step.findEdges([value, value], 1)) ?? [];
  const end = last?.[1];
  const isEnd = end !== undefined && compareValues(field.type, end, edges.at(-1)) > 0;
  const bounds = [first?.[0] ?? range?.[0] ?? edges[0], ...edges, isEnd ? end : undefined];

  const entries: Entry[] = [];
  const lastIndex = Math.max(...indexes);
  for (let at = Math.min(...indexes); at <= lastIndex; at++) {
    const [value, end] = bounds.slice(at, at + 2);
    entries.push({ shown: end === undefined ? { value } : { value, end }, group: byIndex.get(at) });
  }
  return byIndex.has(null)
    ? [...entries, { shown: { value: null }, group: byIndex.get(null) }]
    : entries;
}
