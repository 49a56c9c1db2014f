import type { Scalar } from "../contract/valid-filter.js";
import type { RankPart } from "./computed.js";
import type { Condition } from "./tree.js";

/**
 * Asks for counts and stats, as SQL's `group by` does. A total has no keys, a facet has one, and
 * stats are measures. Without keys all rows are one group, which may be left out if it is empty.
 */
export interface SummaryQuery extends Grouping {
  readonly where: Condition;
}

/** A summary query without its condition. */
export interface Grouping {
  /** The fields to group by. Only the first can be one that a row has several values of. */
  readonly keys: readonly GroupKey[];
  /** The fields whose stats to take in each group. A row has one value of each, and nulls are skipped. */
  readonly measures: readonly string[];
  readonly order: GroupOrder;
  /** With keys, the most groups to return. For a count alone, where to stop counting, if anywhere. */
  readonly limit: number | undefined;
  /** Set where a sample would not do, on a list with `estimate`. Not public API. */
  readonly "~exact"?: true;
}

/** A field to group by. Null is a group, unless a row can have several values. The row then counts once for each other value. */
export interface GroupKey {
  readonly path: string;
  /** The path of a field beside it. A group's label is the least value that its rows hold there. */
  readonly label?: string | undefined;
  /**
   * Where a row can have several values, those that count. It tests the field and its label in the
   * related row that holds them. Of an array, it tests one element as if that were the field's value.
   */
  readonly valueWhere?: Condition | undefined;
  /**
   * Makes buckets, as SQL's `width_bucket` does: a group's value is how many of these the field is at
   * least, as `gte` would test it. They ascend, and there is at least one. Null stays null.
   */
  readonly edges?: readonly Scalar[] | undefined;
  /** For a facet's ranked search: the groups whose value and label have the most points come first. Not public API. */
  readonly "~rank"?: readonly RankPart[] | undefined;
}

/** Groups that tie are in the ascending order of their keys. Null is last in both directions. */
export interface GroupOrder {
  /** A stat is that of one of the measures. With no values, a sum is zero and the others are null. */
  readonly by: "count" | "value" | { readonly path: string; readonly stat: Stat };
  readonly direction: "asc" | "desc";
}

export type Stat = "min" | "max" | "sum" | "avg";

/** One row of the answer to a {@link SummaryQuery}. */
export interface Group {
  /** In the order of the query's keys. */
  readonly keys: readonly { readonly value: unknown; readonly label?: unknown }[];
  readonly count: number;
  /** In the order of the query's measures. */
  readonly stats: readonly FieldStats[];
  /** Set by core if the count is an estimate. Not public API. */
  readonly "~margin"?: number | undefined;
}

/** One field's stats, as a backend returns them. */
export interface FieldStats {
  /** The number of values. If it is 0, the rest is ignored. */
  readonly count: number;
  /** In the field's type, as a row holds a value. */
  readonly min: unknown;
  readonly max: unknown;
  /** Only for numbers. For a decimal or a bigint it is exact, and so a decimal as text. */
  readonly sum?: string | number | undefined;
}

/** One value of a field, and the number of rows that have it. */
export interface Facet<TValue> {
  value: TValue;
  count: number;
}

/** One value of a facet, before it is checked against its field. */
export interface FacetCount extends Facet<unknown> {
  readonly label?: unknown;
  /** Set by core if the count is an estimate. */
  readonly margin?: number;
}

const mostFrequentFirst: GroupOrder = Object.freeze({ by: "count", direction: "desc" });

/** By default it counts the rows. */
export function summaryQuery(where: Condition, grouping?: Partial<Grouping>): SummaryQuery {
  const { keys = [], measures = [], order = mostFrequentFirst, limit } = grouping ?? {};
  return Object.freeze({ where, keys, measures, order, limit });
}

export function sumCounts(groups: readonly { readonly count: number }[]): number {
  return groups.reduce((sum, { count }) => sum + count, 0);
}

export function toFacetCount(group: Group): FacetCount {
  const [key] = group.keys;
  return { value: key?.value, label: key?.label, ...toCount(group) };
}

/** A group's count as a page has it: with its margin, if it is an estimate. */
export function toCount(group: Group | undefined): { count: number; margin?: number } {
  const { count = 0, "~margin": margin } = group ?? {};
  return margin ? { count, margin } : { count };
}

export function isEstimated(groups: readonly Group[]): boolean {
  return groups.some((it) => it["~margin"]);
}
