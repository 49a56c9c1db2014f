import { getColumnSort } from "@listwise/react";
import type { ReactNode } from "react";
import type { Column } from "../columns/columns.js";
import { useHeaderDrag } from "../columns/use-header-drag.js";
import type { Arranger } from "../columns/use-list-columns.js";
import { Icon } from "../icon.js";
import { noForm } from "../no-form.js";
import type { AnySelection } from "../selection/use-list-selection.js";
import { Text } from "../text/text.js";
import { SortMenu } from "./sort-menu.js";
import { cellProps, selectCellProps, type TableContext } from "./table-context.js";

export function TableHead({
  arranger,
  ...context
}: TableContext & { arranger: Arranger | undefined }): ReactNode {
  const { list, columns, selection, texts, isCards } = context;
  const { moving, props } = useHeaderDrag(arranger);
  const [from = 0, to = 0] = [moving?.id, moving?.to].map((it) =>
    columns.findIndex(({ id }) => id === it),
  );
  return (
    <thead className="lw-head">
      <tr aria-rowindex={1} {...props}>
        {selection && (
          <td {...selectCellProps(context)}>
            <PageCheckbox {...context} selection={selection} />
          </td>
        )}
        {isCards ? (
          <th className="lw-cell" scope="col" aria-label={texts.messages.results}>
            <SortMenu list={list} columns={columns} />
          </th>
        ) : (
          columns.map((column, at) => (
            <Header
              key={column.id}
              {...context}
              column={column}
              isResizable={!!arranger}
              drag={at === from ? "from" : at !== to ? undefined : to > from ? "after" : "before"}
            />
          ))
        )}
      </tr>
    </thead>
  );
}

function PageCheckbox({
  list,
  selection,
  texts,
}: TableContext & { selection: AnySelection }): ReactNode {
  const selected = list.items.filter(selection.has).length;
  const isAll = selected > 0 && selected === list.items.length;
  return (
    <input
      type="checkbox"
      className="lw-checkbox"
      aria-label={texts.messages.selectPage}
      ref={(box) => {
        if (box) box.indeterminate = selected > 0 && !isAll;
      }}
      checked={isAll}
      disabled={list.items.length === 0 || selection["~isLocked"]}
      form={noForm}
      onChange={() => selection.set(list.items, !isAll)}
    />
  );
}

interface HeaderProps extends TableContext {
  readonly column: Column;
  readonly isResizable: boolean;
  /** Whether it is being moved, or on which of its sides the moved column would go. */
  readonly drag: "from" | "before" | "after" | undefined;
}

function Header({ list, texts, column, isResizable, drag }: HeaderProps): ReactNode {
  const { id, field, header } = column;
  // `getColumnSort` takes any path at run time.
  const sort = field?.sortable ? getColumnSort(list, field.path) : undefined;
  return (
    <th
      {...cellProps(column)}
      scope="col"
      data-column={id}
      data-drag={drag}
      aria-sort={sort?.ariaSort}
      title={header}
    >
      {sort ? (
        <button
          type="button"
          className="lw-sort"
          data-sorted={sort.direction}
          onClick={sort.toggle}
        >
          <span className="lw-option-label">{header}</span>
          <Icon name={sort.direction ?? "unsorted"} />
          {sort.priority && <Text className="lw-count">{texts.number(sort.priority)}</Text>}
        </button>
      ) : (
        <span>{header}</span>
      )}
      {/* The keyboard resizes in the Columns menu, so that the headers have no more stops. */}
      {isResizable && <span className="lw-resizer" aria-hidden="true" />}
    </th>
  );
}
