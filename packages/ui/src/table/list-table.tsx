"use client";

import type { AnyList } from "@listwise/core";
import { readResult } from "@listwise/react/internal/ui";
import { type ReactNode, useState } from "react";
import { type FetchedList, findTotal, getModel, isInfinite } from "../result.js";
import type { AnySelection, ListSelection } from "../selection/use-list-selection.js";
import { useTexts } from "../text/use-texts.js";
import { type AnyColumn, type Column, type ListColumn, resolveColumns } from "./columns.js";
import { TableBody } from "./table-body.js";
import { TableHead } from "./table-head.js";
import { isLoading, TableNotice, TableSkeleton } from "./table-notice.js";
import type { RowOptions } from "./table-row.js";
import { TableStats } from "./table-stats.js";
import { useColumnWidths } from "./use-column-widths.js";
import { useFittingHeight } from "./use-fitting-height.js";
import type { ListColumns } from "./use-list-columns.js";
import { usePlace } from "./use-place.js";

export interface TableOptions<TItem> extends RowOptions<TItem> {
  /** The table's name for screen readers. */
  readonly label?: string | undefined;
  /** Shown when the list has no rows at all, and no filter is to blame. */
  readonly empty?: ReactNode;
}

interface TableProps<TList extends AnyList, TItem> extends TableOptions<TItem> {
  /** A list of columns, or what `useListColumns` gives. By default they come from the contract. */
  readonly columns?: readonly ListColumn<TList, TItem>[] | ListColumns | undefined;
  /** What `useListSelection` gives. It adds the checkboxes. */
  readonly selection?: ListSelection<TList, TItem> | undefined;
}

/** In rem. */
const checkboxWidth = 2.5;

interface AnyTableProps extends TableOptions<unknown> {
  readonly list: FetchedList<AnyList, unknown>;
  readonly columns?: readonly AnyColumn[] | { readonly all: readonly Column[] } | undefined;
  readonly selection?: AnySelection | undefined;
}

/**
 * The rows, with sortable headers, stats, and the loading, empty and error states.
 *
 * @example
 * <ListTable list={list} columns={["email", "company.name"]} rowHref={(user) => `/users/${user.id}`} />
 */
export function ListTable<TList extends AnyList, TItem>(
  props: { readonly list: FetchedList<TList, TItem> } & NoInfer<TableProps<TList, TItem>>,
): ReactNode;
export function ListTable(props: object): ReactNode {
  // Its callbacks are given only the list's own items.
  const { list: result, columns: given, selection, label, empty, ...row } = props as AnyTableProps;
  const list = readResult(result);
  const texts = useTexts(list);
  const all = given && "all" in given ? given.all : resolveColumns(given, getModel(list), texts);
  const columns = all.filter(({ hidden }) => !hidden);
  const context = { list, columns, selection, texts };

  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  useColumnWidths(scroller);
  useFittingHeight(scroller);
  usePlace(list, scroller);

  const name = label ?? texts.messages.results;
  const total = findTotal(list);
  const rowCount =
    list.hasNext && (total === undefined || list.totalCapped || list.totalMargin)
      ? -1
      : (total ?? list.items.length) + 1;
  return (
    <div {...texts.root("lw-table-frame")}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <section ref={setScroller} className="lw-scroller" aria-label={name} tabIndex={0}>
        <table
          className="lw-table"
          aria-label={name}
          aria-busy={isLoading(list) || list.isUpdating}
          aria-rowcount={isInfinite(list) ? rowCount : undefined}
        >
          <colgroup>
            {selection && <Col rem={checkboxWidth} />}
            {columns.map((column) => (
              <Col key={column.id} rem={column.width} />
            ))}
          </colgroup>
          <TableHead {...context} />
          {isLoading(list) ? (
            <TableSkeleton {...context} />
          ) : (
            <TableBody {...context} {...row} scroller={scroller} />
          )}
          {list.items.length > 0 && <TableStats {...context} />}
        </table>
      </section>
      <TableNotice list={list} texts={texts} empty={empty} onAct={() => scroller?.focus()} />
    </div>
  );
}

/** The `width` serves until the browser has measured, and takes a rem for 16 pixels. */
function Col({ rem }: { rem: number }): ReactNode {
  return <col width={Math.round(rem * 16)} data-rem={rem} />;
}
