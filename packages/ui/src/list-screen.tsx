"use client";

import type { AnyList } from "@listwise/core";
import type { Relation } from "@listwise/core/internal/contract";
import type { ReactNode } from "react";
import { type FilterOptions, ListFilters } from "./filters/list-filters.js";
import { ListExport } from "./list-export.js";
import { ListIssues } from "./list-issues.js";
import { ListPager } from "./list-pager.js";
import { ListSearch } from "./list-search.js";
import type { FetchedList } from "./result.js";
import { ListSelectionBar, type SelectionActions } from "./selection/list-selection-bar.js";
import { useListSelection } from "./selection/use-list-selection.js";
import type { ListColumn } from "./table/columns.js";
import { ListColumnMenu } from "./table/list-column-menu.js";
import { ListTable, type TableOptions } from "./table/list-table.js";
import { useListColumns } from "./table/use-list-columns.js";
import { ColumnFormats } from "./text/column-formats.js";
import { type ListTextProps, ListTextProvider, useTextSettings } from "./text/settings.js";

type NodePath<TFields, TPrefix extends string = ""> = {
  [TName in keyof TFields & string]:
    | `${TPrefix}${TName}`
    | (TFields[TName] extends Relation<infer TChildren>
        ? NodePath<TChildren, `${TPrefix}${TName}.`>
        : never);
}[keyof TFields & string];

export interface ScreenOptions<TList extends AnyList, TItem>
  extends TableOptions<TItem>,
    FilterOptions<TList>,
    ListTextProps<NodePath<TList["~fields"]>> {
  /** By default they come from the contract. */
  readonly columns?: readonly ListColumn<TList, TItem>[] | undefined;
  /** Gives the rows checkboxes, and renders the buttons for those that are selected. */
  readonly actions?: SelectionActions<TList, TItem> | undefined;
  /** A route that answers with `csvResponse`. It adds the Export link. */
  readonly exportUrl?: string | undefined;
  /** Goes at the end of the toolbar. */
  readonly toolbar?: ReactNode;
  readonly className?: string | undefined;
}

type ScreenProps<TList extends AnyList, TItem> = {
  readonly list: FetchedList<TList, TItem>;
} & NoInfer<ScreenOptions<TList, TItem>>;

/**
 * All the parts together, for a hook that you call yourself.
 *
 * @example
 * const list = useSuspenseListQuery(trpc.users, userList);
 * return <ListScreen list={list} />;
 */
export function ListScreen<TList extends AnyList, TItem>(
  props: ScreenProps<TList, TItem>,
): ReactNode {
  const { locale, dir, messages, labels, valueLabels } = props as ListTextProps;
  return (
    <ListTextProvider {...{ locale, dir, messages, labels, valueLabels }}>
      <Parts {...props} />
    </ListTextProvider>
  );
}

function Parts<TList extends AnyList, TItem>(props: ScreenProps<TList, TItem>): ReactNode {
  const { list, filters, actions, exportUrl, toolbar, className = "" } = props;
  const { label, empty, rowHref, onRowClick, linkComponent } = props;
  const columns = useListColumns(list, props.columns);
  const selection = useListSelection(list);
  const formats = Object.fromEntries(
    columns.all.map((column) => [column.id, Object(column).format]),
  );
  return (
    <div {...useTextSettings().root(`lw-screen ${className}`)}>
      <div className="lw-toolbar">
        <div className="lw-toolbar-start">
          <ListSearch list={list} />
          <ColumnFormats.Provider value={formats}>
            <ListFilters list={list} filters={filters} />
          </ColumnFormats.Provider>
        </div>
        <div className="lw-actions">
          <ListColumnMenu columns={columns} />
          {exportUrl && <ListExport list={list} url={exportUrl} columns={columns} />}
          {toolbar}
        </div>
      </div>
      <ListIssues list={list} />
      <ListTable
        {...{ list, columns, label, empty, rowHref, onRowClick, linkComponent }}
        selection={actions && selection}
      />
      <ListPager list={list} />
      {actions && <ListSelectionBar list={list} selection={selection} actions={actions} />}
    </div>
  );
}
