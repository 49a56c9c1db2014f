import { ListDataError } from "@listwise/core";
import {
  conditionPaths,
  type FieldNode,
  type FieldStats,
  type StatsQuery,
} from "@listwise/core/backend";
import { isNumberType } from "@listwise/core/internal/contract";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";
import { createValueReader } from "../bson-values.js";
import { matching } from "./compile-counts.js";
import { exactValue } from "./seek.js";
import { stagesFor } from "./stages.js";

/** Those of the stats' fields that every matching document is taken to have, so that their values need no count. */
export interface Complete {
  readonly complete: readonly string[];
}

/** Gives one document with the `total` and the stats' accumulators, or nothing when no document matches. */
export function statsPipeline(
  { where, paths, complete }: StatsQuery & Complete,
  scopes: readonly Document[],
  bound: BoundPaths,
): Document[] {
  return [
    ...matching(where, scopes, bound),
    ...stagesFor(paths, { within: null, done: conditionPaths(where) }, bound),
    { $group: { _id: null, total: { $sum: 1 }, ...statsAccumulators({ paths, complete }, bound) } },
  ];
}

/** For a `$group` of documents. A default is filled in here, so that no stage is needed for it. */
export function statsAccumulators(
  { paths, complete }: Pick<StatsQuery, "paths"> & Complete,
  { locations }: BoundPaths,
): Document {
  const entries = paths.map(locations.at).flatMap(({ node, path, fallback }, index) => {
    const value = fallback?.expression ?? `$${path}`;
    const type = node.kind === "field" ? node.type : "other";
    // A sum of longs would overflow into a double. A double is taken with its first 15 digits.
    const exact = { $convert: { input: value, to: "decimal", onError: null } };
    const added = type === "bigint" || type === "decimal" ? exact : value;
    return [
      ...(complete.includes(node.path)
        ? []
        : [[`count${index}`, { $sum: { $cond: [{ $gt: [value, null] }, 1, 0] } }]]),
      [`min${index}`, { $min: value }],
      [`max${index}`, { $max: value }],
      ...(isNumberType(type) ? [[`sum${index}`, { $sum: added }]] : []),
      ...(type === "decimal" ? [[`size${index}`, { $sum: { $abs: exact } }]] : []),
    ];
  });
  return Object.fromEntries(entries);
}

/** For a `$group` of the groups that those accumulators have made. */
export function combineAccumulators(accumulators: Document): Document {
  const entries = Object.entries(accumulators).map(([name, accumulator]) => {
    const [operator = ""] = Object.keys(accumulator);
    return [name, { [operator]: `$${name}` }];
  });
  return Object.fromEntries(entries);
}

export function readStats(group: Document, fields: readonly FieldNode[]): FieldStats[] {
  return fields.map((field, index) => {
    const read = createValueReader(field);
    // MongoDB orders values by their type first, so one of another type is the least or the greatest.
    const [min, max] = [group[`min${index}`], group[`max${index}`]].map((stored) => {
      const value = read(stored);
      const misfit = exactValue(stored, value, field);
      if (misfit instanceof ListDataError) throw misfit;
      return value;
    });
    const sum = group[`sum${index}`]?.toString();
    if (mayBeRounded(String(group[`size${index}`] ?? ""))) {
      throw new ListDataError(
        field.path,
        "its sum needs more than the 34 digits that MongoDB holds. Store or compute the values with fewer places.",
      );
    }
    return { count: Number(group[`count${index}`] ?? group.total ?? 0), min, max, sum };
  });
}

/** Tests the sum of the values without their signs. It never shrinks, so once it is rounded it keeps all 34 digits. */
function mayBeRounded(sum: string): boolean {
  return sum.replace(/E.*|\D/g, "").replace(/^0+/, "").length >= 34;
}
