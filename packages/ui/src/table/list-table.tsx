"use client";

import type { AnyList } from "@listwise/core";
import { isInfinite, readResult } from "@listwise/react/internal/ui";
import { type ReactNode, useState } from "react";
import { type AnyColumn, type ListColumn, resolveColumns } from "../columns/columns.js";
import { checkboxWidth } from "../columns/resize.js";
import { useColumnWidths } from "../columns/use-column-widths.js";
import type { AnyColumns, ListColumns } from "../columns/use-list-columns.js";
import { type FetchedList, findTotal, getModel, type QueryResult } from "../result.js";
import { SectionBodies } from "../sections/section-bodies.js";
import type { Sections } from "../sections/use-sections.js";
import type { AnySelection, ListSelection } from "../selection/use-list-selection.js";
import { useTexts } from "../text/use-texts.js";
import { useIsNarrow } from "../use-is-narrow.js";
import { TableBody } from "./table-body.js";
import { TableHead } from "./table-head.js";
import { isLoading, TableNotice, TableSkeleton } from "./table-notice.js";
import type { RowContext, RowOptions } from "./table-row.js";
import { TableStats } from "./table-stats.js";
import { useFittingHeight } from "./use-fitting-height.js";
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

export interface AnyTableProps extends TableOptions<unknown> {
  readonly list: FetchedList<AnyList, unknown>;
  readonly columns?: readonly AnyColumn[] | AnyColumns | undefined;
  readonly selection?: AnySelection | undefined;
  readonly openRow?: RowContext["openRow"];
  readonly sections?: Sections | undefined;
  /** The list with the rows of the open sections. */
  readonly shown?: QueryResult;
  /** Whether the user's stored columns are still to come. */
  readonly isPending?: boolean;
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
  return <Table {...(props as AnyTableProps)} />;
}

export function Table(props: AnyTableProps): ReactNode {
  const {
    list: result,
    columns: given,
    selection,
    label,
    empty,
    sections,
    shown,
    isPending,
    ...row
  } = props;
  const list = readResult(result);
  const texts = useTexts(list);
  const { all, "~arranger": arranger }: Partial<AnyColumns> & Pick<AnyColumns, "all"> =
    given && "all" in given ? given : { all: resolveColumns(given, getModel(list), texts) };
  const columns = all.filter(({ hidden }) => !hidden);

  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const isCards = useIsNarrow(scroller) && row.card !== false;
  const context = { list, columns, selection, texts, isCards };
  useColumnWidths(scroller);
  useFittingHeight(scroller);
  usePlace(shown ?? list, scroller);

  const name = label ?? texts.messages.results;
  const total = findTotal(list);
  const rowCount =
    list.hasNext && (total === undefined || list.totalCapped || list.totalMargin)
      ? -1
      : (total ?? list.items.length) + 1;
  const isSized = columns.some((it) => it.isSized);
  return (
    <div {...texts.root("lw-table-frame")}>
      <section
        ref={setScroller}
        className="lw-scroller"
        aria-label={name}
        data-cards={isCards ? "" : undefined}
        data-pending={isPending ? "" : undefined}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        tabIndex={0}
      >
        <table
          ref={isCards ? undefined : arranger?.table}
          className="lw-table"
          aria-label={name}
          aria-busy={isLoading(list) || list.isUpdating}
          aria-rowcount={isInfinite(list) && !sections ? rowCount : undefined}
        >
          {!isCards && (
            <colgroup>
              {selection && <Col width={checkboxWidth} isSized={isSized} />}
              {columns.map(({ id, width, isSized }) => (
                <Col key={id} width={width} isSized={isSized} />
              ))}
            </colgroup>
          )}
          <TableHead {...context} list={shown ?? list} arranger={arranger} />
          {isLoading(list) ? (
            <TableSkeleton {...context} />
          ) : sections ? (
            list.items.length > 0 && <SectionBodies {...context} {...row} sections={sections} />
          ) : (
            <TableBody key={`${isCards}`} {...context} {...row} scroller={scroller} />
          )}
          {list.items.length > 0 && <TableStats {...context} />}
        </table>
      </section>
      <TableNotice list={list} texts={texts} empty={empty} onAct={() => scroller?.focus()} />
    </div>
  );
}

/** The `width` attribute serves until the browser has measured, and takes a rem for 16 pixels. */
function Col({ width, isSized }: { width: number; isSized: boolean | undefined }): ReactNode {
  return (
    <col width={Math.round(width * 16)} data-rem={width} data-sized={isSized ? "" : undefined} />
  );
}
