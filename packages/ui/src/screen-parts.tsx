import type { AnyList } from "@listwise/core";
import { getRowKey, readResult, useOpenRow } from "@listwise/react/internal/ui";
import { type ReactNode, useState } from "react";
import type { AnyColumn } from "./columns/columns.js";
import { ListColumnMenu } from "./columns/list-column-menu.js";
import { useArrangedColumns } from "./columns/use-list-columns.js";
import { DetailPanel } from "./detail-panel.js";
import { FilterSheet } from "./filters/filter-sheet.js";
import { ListFilters } from "./filters/list-filters.js";
import { ListExport } from "./list-export.js";
import { Issues } from "./list-issues.js";
import { Pager } from "./list-pager.js";
import { ListSearch } from "./list-search.js";
import { type FetchedList, getModel, type QueryResult } from "./result.js";
import type { ScreenOptions, Slots } from "./screen-options.js";
import { GroupMenu } from "./sections/group-menu.js";
import { listGroupFields, type Sections, useSections } from "./sections/use-sections.js";
import { useShownRows } from "./sections/use-shown-rows.js";
import { ListSelectionBar } from "./selection/list-selection-bar.js";
import { useListSelection } from "./selection/use-list-selection.js";
import { StorageNote } from "./storage/storage-note.js";
import { useSettings } from "./storage/use-settings.js";
import { useStoredLimit } from "./storage/use-stored-limit.js";
import { Table } from "./table/list-table.js";
import { SortMenu } from "./table/sort-menu.js";
import { TableNotice } from "./table/table-notice.js";
import { nameRow } from "./table/table-row.js";
import { ColumnFormats } from "./text/column-formats.js";
import { useTexts } from "./text/use-texts.js";
import { useIsNarrow } from "./use-is-narrow.js";
import { type TabOptions, useTabs } from "./views/use-tabs.js";
import { ViewTabs } from "./views/view-tabs.js";

type AnyFetchedList = FetchedList<AnyList, unknown>;

export interface ScreenPartsProps
  extends Omit<ScreenOptions<AnyList, unknown>, "columns" | "views" | "groupFields">,
    Slots<AnyFetchedList, unknown>,
    TabOptions {
  readonly list: AnyFetchedList;
  readonly columns?: readonly AnyColumn[] | undefined;
  readonly groupFields?: readonly string[] | undefined;
}

/** Joins the parts of a screen to each other. */
export function ScreenParts(props: ScreenPartsProps): ReactNode {
  const { actions, exportUrl, header, body, detail, storageKey, className = "" } = props;
  const { label, empty, rowHref, onRowClick, linkComponent, card } = props;
  const list = readResult(props.list);
  const texts = useTexts(list);
  const [screen, setScreen] = useState<HTMLElement | null>(null);
  const isNarrow = useIsNarrow(screen);

  const stored = useSettings(props);
  useStoredLimit(list, stored);
  const tabs = useTabs(list, stored, props);
  const columns = useArrangedColumns(list, props.columns, tabs);
  const visible = columns.all.filter(({ hidden }) => !hidden);

  const { group, row: rowKey } = list["~params"].view;
  const groupFields = body ? [] : listGroupFields(getModel(list), props.groupFields);
  const grouped = groupFields.find(({ path }) => path === group);
  const sections = useSections(list, grouped, visible);
  const shown = useShownRows(list, sections);
  const selection = useListSelection(shown);
  const row = useOpenRow(list, detail && rowKey, sections && findWalk(list, sections, rowKey));

  const filters = <ListFilters list={list} filters={props.filters} />;
  const formats = Object.fromEntries(columns.all.map(({ id, format }) => [id, format]));
  return (
    <ColumnFormats.Provider value={formats}>
      <div
        ref={setScreen}
        {...texts.root(`lw-screen ${className}`)}
        data-narrow={isNarrow ? "" : undefined}
      >
        {tabs.tabs.length > 0 && (
          <ViewTabs
            list={list}
            tabs={tabs}
            stored={storageKey === undefined ? undefined : stored}
          />
        )}
        <div className="lw-toolbar">
          <div className="lw-toolbar-start">
            <ListSearch list={list} />
            {isNarrow ? <FilterSheet list={list}>{filters}</FilterSheet> : filters}
          </div>
          <div className="lw-actions">
            {groupFields.length > 0 && (
              <GroupMenu list={list} fields={groupFields} chosen={grouped} />
            )}
            {body ? (
              <SortMenu list={list} columns={columns.all} />
            ) : (
              <ListColumnMenu columns={columns} />
            )}
            {exportUrl && <ListExport list={list} url={exportUrl} columns={columns} />}
            {props.toolbar}
          </div>
        </div>
        <Issues
          list={list}
          more={group !== undefined && !grouped ? [texts.messages.cannotGroup] : []}
        />
        <StorageNote stored={stored} />
        {typeof header === "function" ? header(props.list) : header}
        {body ? (
          <div
            className="lw-own-body"
            data-updating={list.isUpdating ? "" : undefined}
            tabIndex={-1}
          >
            {list.items.length > 0 && body(props.list, row.open)}
            <TableNotice
              list={list}
              texts={texts}
              empty={empty}
              onAct={() => screen?.querySelector<HTMLElement>(".lw-own-body")?.focus()}
            />
          </div>
        ) : (
          <Table
            {...{
              list,
              shown,
              sections,
              columns,
              label,
              empty,
              rowHref,
              onRowClick,
              linkComponent,
              card,
            }}
            selection={actions && selection}
            openRow={detail && row}
            isPending={stored.status === "loading"}
          />
        )}
        <Pager
          list={list}
          isGrouped={!!sections}
          onLimit={(limit) => stored.change((latest) => ({ ...latest, limit }))}
        />
        {actions && <ListSelectionBar list={shown} selection={selection} actions={actions} />}
      </div>
      {detail && screen && (
        <DetailPanel
          row={row}
          title={
            row.item === undefined
              ? ""
              : nameRow({ item: row.item, rowKey: `${rowKey}`, columns: visible, texts })
          }
          screen={screen}
          isModal={isNarrow}
        >
          {row.item !== undefined && detail(row.item)}
        </DetailPanel>
      )}
    </ColumnFormats.Provider>
  );
}

/** In a grouped list, previous and next stay in the open row's section. */
function findWalk(
  list: QueryResult,
  { all }: Sections,
  key: string | undefined,
): Parameters<typeof useOpenRow>[2] {
  const hasRow = (item: unknown) => getRowKey(item, getModel(list)) === key;
  const none = { items: [], hasNext: false, isUpdating: false, status: "done", next() {} } as const;
  return all?.find(({ rows }) => rows?.items.some(hasRow))?.rows ?? none;
}
