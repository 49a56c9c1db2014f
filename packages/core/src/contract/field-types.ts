/**
 * What a field or its elements can hold, and whether that allows `gt`, `gte`, `lt` and `lte`. `other`
 * stands for JSON and objects, which are returned but neither filtered nor sorted. A type that is
 * added here does not compile until every table and `switch` over these types has it.
 */
export const allowsRanges = {
  string: true,
  enum: false,
  int: true,
  number: true,
  bigint: true,
  decimal: true,
  boolean: false,
  timestamp: true,
  day: true,
  uuid: false,
  objectId: false,
  other: false,
} as const;

/** The type of a field, such as `"string"` or `"timestamp"`. */
export type FieldType = keyof typeof allowsRanges;

/** The types in which a search looks for text. An array of them is searched too. */
export type TextType = "string" | "enum";

/** The types that a search compares with a whole term. */
const idTypes = ["int", "bigint", "uuid", "objectId"] as const;

export type IdType = (typeof idTypes)[number];

export function isIdType(type: FieldType): type is IdType {
  return idTypes.some((it) => it === type);
}

export function isTextType(type: FieldType): type is TextType {
  return type === "string" || type === "enum";
}

/** The types that have a sum and an average. */
export type NumberType = "int" | "number" | "bigint" | "decimal";

export type StatsType = NumberType | "timestamp" | "day";

export function isNumberType(type: FieldType): type is NumberType {
  return ["int", "number", "bigint", "decimal"].includes(type);
}

export function isIntegerType(type: FieldType): boolean {
  return type === "int" || type === "bigint";
}

export function isDateType(type: FieldType): type is "day" | "timestamp" {
  return type === "day" || type === "timestamp";
}
