"use client";

import type { AnyList, ParsedListInput } from "@listwise/core";
import { type Model, readSortKey } from "@listwise/core/internal/contract";
import { readPath, toJson } from "@listwise/core/internal/data";
import type { ValidInput } from "@listwise/core/internal/request";
import { useMemo, useState } from "react";
import { getRowKey } from "../row-key.js";
import type { AllSetters } from "../state/setters.js";
import { changesOften, conditionsFrom, toFilterValue } from "./filter-values.js";
import { getPageCount, getPageIndex, type ListPaging, paginate } from "./table-paging.js";

type Updater<TValue> = TValue | ((old: TValue) => TValue);

// An alias, which the declarations of an app that spreads the options can spell out.
type TableState = {
  sorting: { id: string; desc: boolean }[];
  columnFilters: { id: string; value: unknown }[];
  globalFilter: string;
  pagination: { pageIndex: number; pageSize: number };
};

/** Options of TanStack Table, spelled out so that this package does not need it. */
export interface ListTableOptions<TItem> {
  data: TItem[];
  getRowId(item: TItem, index: number): string;
  state: TableState;
  onSortingChange(updater: Updater<TableState["sorting"]>): void;
  onColumnFiltersChange(updater: Updater<TableState["columnFilters"]>): void;
  onGlobalFilterChange(updater: Updater<string | undefined>): void;
  onPaginationChange(updater: Updater<TableState["pagination"]>): void;
  pageCount: number;
  rowCount: number;
  manualSorting: true;
  manualFiltering: true;
  manualPagination: true;
  enableSortingRemoval: false;
  maxMultiSortColCount: number;
  /** Has a `filterFn`, which a table without the filtering feature would refuse by type. */
  defaultColumn: object;
}

type AnyResult = ListPaging &
  Pick<AllSetters, "setFilter" | "setSort" | "setSearch"> & {
    readonly items: object[];
    readonly input: ValidInput;
    readonly total: number;
  };

/** Without a function of its own, the table would guess one, and drop the values that it dislikes. */
const defaultColumn = { filterFn: () => true };

/**
 * Lets TanStack Table show and change a list's sort, filters, search and page.
 *
 * @example
 * const list = useListQuery(trpc.users, userList);
 * const table = useTable({ features, columns, ...useListTable(list, userList) });
 */
export function useListTable<TList extends AnyList, TItem>(
  result: ListPaging & { readonly items: TItem[]; readonly input: NoInfer<ParsedListInput<TList>> },
  list: TList,
): ListTableOptions<TItem>;
export function useListTable(
  given: unknown,
  { "~model": model }: AnyList,
): ListTableOptions<object> {
  // Every query hook returns all of these, though its type leaves out those that do not apply.
  const result = given as AnyResult;
  const { input } = result;
  const pageIndex = getPageIndex(result);
  // A control gets back the value that it gave, since "2." as the number 2 would lose its point.
  const [entered, setEntered] = useState<TableState["columnFilters"]>([]);
  const state = useMemo(
    (): TableState => ({
      sorting: input.sort
        .map(readSortKey)
        .map(({ path, direction }) => ({ id: columnId(path), desc: direction === "desc" })),
      columnFilters: toColumnFilters(input, entered, model),
      globalFilter: input.search ?? "",
      pagination: { pageIndex, pageSize: input.limit },
    }),
    [input, entered, pageIndex, model],
  );
  const findField = (id: string) => model.fields.find(({ path }) => columnId(path) === id);

  return {
    data: result.items,
    getRowId: (item, index) => getRowKey(item, model) ?? `${index}`,
    state,
    onSortingChange: (updater) =>
      result.setSort(
        updated(state.sorting, updater).map(
          ({ id, desc }) => (desc ? "-" : "") + (findField(id)?.path ?? id),
        ),
      ),
    onColumnFiltersChange(updater) {
      const [before, after] = [state.columnFilters, updated(state.columnFilters, updater)];
      setEntered(after);
      for (const id of new Set([...before, ...after].map(({ id }) => id))) {
        const [old, value] = [before, after].map((all) => all.find((one) => one.id === id)?.value);
        if (value === old) continue;
        const field = findField(id);
        // An id that names no field is passed on as it is, to be reported in `issues`.
        const conditions = field ? conditionsFrom(value, field) : value;
        result.setFilter(
          field?.path ?? id,
          conditions,
          field && changesOften(value, field) ? { debounce: true } : {},
        );
      }
    },
    onGlobalFilterChange: (updater) =>
      result.setSearch(updated<string | undefined>(state.globalFilter, updater) ?? ""),
    onPaginationChange: (updater) => paginate(result, updated(state.pagination, updater)),
    pageCount: getPageCount(result),
    rowCount: result.total,
    manualSorting: true,
    manualFiltering: true,
    manualPagination: true,
    // Taking a sort away brings back the default one, which a header could then never turn round.
    enableSortingRemoval: false,
    maxMultiSortColCount: model.limits.sortFields,
    defaultColumn,
  };
}

function toColumnFilters(
  { filter }: ValidInput,
  entered: TableState["columnFilters"],
  model: Model,
): TableState["columnFilters"] {
  return model.fields.flatMap((field) => {
    const id = columnId(field.path);
    const conditions = readPath(filter, field.path.split("."));
    const own = entered.find((it) => it.id === id)?.value;
    const isCurrent = toJson(conditionsFrom(own, field)) === toJson(conditions);
    const value = isCurrent ? own : toFilterValue(conditions, field);
    return value === undefined ? [] : { id, value };
  });
}

/** The id that TanStack Table gives the column of an `accessorKey`. */
function columnId(path: string): string {
  return path.replaceAll(".", "_");
}

function updated<TValue>(old: TValue, updater: Updater<TValue>): TValue {
  return updater instanceof Function ? updater(old) : updater;
}
