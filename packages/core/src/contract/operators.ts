import type { At } from "../data/type-operators.js";
import type { FieldType } from "./field-types.js";
import { allowsRanges } from "./field-types.js";
import type { SchemaFacts } from "./schema-type.js";

const equality = ["eq", "ne", "in", "nin"] as const;
const range = ["gt", "gte", "lt", "lte"] as const;
const text = [
  "contains",
  "startsWith",
  "endsWith",
  "ieq",
  "icontains",
  "istartsWith",
  "iendsWith",
] as const;
const membership = ["hasAll", "hasAny", "containedBy"] as const;

type EqualityOperator = (typeof equality)[number];
export type RangeOperator = (typeof range)[number];
export type TextOperator = (typeof text)[number];
export type MembershipOperator = (typeof membership)[number];
export type ListOperator = "in" | "nin" | MembershipOperator;
export type Operator =
  EqualityOperator | RangeOperator | TextOperator | MembershipOperator | "isEmpty" | "isNull";

export const operators: readonly Operator[] = [
  ...equality,
  ...range,
  ...text,
  ...membership,
  "isEmpty",
  "isNull",
];

export const groupNames: readonly string[] = ["AND", "OR", "NOT"];

export type Quantifier = "some" | "every" | "none";
export const quantifiers: readonly Quantifier[] = ["some", "every", "none"];

/** The compile-time twin of {@link fittingOperators}. */
export type FittingOperator<TType extends FieldType | "array", TNullable> = TType extends "other"
  ? never
  :
      | (TType extends "array" ? MembershipOperator | "isEmpty" : EqualityOperator)
      | (At<typeof allowsRanges, TType> extends true ? RangeOperator : never)
      | (TType extends "string" ? TextOperator : never)
      | (TNullable extends true ? "isNull" : never);

/** In the order in which URLs and messages list them. */
export function fittingOperators({ type, array, nullable }: SchemaFacts): Operator[] {
  if (type === "other") return [];
  const nullTest: Operator[] = nullable ? ["isNull"] : [];
  if (array) return [...membership, "isEmpty", ...nullTest];
  return [
    ...equality,
    ...(allowsRanges[type] ? range : []),
    ...(type === "string" ? text : []),
    ...nullTest,
  ];
}

export function isOperator(name: string): name is Operator {
  return operators.some((it) => it === name);
}

export function isTextOperator(operator: string): operator is TextOperator {
  return text.some((it) => it === operator);
}

export function isNegative(operator: Operator): boolean {
  return operator === "ne" || operator === "nin";
}

export function takesList(operator: string): boolean {
  return ["in", "nin", ...membership].includes(operator);
}

/** Whether null may stand in an operator's list. It may wherever a facet could count one. */
export function takesNull(operator: string, field: { readonly nulls?: unknown }): boolean {
  return !!field.nulls && (operator === "in" || operator === "nin");
}

export function takesBoolean(operator: string): boolean {
  return operator === "isNull" || operator === "isEmpty";
}
