import { getColumnSort } from "@listwise/react";
import type { ReactNode } from "react";
import { Icon } from "../icon.js";
import { noForm } from "../no-form.js";
import type { QueryResult } from "../result.js";
import type { AnySelection } from "../selection/use-list-selection.js";
import { Text } from "../text/text.js";
import type { Texts } from "../text/use-texts.js";
import type { Column } from "./columns.js";

export interface TableContext {
  readonly list: QueryResult;
  readonly columns: readonly Column[];
  readonly selection: AnySelection | undefined;
  readonly texts: Texts;
}

export function TableHead({ list, columns, selection, texts }: TableContext): ReactNode {
  const selected = selection ? list.items.filter(selection.has).length : 0;
  const isAll = selected > 0 && selected === list.items.length;
  return (
    <thead className="lw-head">
      <tr aria-rowindex={1}>
        {selection && (
          <td className="lw-cell lw-select">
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
          </td>
        )}
        {columns.map(({ id, field, header, align }) => {
          // `getColumnSort` takes any path at run time.
          const sort = field?.sortable ? getColumnSort(list, field.path) : undefined;
          return (
            <th
              key={id}
              className="lw-cell"
              scope="col"
              data-align={align}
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
            </th>
          );
        })}
      </tr>
    </thead>
  );
}
