import type { Grouping, Order } from "@listwise/core/backend";
import type { Document } from "mongodb";
import { valuePoints } from "../computed/rank-stages.js";
import { compileSort } from "../pipelines/compile-sort.js";
import { type Measure, statValue } from "./measures.js";

// A group is a document with a `count`, the measures' accumulators, and a `label<i>` for each key i
// that has one. Its `_id` is the value of its only key, or else has key i as `k<i>`.

/** The expressions for a key's value and label. */
export interface KeyValues {
  readonly value: unknown;
  readonly label?: unknown;
}

/** `size` is how many rows a document stands for. */
export function groupStage(
  keys: readonly KeyValues[],
  size: 1 | string,
  accumulators: Document,
): Document {
  // A missing value is null too. For each document, saying so would add a third to the time.
  const values = keys.map(({ value }) =>
    size === 1 && keys.length === 1 ? value : { $ifNull: [value, null] },
  );
  const _id = values.length > 1 ? numbered("k", values) : (values[0] ?? null);
  const labels = numbered(
    "label",
    keys.map(({ label }) => label && { $min: label }),
  );
  return { $group: { _id, count: { $sum: size }, ...labels, ...accumulators } };
}

/** Where a group holds each of its keys. */
export function keyPaths(keys: readonly unknown[]): string[] {
  return keys.map((_, index) => (keys.length > 1 ? `_id.k${index}` : "_id"));
}

/** Puts groups in their order, and keeps the first. */
export function firstGroups(
  { keys, order, limit }: Grouping,
  measures: readonly Measure[],
): Document[] {
  if (keys.length === 0) return [];
  const { by, direction } = order;
  const byValue = keyPaths(keys).map(
    (path): Order => ({ path, direction: by === "value" ? direction : "asc", nulls: "last" }),
  );
  const stats = measures.flatMap((it) =>
    typeof by === "object" && it.field.path === by.path
      ? [{ $set: { stat: statValue(it, by.stat) } }]
      : [],
  );
  const first: Order =
    by === "count"
      ? { path: "count", direction, nulls: undefined }
      : { path: "stat", direction, nulls: "last" };
  const [key] = keys;
  const points = key?.["~rank"]?.map((it) =>
    valuePoints(it, it.field.path === key.path ? "$_id" : "$label0"),
  );
  const byRank: Order[] = points ? [{ path: "points", direction: "desc", nulls: undefined }] : [];
  const { sort, stages } = compileSort([...byRank, ...(by === "value" ? [] : [first]), ...byValue]);
  const ranks = points ? [{ $set: { points: { $sum: [0, ...points] } } }] : [];
  return [...stats, ...ranks, ...stages, { $sort: sort }, { $limit: limit }];
}

/** Names each value by its index, and leaves out those that are undefined. */
export function numbered(name: string, values: readonly unknown[]): Document {
  return Object.fromEntries(
    values.flatMap((value, index) => (value ? [[name + index, value]] : [])),
  );
}
