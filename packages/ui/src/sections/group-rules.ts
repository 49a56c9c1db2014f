import type { FieldNode } from "@listwise/core/backend";
import {
  isDateType,
  isIntegerType,
  isNumberType,
  takesNull,
} from "@listwise/core/internal/contract";
import type { AnyGroup } from "@listwise/react/internal/ui";
import { allows } from "../filters/editor-kind.js";
import type { Rule } from "../groups/tree.js";
import { isIdentifier } from "../text/format-value.js";

/** Whether a field is grouped by ranges of its values, unless the app says otherwise. */
export function prefersBuckets(field: FieldNode): boolean {
  const isNamed = field.facet || field.groupLabel || isIdentifier(field);
  return (
    !field.array &&
    (field.type === "timestamp" ||
      (!isNamed && (isDateType(field.type) || isNumberType(field.type))))
  );
}

/** Whether the contract allows a filter that finds a group's rows. */
export function canFindGroups(field: FieldNode, isBucket: boolean): boolean {
  if (!isBucket) return allows(field, "in", "eq", "hasAny");
  const hasSteps = isIntegerType(field.type) || field.type === "day";
  return allows(field, "gte") && (allows(field, "lt") || (hasSteps && allows(field, "lte")));
}

/** The rules that find the rows of some neighbouring groups. Undefined if the contract allows none. */
export function toGroupRules(
  groups: readonly AnyGroup[],
  field: FieldNode,
  isBucket: boolean,
): Rule[] | undefined {
  const rule = (operator: Rule["operator"], operand: unknown) => ({
    path: field.path,
    operator,
    operand,
  });
  const values = groups.map(({ value }) => value);
  const hasNull = values.includes(null);
  const listing = field.operators.find((it) => it === "in" || it === "hasAny");
  if (hasNull && values.length === 1 && allows(field, "isNull")) return [rule("isNull", true)];
  if (!canFindGroups(field, isBucket)) return undefined;
  if (isBucket) {
    const buckets = groups.filter(({ value }) => value !== null);
    const [first, end] = [buckets[0], buckets.at(-1)?.end];
    const until = () => (allows(field, "lt") ? rule("lt", end) : rule("lte", stepBack(end, field)));
    return first && [rule("gte", first.value), ...(end === undefined ? [] : [until()])];
  }
  if (listing && (!hasNull || takesNull(listing, field))) return [rule(listing, values)];
  return values.length === 1 && allows(field, "eq") ? [rule("eq", values[0])] : undefined;
}

/** The whole number or the day before another. */
export function stepBack(value: unknown, { type }: Pick<FieldNode, "type">): unknown {
  if (type === "day")
    return new Date(Date.parse(`${value}`) - 86_400_000).toISOString().slice(0, 10);
  return type === "int" ? Number(value) - 1 : `${BigInt(`${value}`) - 1n}`;
}
