import { ListDataError } from "@listwise/core";
import type { FieldNode, FieldStats } from "@listwise/core/backend";
import { isNumberType } from "@listwise/core/internal/contract";
import type { Stat } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import { createValueReader } from "../bson-values.js";
import { exactValue } from "../pipelines/seek.js";

/** A field whose stats are taken. */
export interface Measure {
  readonly field: FieldNode;
  /** Ends the names of its accumulators. */
  readonly index: number;
  /** The expression for a document's value. A default is filled in here, so that no stage is needed for it. */
  readonly value: unknown;
  /** Whether every matching document is taken to have a value, so that the values need no count. */
  readonly isComplete: boolean;
}

/** For a `$group` of documents. */
export function statsAccumulators(measures: readonly Measure[]): Document {
  const entries = measures.flatMap(({ field: { type }, index, value, isComplete }) => {
    // A sum of longs would overflow into a double. A double is taken with its first 15 digits.
    const exact = { $convert: { input: value, to: "decimal", onError: null } };
    const added = type === "bigint" || type === "decimal" ? exact : value;
    return [
      ...(isComplete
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

/** For a `$group` of the groups that those accumulators have made. `prefix` leads to such a group. */
export function combineAccumulators(measures: readonly Measure[], prefix: string): Document {
  const entries = Object.entries(statsAccumulators(measures)).map(([name, accumulator]) => {
    const [operator = ""] = Object.keys(accumulator);
    return [name, { [operator]: `${prefix}${name}` }];
  });
  return Object.fromEntries(entries);
}

/** The expression for one of a group's stats. */
export function statValue({ index, isComplete }: Measure, stat: Stat): unknown {
  if (stat !== "avg") return `$${stat}${index}`;
  const count = isComplete ? "$count" : `$count${index}`;
  return { $cond: [{ $gt: [count, 0] }, { $divide: [`$sum${index}`, count] }, null] };
}

export function readStats(group: Document, measures: readonly Measure[]): FieldStats[] {
  return measures.map(({ field, index }) => {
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
    return { count: Number(group[`count${index}`] ?? group.count), min, max, sum };
  });
}

/** Tests the sum of the values without their signs. It never shrinks, so once it is rounded it keeps all 34 digits. */
function mayBeRounded(sum: string): boolean {
  return sum.replace(/E.*|\D/g, "").replace(/^0+/, "").length >= 34;
}
