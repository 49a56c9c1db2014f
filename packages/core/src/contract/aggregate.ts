import type { FieldType } from "./field-types.js";

export const aggregateKinds = ["count", "sum", "avg", "min", "max"] as const;

export type AggregateKind = (typeof aggregateKinds)[number];

/** One kind with its path, which starts beside the field: `{ sum: "payments.amount" }`. */
export type AggregateOption = {
  [TKind in AggregateKind]: { readonly [TKey in TKind]: string } & {
    readonly [TOther in Exclude<AggregateKind, TKind>]?: never;
  };
}[AggregateKind] & {
  /** Keeps only these rows of the last `many` on the path. Any operator that fits a field is allowed. */
  readonly where?: object | undefined;
};

/** The type of a stat of each type of number. Of a timestamp or a day, there are only `min` and `max`. */
export function findAggregateType(kind: AggregateKind, of: FieldType): FieldType {
  if (kind === "count") return "int";
  if (kind !== "avg") return of;
  return of === "int" || of === "number" ? "number" : "decimal";
}
