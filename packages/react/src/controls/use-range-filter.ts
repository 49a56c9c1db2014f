"use client";

import type { AnyList } from "@listwise/core";
import type { PlainObject } from "@listwise/core/internal/data";
import type { ListResult } from "../any-result.js";
import { bindField, type FieldFilter } from "./field-filter.js";
import type { FieldTypes, PathAllowing } from "./types.js";
import { type FilterInput, type LocaleOption, useFilterInput } from "./use-filter-input.js";

/** Each end's operators, the inclusive one first. */
const ends = { min: ["gte", "gt"], max: ["lte", "lt"] } as const;

type End = keyof typeof ends;

/**
 * What {@link useRangeFilter} returns: an input for each end. An end is undefined if the field
 * allows no operator for it.
 */
export interface RangeFilter<TOperator = "gte" | "lte"> {
  readonly min: [Extract<TOperator, "gte" | "gt">] extends [never] ? undefined : FilterInput;
  readonly max: [Extract<TOperator, "lte" | "lt">] extends [never] ? undefined : FilterInput;
}

/**
 * Binds two inputs to the ends of a number or date range. A link's `eq` shows as both.
 *
 * @example
 * const score = useRangeFilter(list, "score");
 * const from = <input aria-label="Lowest score" {...score.min.inputProps} />;
 */
export function useRangeFilter<
  TList extends AnyList,
  TPath extends PathAllowing<TList, (typeof ends)[End][number]> & {},
>(
  list: ListResult<TList>,
  path: TPath,
  options?: LocaleOption,
): RangeFilter<FieldTypes<TList["~fields"], TPath>["operator"]>;
export function useRangeFilter(
  list: ListResult<AnyList>,
  path: string,
  { locale }: LocaleOption = {},
): Record<End, FilterInput | undefined> {
  const filter = bindField(list, path, [...ends.min, ...ends.max]);
  return { min: useEnd(filter, "min", locale), max: useEnd(filter, "max", locale) };
}

function useEnd(
  filter: FieldFilter,
  end: End,
  locale: string | undefined,
): FilterInput | undefined {
  const [inclusive, exclusive] = ends[end];
  const allowed = filter.findOperator(inclusive, exclusive);
  const operator = allowed ?? filter.operator;
  const opposite = end === "min" ? "lte" : "gte";
  // Only two inclusive ends can stand for `eq`.
  const readEqual = ({ eq }: PlainObject) =>
    operator === inclusive && filter.findOperator(opposite) ? (eq ?? undefined) : undefined;
  const { conditions } = filter;
  const input = useFilterInput(filter, {
    operator,
    locale,
    value: conditions[inclusive] ?? conditions[exclusive] ?? readEqual(conditions),
    replace(value, latest) {
      const equal = readEqual(latest);
      const split = equal !== undefined && { eq: undefined, [opposite]: latest[opposite] ?? equal };
      return { ...split, [exclusive]: undefined, [operator]: value };
    },
  });
  return allowed && input;
}
