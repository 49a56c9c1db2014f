import { sampleParts } from "../backend/sampling.js";
import type { Group, Grouping } from "../backend/summary.js";
import { sumCounts } from "../backend/summary.js";
import { sum } from "../data/sum.js";
import { toJson } from "../data/to-json.js";
import { loosely } from "../parts/facets/chosen.js";

/** A count from a sample. The true one is within the margin 95 times in 100. */
export interface Estimate {
  readonly count: number;
  readonly margin: number;
}

/** A sample has one row in `weight`, in so many ranges from so many segments. */
export interface SampleShape {
  readonly weight: number;
  readonly ranges: number;
  readonly segments: number;
}

/** Student's t for 95%. The differences between 40 parts have about 27 degrees of freedom. */
const t = 2.05;

/**
 * `hits` has the matching rows in each part of the sample. Rows side by side are alike, so the variance
 * is taken between neighbouring ranges, and not as if each row had been drawn alone.
 */
export function toEstimate(
  hits: readonly number[],
  { weight, ranges, segments }: SampleShape,
  selectivity = 1,
): Estimate {
  const squares = hits.map((own, at) => (own - (hits[(at + 1) % hits.length] ?? 0)) ** 2);
  // The last range of a segment is hit or missed by chance, even if all parts come out equal.
  const atEnds = (segments * (sum(hits) / Math.max(1, ranges)) ** 2) / 4;
  // Two more, since a handful of hits says little about its own variance.
  const variance = sum(squares) / 2 + 2 + atEnds;
  // Of many values that are alike, the first few are those that the sample has overrated.
  const factor = Math.sqrt(t ** 2 - 2 * Math.log(selectivity));
  return { count: sum(hits) * weight, margin: Math.ceil(factor * Math.sqrt(variance) * weight) };
}

/** The hits in each part, from groups whose last key is the part. */
export function listHits(groups: readonly Group[]): number[] {
  const hits = Array.from({ length: sampleParts }, () => 0);
  for (const { keys, count } of groups) {
    const part = Number(keys.at(-1)?.value);
    hits[part] = (hits[part] ?? 0) + count;
  }
  return hits;
}

interface Sampled {
  readonly groups: readonly Group[];
  /** The same, each divided by part. The smallest may be left out, which only widens a margin. */
  readonly byPart: readonly Group[];
  /** In all groups, also those that a limit has left out. */
  readonly hits: number;
  readonly shape: SampleShape;
}

/** Scales a sample's groups up, and gives each its margin. */
export function estimateGroups(
  { groups, byPart, hits, shape }: Sampled,
  { keys, order, limit }: Grouping,
): Group[] {
  // A collation may return another spelling of a value for each part.
  const identify = (group: Group, toKey: (value: unknown) => unknown) =>
    toJson(keys.map((_, at) => toKey(group.keys[at]?.value)));
  const finders = [(it: unknown) => it, loosely].map((toKey) => {
    const parts = new Map<string, Group[]>();
    for (const it of byPart) {
      const key = identify(it, toKey);
      (parts.get(key) ?? parts.set(key, []).get(key))?.push(it);
    }
    return (group: Group) => parts.get(identify(group, toKey)) ?? [];
  });

  const isCut = order.by === "count" && groups.length === limit;
  const rivals = isCut ? Math.max(0, hits - sumCounts(groups)) / (groups.at(-1)?.count ?? 1) : 0;
  return groups.map((group) => {
    const found = finders.map((find) => find(group));
    const own = found.find((it) => sumCounts(it) === group.count) ?? found[0] ?? [];
    const inParts = listHits(own);
    inParts[0] = Number(inParts[0]) + group.count - sumCounts(own);
    const { count, margin } = toEstimate(inParts, shape, groups.length / (groups.length + rivals));
    return { ...group, count, "~margin": margin };
  });
}
