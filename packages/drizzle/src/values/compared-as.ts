import type { FieldType } from "@listwise/core/backend";

/** The kind of SQL value that each field type must be to compare rightly. */
export const comparedAs: Record<FieldType, "text" | "number" | "boolean" | "timestamp"> = {
  string: "text",
  enum: "text",
  int: "number",
  number: "number",
  bigint: "number",
  decimal: "number",
  boolean: "boolean",
  timestamp: "timestamp",
  day: "text",
  uuid: "text",
  objectId: "text",
  other: "text",
};
