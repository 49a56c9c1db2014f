import type { SortKey } from "@listwise/core";
import { type FilterAt, type FilterPath, offsetOf, type SortPath } from "@listwise/core/internal";
import { pagesAway, toggledSort, withFilterAt } from "./changes.js";
import type { Update } from "./use-url-input.js";

/** Each keeps its identity between renders. All but the paging ones return to the first page. */
export interface ListSetters<TFields> {
  /** Replaces a field's conditions. `undefined`, `""` and an empty list clear them. */
  setFilter<TPath extends FilterPath<TFields> | "AND" | "OR" | "NOT">(
    path: TPath,
    conditions: NoInfer<FilterAt<TFields, TPath>>,
  ): void;
  clearFilters(): void;
  /** An empty list brings back the default sort. */
  setSort(sort: readonly SortKey<TFields>[]): void;
  /** Sorts by this field alone: ascending, or descending if it was ascending. */
  toggleSort(path: SortPath<TFields>): void;
  setPage(page: number): void;
  setLimit(limit: number): void;
  /** Does nothing on the last page. */
  next(): void;
  previous(): void;
  /** Returns everything to the contract's defaults. */
  reset(): void;
}

export function createSetters<TFields>(
  update: Update,
  total: { readonly current: number | undefined },
): ListSetters<TFields> {
  return {
    setFilter: (path, conditions) =>
      update(({ filter }) => ({ filter: withFilterAt(filter, path, conditions) })),
    clearFilters: () => update(() => ({ filter: {} })),
    setSort: (sort) => update(() => ({ sort })),
    toggleSort: (path) => update((input) => ({ sort: toggledSort(input, path) })),
    setPage: (page) => update(() => ({ page })),
    setLimit: (limit) => update(() => ({ limit })),
    next: () =>
      update((input) => {
        const isLast =
          total.current !== undefined && offsetOf(input) + input.limit >= total.current;
        return isLast ? {} : pagesAway(input, 1);
      }),
    previous: () => update((input) => pagesAway(input, -1)),
    reset: () =>
      update(() => ({
        filter: {},
        search: undefined,
        sort: [],
        limit: undefined,
        timeZone: undefined,
      })),
  };
}
