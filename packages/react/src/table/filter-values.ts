import type { FieldDescription } from "@listwise/core";
import { isNumberType } from "@listwise/core/internal/contract";
import { isPlainObject, toJson } from "@listwise/core/internal/data";
import { readTyped } from "../controls/typed-text.js";

// TanStack Table's filter controls hold plain values: a text, a `[min, max]` or a list of choices.

export function conditionsFrom(value: unknown, field: FieldDescription): unknown {
  if (value === undefined || isPlainObject(value)) return value;
  const allows = (operator: string) => field.operators.some((allowed) => allowed === operator);
  // An `<input>` gives text, whatever its type.
  const read = (item: unknown) => (typeof item === "string" ? readTyped(item, field) : item);
  if (!Array.isArray(value)) {
    return typeof value === "string" && allows("icontains")
      ? { icontains: value }
      : { eq: read(value) };
  }
  if (field.type !== "string" && (allows("gte") || allows("lte")) && value.length <= 2) {
    return { gte: read(value[0]) ?? undefined, lte: read(value[1]) ?? undefined };
  }
  return { [field.array ? "hasAny" : "in"]: value.map(read) };
}

/** The plain value that stands for exactly these conditions, or else the conditions themselves. */
export function toFilterValue(conditions: unknown, field: FieldDescription): unknown {
  if (!isPlainObject(conditions)) return undefined;
  const { icontains, eq, gte, lte, hasAny } = conditions;
  const fitting = [icontains, eq, [gte, lte], conditions.in, hasAny].filter(
    (value) => toJson(conditionsFrom(value, field)) === toJson(conditions),
  );
  return fitting.length > 0 ? fitting[0] : conditions;
}

/** A range is typed or dragged, and a number in a text is typed. Both change many times in a row. */
export function changesOften(value: unknown, field: FieldDescription): boolean {
  const conditions = Object(conditionsFrom(value, field));
  const isRange = "gte" in conditions && "lte" in conditions;
  return isRange || (typeof value === "string" && value !== "" && isNumberType(field.type));
}
