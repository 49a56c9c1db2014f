import type { AnyList, SortPath } from "@listwise/core";
import { readSortKey } from "@listwise/core/internal/contract";
import { type ListResult, readResult } from "../any-result.js";

/** What {@link getColumnSort} returns: a column's sort state, and a function that toggles it. */
export interface ColumnSort {
  /** Undefined while the list is not sorted by this column. */
  readonly direction: "asc" | "desc" | undefined;
  /** Its place among the sorted columns, from 1. Undefined unless there are several. */
  readonly priority: number | undefined;
  /** For the header's `aria-sort`, which only the first sorted column may have. */
  readonly ariaSort: "ascending" | "descending" | undefined;
  /** A click handler. With Shift, the other sorted columns stay. */
  toggle(event?: { readonly shiftKey: boolean }): void;
}

/**
 * Binds a column's header to the sort. It is no hook, so it can be called in a loop.
 *
 * @example
 * const sort = getColumnSort(list, "email");
 * const header = <th aria-sort={sort.ariaSort}><button onClick={sort.toggle}>Email</button></th>;
 */
export function getColumnSort<TList extends AnyList>(
  list: ListResult<TList>,
  path: NoInfer<AnyList extends TList ? string : SortPath<TList["~fields"]> & {}>,
): ColumnSort;
export function getColumnSort(list: ListResult<AnyList>, path: string): ColumnSort {
  const { input, toggleSort } = readResult(list);
  const keys = input.sort.map(readSortKey);
  const index = keys.findIndex((key) => key.path === path);
  const direction = keys[index]?.direction;
  return {
    direction,
    priority: direction && keys.length > 1 ? index + 1 : undefined,
    ariaSort: index !== 0 ? undefined : direction === "asc" ? "ascending" : "descending",
    toggle: (event) => toggleSort(path, { multi: !!event?.shiftKey }),
  };
}
