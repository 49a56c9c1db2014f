"use client";

import type { AnyList } from "@listwise/core";
import { toJson } from "@listwise/core/internal/data";
import { getRowKey } from "@listwise/react/internal/ui";
import { useState } from "react";
import {
  type FetchedList,
  getModel,
  getRowsKey,
  pickRowChoice,
  type RowChoice,
  toQuery,
} from "../result.js";

/**
 * The selection that an action receives: the ticked items, or the input that finds all matching
 * rows.
 */
export type SelectedRows<TList extends AnyList, TItem> =
  | { readonly kind: "items"; readonly items: readonly TItem[] }
  | { readonly kind: "matching"; readonly input: RowChoice<TList> };

/** What {@link useListSelection} returns: the selected rows, and functions that change them. */
export interface ListSelection<TList extends AnyList, TItem> {
  /** Undefined while nothing is selected. */
  readonly selected: SelectedRows<TList, TItem> | undefined;
  has(item: TItem): boolean;
  /** After `selectMatching`, unticking a row leaves the other rows on show selected, and no more. */
  set(items: readonly TItem[], isSelected: boolean): void;
  selectMatching(): void;
  clear(): void;
}

export type AnySelection = ListSelection<AnyList, unknown>;

interface State {
  /** Stands for the rows that the list matched. */
  readonly rowsKey: string;
  readonly items: ReadonlyMap<string, unknown> | "matching";
}

/**
 * Keeps a selection of rows across pages and sorts. Another filter or search clears it, so that an
 * action never reaches rows that the list no longer shows.
 *
 * @example
 * const selection = useListSelection(list);
 */
export function useListSelection<TList extends AnyList, TItem>(
  list: FetchedList<TList, TItem>,
): ListSelection<TList, TItem>;
export function useListSelection(given: unknown): unknown {
  const list = toQuery(given);
  const rowsKey = toJson(getRowsKey(list));
  const [state, setState] = useState<State>();
  if (state && state.rowsKey !== rowsKey) setState(undefined);

  const identify = (item: unknown) => getRowKey(item, getModel(list)) ?? toJson(item);
  const toEntries = (items: readonly unknown[]) =>
    items.map((item) => [identify(item), item] as const);
  const ticked = state?.items;
  const findSelected = (): AnySelection["selected"] => {
    if (ticked === "matching") return { kind: "matching", input: pickRowChoice(list) };
    if (!ticked?.size) return undefined;
    // A row on show may have been fetched again since it was ticked.
    const fresh = new Map(toEntries(list.items));
    return { kind: "items", items: Array.from(ticked, ([key, item]) => fresh.get(key) ?? item) };
  };
  return {
    selected: findSelected(),
    has: (item) => ticked === "matching" || !!ticked?.has(identify(item)),
    set: (items, isSelected) =>
      setState((latest) => {
        if (latest?.items === "matching" && isSelected) return latest;
        const next = new Map(latest?.items === "matching" ? toEntries(list.items) : latest?.items);
        for (const [key, item] of toEntries(items)) {
          if (isSelected) next.set(key, item);
          else next.delete(key);
        }
        return { rowsKey, items: next };
      }),
    selectMatching: () => setState({ rowsKey, items: "matching" }),
    clear: () => setState(undefined),
  } satisfies AnySelection;
}
