import { sampleParts } from "../backend/sampling.js";
import type { Estimate } from "./margins.js";

/** Fewer matching rows are counted exactly. */
export const leastEstimated = 100_000;

/** The rows of the small first sample, which shows whether a larger one is worth reading, and its ranges. */
const trial = { rows: 10_000, ranges: 200 };

/** Dates tend to follow the storage order, so each bucket of a chart needs several ranges of its own. */
export const rangeCounts = { forValues: 400, forBuckets: 1_000 } as const;

const wantedHits = 30_000;
/** How many rows to read for those hits. */
const usualRows = 100_000;
/** For a margin of 5%, a sample grows up to `mostRows`. */
const leastHits = 1_600;
const mostRows = 1_000_000;
/** A larger share of a table is not worth sampling. */
const leastWeight = 10;
/** As a share of the total. */
const widestMargin = 0.1;

/** How to sample: one row in `weight`, in about `count` ranges. */
export interface SampleSize {
  readonly weight: number;
  readonly count: number;
}

/** Roughly what a table has. A range cannot be shorter than one position, which in a block is many rows. */
export interface TableSize {
  readonly rows: number;
  readonly positions: number;
}

export function sizeTrial({ rows, positions }: TableSize): SampleSize {
  // With less than a range for each part, their differences would say nothing.
  return toSize(Math.min(rows / trial.rows, positions / (2 * sampleParts)), trial.ranges);
}

/** Undefined if an exact count is the better answer: few rows match, or a sample would miss too many. */
export function sizeSample(
  table: TableSize,
  found: Estimate,
  wantedRanges: number,
): SampleSize | undefined {
  if (found.count < leastEstimated) return undefined;
  const rows = Math.max(table.rows, found.count);
  const share = found.count / rows;
  // Never more rows than match, which an index may find without reading any others.
  const read = Math.min(
    found.count,
    Math.max(Math.min(wantedHits / share, usualRows), Math.min(leastHits / share, mostRows)),
  );
  const forRanges = Math.max(table.positions / wantedRanges, rows / (2 * usualRows));
  const size = toSize(Math.min(rows / read, forRanges), wantedRanges);
  const margin = found.margin * Math.sqrt(size.weight / sizeTrial(table).weight);
  return margin <= widestMargin * found.count ? size : undefined;
}

function toSize(weight: number, count: number): SampleSize {
  return { weight: Math.max(leastWeight, Math.ceil(weight)), count };
}
