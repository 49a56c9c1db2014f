import type { AnyList } from "@listwise/core";
import { isSameValue, type PlainObject } from "@listwise/core/internal/data";
import type { ListResult } from "../any-result.js";
import { toggleValue } from "./chosen-values.js";
import { bindField, type FieldFilter } from "./field-filter.js";
import type { FieldTypes, PathAllowing } from "./types.js";

/** What {@link getChoiceFilter} returns: the chosen values, and functions that change them. */
export interface ChoiceFilter<TValue, TSent = TValue> {
  /** The chosen values, whether a link gave them as `in`, `eq` or `isNull`. */
  readonly values: readonly TValue[];
  /** False for a field that allows only `eq`, where a choice replaces the one before. */
  readonly isMultiple: boolean;
  has(value: TSent): boolean;
  toggle(value: TSent): void;
  /** An empty list clears the filter. */
  set(values: readonly TSent[]): void;
}

/**
 * Binds a set of checkboxes to a field's values, or to an array's elements. It is no hook.
 *
 * @example
 * const status = getChoiceFilter(list, "status");
 * const box = <input type="checkbox" checked={status.has("active")} onChange={() => status.toggle("active")} />;
 */
export function getChoiceFilter<
  TList extends AnyList,
  TPath extends PathAllowing<TList, "in" | "hasAny" | "eq"> & {},
>(
  list: ListResult<TList>,
  path: TPath,
): ChoiceFilter<
  FieldTypes<TList["~fields"], TPath>["parsed"],
  FieldTypes<TList["~fields"], TPath>["sent"]
>;
export function getChoiceFilter(list: ListResult<AnyList>, path: string): ChoiceFilter<unknown> {
  const filter = bindField(list, path, ["in", "hasAny", "eq"]);
  const values = readChoices(filter.conditions, filter);
  const change = (choose: (latest: unknown[]) => readonly unknown[]) =>
    filter.change((latest) => writeChoices(choose(readChoices(latest, filter)), latest, filter));
  return {
    values,
    isMultiple: filter.operator !== "eq",
    has: (value) => values.some((chosen) => isSameValue(chosen, value)),
    toggle: (value) => change((latest) => toggleValue(latest, value)),
    set: (values) => change(() => values),
  };
}

function readChoices(conditions: PlainObject, { field, operator }: FieldFilter): unknown[] {
  const list = conditions[operator];
  if (Array.isArray(list)) return list;
  if (conditions.eq !== undefined) return [conditions.eq];
  return conditions.isNull === true && !field.array ? [null] : [];
}

function writeChoices(
  values: readonly unknown[],
  latest: PlainObject,
  { field, operator }: FieldFilter,
): PlainObject {
  const isNull = latest.isNull === true && !field.array ? undefined : latest.isNull;
  const operand = operator === "eq" ? values.at(-1) : values;
  return { eq: undefined, isNull, [operator]: values.length > 0 ? operand : undefined };
}
