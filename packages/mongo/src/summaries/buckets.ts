import type { FieldType, Scalar } from "@listwise/core/backend";
import { planSpans, type Span } from "@listwise/core/internal/storage";
import { storedForms } from "../bson-values.js";

/** The expression for how many of the edges a value is at least. `$bucket` could not group by a second key too. */
export function findBucket(value: string, edges: readonly Scalar[], type: FieldType): unknown {
  function inSpan({ from, bucket, step }: Span): unknown {
    // Null sorts below every edge.
    if (from === undefined) return { $cond: [{ $gt: [value, null] }, bucket, null] };
    if (!step) return bucket;
    return {
      $floor: { $divide: [{ $subtract: [value, new Date(Number(from) - bucket * step)] }, step] },
    };
  }
  function search(spans: readonly Span[]): unknown {
    const [low, high] = [spans.slice(0, spans.length >> 1), spans.slice(spans.length >> 1)];
    const [middle] = high;
    if (low.length === 0 || middle?.from === undefined) return middle && inSpan(middle);
    return {
      $cond: [{ $gte: [value, storedForms(type, middle.from)[0]] }, search(high), search(low)],
    };
  }
  return search(planSpans(edges, { canDivide: true }));
}
