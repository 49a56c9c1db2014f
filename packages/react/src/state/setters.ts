import type { AnyList, FilterAt, FilterPath, SortKey, SortPath } from "@listwise/core";
import type { IfAny, IfEstimated } from "@listwise/core/internal/contract";
import { isPlainObject } from "@listwise/core/internal/data";
import { partKeys } from "@listwise/core/internal/request";
import { isTyped, pagesAway, toggledAmong, toggledSort, withFilterAt } from "./changes.js";
import type { Screen } from "./screen.js";
import type { Update } from "./use-list-input.js";

/** Each keeps its identity between renders. All but the paging ones return to the first page. */
export type Setters<TList extends AnyList> = NarrowingSetters<TList> & PagingSetters<TList>;

export type NarrowingSetters<TList extends AnyList> = FieldSetters<TList["~fields"]> &
  IfAny<TList["~fields"], "search", SearchSetter> &
  IfEstimated<TList["~fields"], ExactSetter>;

type PagingSetters<TList extends AnyList> = TList["~paging"]["pagination"] extends "cursor"
  ? CursorSetter
  : PageSetters;

// Not an interface, which the declarations of an app that spreads the result could not name.
type TypingOptions = {
  /** Whether the change waits for a pause in typing before it is fetched and written to the URL. */
  readonly debounce?: boolean;
};

interface FieldSetters<TFields> {
  /**
   * Replaces a field's conditions. `undefined`, `""` and an empty list clear them. Text operators,
   * such as `icontains`, are debounced unless you say otherwise.
   */
  setFilter<TPath extends FilterPath<TFields> & {}>(
    path: TPath,
    conditions: NoInfer<FilterAt<TFields, TPath>>,
    options?: TypingOptions,
  ): void;
  /** Removes every filter that the user can, the screen's default ones too. */
  clearFilters(): void;
  /** An empty list brings back the default sort, or in a ranked search the best matches. */
  setSort(sort: readonly (SortKey<TFields> & {})[]): void;
  /**
   * Sorts by this field alone: ascending, or descending if it was ascending. With `multi`, the
   * other fields stay, and a third call takes this one out.
   */
  toggleSort(path: SortPath<TFields> & {}, options?: { readonly multi?: boolean }): void;
  setLimit(limit: number): void;
  /** Returns everything to the screen's defaults. */
  reset(): void;
}

interface SearchSetter {
  /** `input.search` holds the text at once and as typed. It is debounced unless you say otherwise. */
  setSearch(text: string, options?: TypingOptions): void;
}

interface ExactSetter {
  /** Replaces the estimates by exact counts, until the filter or the search changes. The page stays. */
  countExactly(): void;
}

interface PageSetters {
  /** Counts from 1. */
  setPage(page: number): void;
  next(): void;
  previous(): void;
}

interface CursorSetter {
  /** Takes a page's `nextCursor` or `prevCursor`. Null is the first page. */
  setCursor(cursor: string | null | undefined): void;
}

/** The setters of every kind of list, without the contract's types. */
export interface AllSetters extends SearchSetter, ExactSetter, PageSetters, CursorSetter {
  setFilter(path: string, conditions: unknown, options?: TypingOptions): void;
  clearFilters(): void;
  setSort(sort: readonly string[]): void;
  toggleSort(path: string, options?: { readonly multi?: boolean }): void;
  setLimit(limit: number): void;
  reset(): void;
}

export function createSetters(
  update: Update,
  screen: { readonly current: Screen },
  onClear: () => void,
): AllSetters {
  const clear: Update = (changesTo) => {
    onClear();
    update(changesTo);
  };
  return {
    setFilter: (path, conditions, { debounce = isTyped(conditions) } = {}) =>
      update(
        ({ filter }) => ({
          filter: withFilterAt(filter, screen.current.splitPath(path), conditions),
        }),
        {
          typingIn: debounce ? `filter.${path}` : undefined,
          // A bare value has another shape than `input` promises.
          keepsText: debounce && isPlainObject(conditions),
        },
      ),
    clearFilters: () => clear(() => ({ filter: {} })),
    setSearch: (search, { debounce = true } = {}) =>
      update(() => ({ search }), { typingIn: debounce ? "search" : undefined }),
    setSort: (sort) => update(() => ({ sort })),
    toggleSort: (path, { multi } = {}) =>
      update((input) => ({ sort: (multi ? toggledAmong : toggledSort)(input, path) })),
    countExactly: () =>
      update(({ page, offset, cursor }) => ({ exact: true, page, offset, cursor })),
    setLimit: (limit) => update(() => ({ limit })),
    setPage: (page) => update(() => ({ page })),
    setCursor: (cursor) => update(() => ({ cursor })),
    next: () => update((input) => pagesAway(input, 1)),
    previous: () => update((input) => pagesAway(input, -1)),
    reset: () =>
      clear(() => ({
        ...Object.fromEntries(partKeys.map((key) => [key, undefined])),
        timeZone: undefined,
        ...screen.current.read("").input,
      })),
  };
}
