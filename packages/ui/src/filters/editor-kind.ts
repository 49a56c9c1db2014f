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

/** The operators whose values are ticked in a list, the usual one first. */
export function listChoiceOperators(field: FieldNode): Operator[] {
  const usual: Operator[] = [
    allows(field, "in") ? "in" : "eq",
    allows(field, "nin") ? "nin" : "ne",
    "hasAny",
    "hasAll",
    "containedBy",
    "isEmpty",
  ];
  return usual.filter((operator) => allows(field, operator));
}

export function findEditorKind(field: FieldNode): EditorKind {
  const isPicked = field.facet || listKnownValues(field) || field.array;
  const isTyped = hasRange(field) || allows(field, "eq") || field.operators.some(isTextOperator);
  if (isPicked ? listChoiceOperators(field).length > 0 : !isTyped && allows(field, "in", "nin"))
    return "choice";
  if (isDateType(field.type)) return "date";
  return isNumberType(field.type) ? "number" : "text";
}
