"use client";

import type { AnyList } from "@listwise/core";
import { toJson } from "@listwise/core/internal/data";
import { pickRowChoice } from "@listwise/core/internal/request";
import { getRowKey, readResult } from "@listwise/react/internal/ui";
import { useRef, useState } from "react";
import {
  type FetchedList,
  findExactTotal,
  findTotal,
  getModel,
  getRowsKey,
  type QueryResult,
  type RowChoice,
} from "../result.js";
import { withoutRows } from "./without-rows.js";

/**
 * The selection that an action receives: the ticked items, or the input that finds all matching
 * rows but those that were unticked.
 */
export type SelectedRows<TList extends AnyList, TItem> =
  | { readonly kind: "items"; readonly items: readonly TItem[] }
  | { readonly kind: "matching"; readonly input: RowChoice<TList> };

/** What {@link useListSelection} returns: the selected rows, and functions that change them. */
export interface ListSelection<TList extends AnyList, TItem> {
  /** Undefined while nothing is selected. */
  readonly selected: SelectedRows<TList, TItem> | undefined;
  has(item: TItem): boolean;
  /** It does nothing while the rows on show are still those of another filter. */
  set(items: readonly TItem[], isSelected: boolean): void;
  selectMatching(): void;
  clear(): void;
}

/** With what the table and the bar need, which a selection of the app's own making lacks. */
export interface AnySelection extends ListSelection<AnyList, unknown> {
  readonly "~isLocked"?: boolean;
  /** How many rows were unticked after `selectMatching`, and whether the total surely still has them. */
  readonly "~unticked"?: { readonly count: number; readonly areInTotal: boolean };
  /** With `isRange`, it also sets the rows back to the one that was toggled before. */
  "~toggle"?(item: unknown, isRange: boolean): void;
}

interface State {
  /** Stands for the rows that the list matches. */
  readonly rowsKey: string;
  /** The last answer for those rows. Undefined until it has come. */
  readonly answer?: object;
  readonly isMatching?: boolean;
  /** By key: the ticked rows, or with `isMatching` the unticked ones. */
  readonly marks: ReadonlyMap<string, Mark>;
}

interface Mark {
  readonly item: unknown;
  /** The request that last returned it, and the total then. */
  readonly request: string;
  readonly total: number | undefined;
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
export function useListSelection(given: FetchedList<AnyList, unknown>): unknown {
  const list = readResult(given);
  const model = getModel(list);
  const rowsKey = toJson(getRowsKey(list));
  const [stored, setState] = useState<State>({ rowsKey, marks: new Map() });
  const state = update(stored.rowsKey === rowsKey ? stored : { rowsKey, marks: new Map() }, list);
  if (state !== stored) setState(state);
  const lastToggled = useRef<string>(undefined);

  const { isMatching = false, marks } = state;
  const isLocked = !state.answer;
  const listItems = (all: State["marks"]) => Array.from(all.values(), ({ item }) => item);
  const narrow = (except: State["marks"]) =>
    withoutRows(pickRowChoice(list.request), listItems(except), model);
  const has = (item: unknown) => marks.has(identify(item, list)) !== isMatching;
  const restart = (isMatching: boolean) =>
    setState((latest) => ({ ...latest, isMatching, marks: new Map() }));

  function set(items: readonly unknown[], isSelected: boolean) {
    if (isLocked) return;
    setState((latest) => {
      const next = new Map(latest.marks);
      for (const [key, mark] of toMarks(items, list)) {
        if (isSelected === !!latest.isMatching) next.delete(key);
        else next.set(key, mark);
      }
      const isAnyLeft = next.size !== findExactTotal(list);
      if (!latest.isMatching || (isAnyLeft && narrow(next))) return { ...latest, marks: next };
      // No input can stand for the others, so only those on show stay selected.
      const others = toMarks(list.items, list).filter(([key]) => !next.has(key));
      return { ...latest, isMatching: false, marks: new Map(others) };
    });
  }

  const unticked = isMatching ? [...marks.values()] : [];
  const input = isMatching && narrow(marks);
  const ticked =
    !isMatching && marks.size > 0
      ? ({ kind: "items", items: listItems(marks) } as const)
      : undefined;
  return {
    selected: input ? { kind: "matching", input } : ticked,
    has,
    set,
    selectMatching: () => void (isLocked || restart(true)),
    clear: () => restart(false),
    "~isLocked": isLocked,
    "~unticked": {
      count: unticked.length,
      areInTotal: unticked.every(({ total }) => total === findTotal(list)),
    },
    "~toggle"(item, isRange) {
      const keys = list.items.map((it) => identify(it, list));
      const to = keys.indexOf(identify(item, list));
      const from = isRange ? keys.indexOf(lastToggled.current ?? "") : -1;
      set(
        from < 0 ? [item] : list.items.slice(Math.min(from, to), Math.max(from, to) + 1),
        !has(item),
      );
      lastToggled.current = keys[to];
    },
  } satisfies AnySelection;
}

function identify(item: unknown, list: QueryResult): string {
  return getRowKey(item, getModel(list)) ?? toJson(item);
}

function toMarks(items: readonly unknown[], list: QueryResult): [string, Mark][] {
  // Rows that wait to be replaced belong to another request.
  const seen = { request: list.isUpdating ? "" : toJson(list.request), total: findTotal(list) };
  return items.map((item) => [identify(item, list), { item, ...seen }]);
}

/** Takes in a new answer. A ticked row is as that has it, and is dropped if it has left its page. */
function update(state: State, list: QueryResult): State {
  if (list.isUpdating || !list.query.data || state.answer === list.query.data) return state;
  const fresh = new Map(state.marks.size > 0 ? toMarks(list.items, list) : []);
  const request = toJson(list.request);
  const isWhole = !list.hasNext && !list.hasPrevious;
  const marks = [...state.marks].flatMap(([key, mark]): [string, Mark][] => {
    // An unticked row stays out, wherever it has gone.
    const isGone = !state.isMatching && (isWhole || mark.request === request);
    const now = fresh.get(key) ?? (isGone ? undefined : mark);
    return now ? [[key, now]] : [];
  });
  return { ...state, answer: list.query.data, marks: new Map(marks) };
}
