"use client";

import type { AnyList } from "@listwise/core";
import type { Operator } from "@listwise/core/internal/contract";
import type { ListResult } from "../any-result.js";
import { bindField } from "./field-filter.js";
import type { FieldTypes, PathAllowing } from "./types.js";
import { type FilterInput, type LocaleOption, useFilterInput } from "./use-filter-input.js";

/** The most forgiving first. */
const textOperators = [
  "icontains",
  "contains",
  "istartsWith",
  "startsWith",
  "ieq",
  "eq",
  "iendsWith",
  "endsWith",
] as const;

type TextOperator = (typeof textOperators)[number];

/**
 * Binds a text box to a field. Unless you name an operator, it uses the most forgiving one that the
 * field allows, and also shows a link's text under the others.
 *
 * @example
 * const email = useTextFilter(list, "email");
 * const box = <input aria-label="Email" {...email.inputProps} />;
 */
export function useTextFilter<
  TList extends AnyList,
  TPath extends PathAllowing<TList, TextOperator> & {},
>(
  list: ListResult<TList>,
  path: TPath,
  options?: LocaleOption & {
    readonly operator?: FieldTypes<TList["~fields"], TPath>["operator"] & TextOperator;
  },
): FilterInput;
export function useTextFilter(
  list: ListResult<AnyList>,
  path: string,
  options: LocaleOption & { readonly operator?: Operator } = {},
): FilterInput {
  const operators = options.operator ? [options.operator] : [...textOperators];
  const filter = bindField(list, path, operators);
  const { operator, conditions } = filter;
  const shown = operators.find((it) => conditions[it] != null) ?? operator;
  return useFilterInput(filter, {
    operator,
    locale: options.locale,
    value: conditions[shown] ?? undefined,
    replace: (value) => ({ [shown]: undefined, [operator]: value }),
  });
}
