"use client";

import type { AnyList } from "@listwise/core";
import { readResult } from "@listwise/react/internal/ui";
import { useRef, useState } from "react";
import { type FetchedList, getModel, type StateResult } from "../result.js";
import type { ColumnChoice, Layout } from "../storage/format.js";
import { useTexts } from "../text/use-texts.js";
import { type AnyColumn, type Column, type ListColumn, resolveColumns } from "./columns.js";
import { applyLayout, withChoices, withMove } from "./layout.js";

/** What {@link useListColumns} returns. Pass it to `ListTable` and `ListColumnMenu`. */
export interface ListColumns {
  readonly all: readonly {
    readonly id: string;
    readonly header: string;
    readonly hidden?: boolean | undefined;
  }[];
  setHidden(id: string, hidden: boolean): void;
}

/** With what the table and the menu need, which columns of the app's own making lack. */
export interface AnyColumns extends ListColumns {
  readonly all: readonly Column[];
  readonly "~arranger"?: Arranger;
}

export interface Arranger {
  /** Set by the table, while it has columns. */
  readonly table: { current: HTMLTableElement | null };
  choose(choices: Record<string, ColumnChoice>): void;
  /** Shows choices without keeping them, as a drag goes on. */
  preview(choices: Record<string, ColumnChoice> | undefined): void;
  move(id: string, to: string): void;
  reset(): void;
}

/**
 * Lets a table and a menu share their columns. Without `columns`, they come from the contract.
 *
 * @example
 * const columns = useListColumns(list, ["email", { path: "status", hidden: true }]);
 */
export function useListColumns<TList extends AnyList, TItem>(
  list: FetchedList<TList, TItem>,
  columns?: NoInfer<readonly ListColumn<TList, TItem>[]>,
): ListColumns;
export function useListColumns(
  list: FetchedList<AnyList, unknown>,
  columns?: readonly AnyColumn[],
): ListColumns {
  const [layout, change] = useState<Layout>({});
  return useArrangedColumns(readResult(list), columns, { layout, change });
}

export interface LayoutState {
  readonly layout: Layout;
  change(change: (latest: Layout) => Layout): void;
}

export function useArrangedColumns(
  list: StateResult,
  given: readonly AnyColumn[] | undefined,
  { layout, change }: LayoutState,
): AnyColumns {
  const columns = resolveColumns(given, getModel(list), useTexts(list));
  const [previewed = {}, preview] = useState<Record<string, ColumnChoice>>();
  const choose: Arranger["choose"] = (choices) => change((latest) => withChoices(latest, choices));
  return {
    all: applyLayout(columns, withChoices(layout, previewed)),
    setHidden: (id, hidden) => choose({ [id]: { hidden } }),
    "~arranger": {
      table: useRef(null),
      choose,
      preview,
      move: (id, to) => change((latest) => withMove(latest, columns, { id, to })),
      reset: () => change(() => ({})),
    },
  };
}
