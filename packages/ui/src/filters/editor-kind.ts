import type { FieldNode } from "@listwise/core/backend";
import {
  isDateType,
  isNumberType,
  isTextOperator,
  type Operator,
} from "@listwise/core/internal/contract";

export type EditorKind = "choice" | "date" | "number" | "text";

export function allows(field: FieldNode, ...operators: Operator[]): boolean {
  return operators.some((operator) => field.operators.includes(operator));
}

/** The values that a field can have, if its type says so. */
export function listKnownValues({ type, values }: FieldNode): readonly unknown[] | undefined {
  return type === "boolean" ? [true, false] : values;
}

export function hasRange(field: FieldNode): boolean {
  return (
    (isDateType(field.type) || isNumberType(field.type)) && allows(field, "gte", "gt", "lte", "lt")
  );
}

/** Undefined if only the editor of groups can set the field's operators. */
export function findEditorKind(field: FieldNode): EditorKind | undefined {
  const isPicked = field.facet || listKnownValues(field) || field.array;
  if (isPicked && allows(field, "in", "hasAny", "eq")) return "choice";
  if (!hasRange(field) && !allows(field, "eq") && !field.operators.some(isTextOperator)) {
    return allows(field, "in") ? "choice" : undefined;
  }
  if (isDateType(field.type)) return "date";
  return isNumberType(field.type) ? "number" : "text";
}
