import type { Column } from "../columns/columns.js";
import type { QueryResult } from "../result.js";
import type { AnySelection } from "../selection/use-list-selection.js";
import type { Texts } from "../text/use-texts.js";

/** What every part of the table is given. */
export interface TableContext {
  readonly list: QueryResult;
  /** Those on show. */
  readonly columns: readonly Column[];
  readonly selection: AnySelection | undefined;
  readonly texts: Texts;
  /** Each row is then one cell, beside its checkbox. */
  readonly isCards: boolean;
}

export function countCells({ columns, selection, isCards }: TableContext): number {
  return (isCards ? 1 : columns.length) + Number(!!selection);
}

export function cellProps({ align, pinned }: Column): object {
  return { className: "lw-cell", "data-align": align, "data-pinned": pinned ? "" : undefined };
}

/** The checkboxes come before the pinned columns, and so stay in view with them. */
export function selectCellProps({ columns, isCards }: TableContext): object {
  const isPinned = !isCards && columns[0]?.pinned;
  return { className: "lw-cell lw-select", "data-pinned": isPinned ? "" : undefined };
}
