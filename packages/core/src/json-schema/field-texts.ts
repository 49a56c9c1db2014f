import { isDateType } from "../contract/field-types.js";
import { readMetadata } from "../contract/metadata.js";
import type { FieldNode } from "../contract/nodes.js";
import type { Operator } from "../contract/operators.js";

/** Each completes the sentence "`field` …". */
export const operatorMeanings: Record<Operator, string> = {
  eq: "equals this",
  ne: "differs from this",
  in: "is one of these",
  nin: "is none of these",
  gt: "is greater than this",
  gte: "is at least this",
  lt: "is less than this",
  lte: "is at most this",
  contains: "contains this",
  startsWith: "starts with this",
  endsWith: "ends with this",
  ieq: "equals this, ignoring case",
  icontains: "contains this, ignoring case",
  istartsWith: "starts with this, ignoring case",
  iendsWith: "ends with this, ignoring case",
  hasAll: "has all of these",
  hasAny: "has any of these",
  containedBy: "has none but these",
  isEmpty: "is empty, or with `false` is not",
  isNull: "is null, or with `false` is not",
};

export const requiredNote = "The list must be narrowed by this field.";

/** The field's own description, and with `hasValue` the forms that its values may take. */
export function listValueNotes({ type, array, schema }: FieldNode, hasValue: boolean): string[] {
  const own = readMetadata(schema, "description");
  return [
    own && (/[.!?]$/.test(own) ? own : `${own}.`),
    hasValue &&
      type === "timestamp" &&
      !array &&
      "A day such as `2026-03-01` is taken too, and means all of it.",
    hasValue &&
      isDateType(type) &&
      `It may be relative, as in \`${type === "timestamp" && array ? "now-24h" : "today-7d"}\`.`,
  ].filter((note) => typeof note === "string");
}
