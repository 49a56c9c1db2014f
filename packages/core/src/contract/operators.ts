/** What a field holds. `other` (JSON, objects) is returned, but neither filtered nor sorted. */
export type FieldType =
  | "string"
  | "enum"
  | "int"
  | "number"
  | "bigint"
  | "decimal"
  | "boolean"
  | "timestamp"
  | "day"
  | "uuid"
  | "objectId"
  | "other";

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
const ordered = ["string", "int", "number", "bigint", "decimal", "timestamp", "day"] as const;

type EqualityOperator = (typeof equality)[number];
export type RangeOperator = (typeof range)[number];
export type TextOperator = (typeof text)[number];
export type Operator = EqualityOperator | RangeOperator | TextOperator | "isNull";

export const groupNames: readonly string[] = ["AND", "OR", "NOT"];

const operators: readonly Operator[] = [...equality, ...range, ...text, "isNull"];

/** The compile-time twin of {@link fittingOperators}. */
export type FittingOperator<TType extends FieldType, TNullable> = TType extends "other"
  ? never
  :
      | EqualityOperator
      | (TType extends (typeof ordered)[number] ? RangeOperator : never)
      | (TType extends "string" ? TextOperator : never)
      | (TNullable extends true ? "isNull" : never);

/** In the order in which URLs and messages list them. */
export function fittingOperators(type: FieldType, nullable: boolean): Operator[] {
  if (type === "other") return [];
  return [
    ...equality,
    ...(ordered.some((name) => name === type) ? range : []),
    ...(type === "string" ? text : []),
    ...(nullable ? (["isNull"] as const) : []),
  ];
}

export function isOperator(name: string): name is Operator {
  return operators.some((operator) => operator === name);
}

export function takesList(operator: string): boolean {
  return operator === "in" || operator === "nin";
}
