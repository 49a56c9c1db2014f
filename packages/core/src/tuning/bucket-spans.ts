import type { Scalar } from "../contract/valid-filter.js";

/** The values from one bound up to the next. */
export interface Span {
  /** Undefined for the values below all edges. */
  readonly from: Scalar | undefined;
  /** The number of its first bucket. */
  readonly bucket: number;
  /** If it has several buckets, the milliseconds in each. These are whole seconds. */
  readonly step?: number | undefined;
}

/**
 * Gives a span for each bucket, but only one for a run of equally long times, such as the days between
 * two changes of the clocks. A division finds the bucket in it, which is faster than a search among the edges.
 */
export function planSpans(edges: readonly Scalar[], { canDivide }: { canDivide: boolean }): Span[] {
  const lengthAt = (at: number) => Number(edges[at + 1]) - Number(edges[at]);
  const spans: Span[] = [{ from: undefined, bucket: 0 }];
  for (const [at, from] of edges.entries()) {
    const step =
      canDivide && from instanceof Date && lengthAt(at) % 1000 === 0 ? lengthAt(at) : undefined;
    if (step && step === spans.at(-1)?.step) continue;
    spans.push({ from, bucket: at + 1, step: step === lengthAt(at + 1) ? step : undefined });
  }
  return spans;
}
