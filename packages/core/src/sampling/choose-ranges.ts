import type { PositionRange } from "../backend/sampling.js";
import { hash } from "../data/hash.js";
import { sum } from "../data/sum.js";
import type { Segment } from "./key-layout.js";

/**
 * Cuts the segments into equal cells, and takes one at random from each run of `weight` cells. So every
 * row has the same chance of one in `weight`, and the sample is spread evenly over the order of the rows.
 * `count` is how many ranges to aim for.
 */
export function chooseRanges(
  segments: readonly Segment[],
  { weight, count, seed }: { weight: number; count: number; seed: string },
): PositionRange[] {
  const random = createRandom(seed);
  const rows = sum(segments.map((it) => it.rows));
  const ranges: PositionRange[] = [];
  for (const { min, max, rows: own } of segments) {
    const cells = BigInt(Math.ceil((count * own) / rows) * weight);
    const width = (max - min + cells) / cells;
    for (let start = min; start <= max; start += width * BigInt(weight)) {
      const first = start + width * BigInt(Math.floor(random() * weight));
      if (first <= max) ranges.push([first, first + width > max ? max : first + width - 1n]);
    }
  }
  return ranges;
}

/** Seeded, so that the same data gives the same estimate. Its numbers are from 0 and below 1. */
function createRandom(seed: string): () => number {
  let state = Number.parseInt(hash(seed), 36) | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  };
}
