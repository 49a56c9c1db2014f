"use client";

import type { AnyList } from "@listwise/core";
import { own } from "@listwise/core/internal/data";
import { readResult } from "@listwise/react/internal/ui";
import { useState } from "react";
import { type FetchedList, getModel } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import { type AnyColumn, type ListColumn, resolveColumns } from "./columns.js";

/** What {@link useListColumns} returns. Pass it to `ListTable` and `ListColumnMenu`. */
export interface ListColumns {
  readonly all: readonly {
    readonly id: string;
    readonly header: string;
    readonly hidden?: boolean | undefined;
  }[];
  setHidden(id: string, hidden: boolean): void;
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
  given: FetchedList<AnyList, unknown>,
  columns?: readonly AnyColumn[],
): ListColumns {
  const list = readResult(given);
  const [chosen, setChosen] = useState<Record<string, boolean>>({});
  return {
    all: resolveColumns(columns, getModel(list), useTexts(list)).map((column) => ({
      ...column,
      hidden: own(chosen, column.id) ?? column.hidden,
    })),
    setHidden: (id, hidden) => setChosen((others) => ({ ...others, [id]: hidden })),
  };
}
