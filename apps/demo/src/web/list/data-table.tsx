import type { ReactNode } from "react";
import { Icon } from "../icon.js";

export interface Column<TItem, TPath extends string> {
  /** The field that the column sorts by. */
  readonly path: TPath;
  readonly label: string;
  readonly className?: string;
  cell(item: TItem): ReactNode;
}

interface DataTableProps<TItem, TPath extends string> {
  caption: string;
  columns: readonly Column<TItem, TPath>[];
  keyOf(item: TItem): string | number;
  list: {
    readonly items: readonly TItem[];
    readonly input: { readonly sort: readonly string[] };
    readonly isUpdating: boolean;
    readonly query: { readonly isPending: boolean };
    readonly toggleSort: (path: NoInfer<TPath>, options: { multi: boolean }) => void;
  };
}

const placeholderRows = Array.from({ length: 10 }, (_, index) => index);

export function DataTable<TItem, TPath extends string>(
  props: DataTableProps<TItem, TPath>,
): ReactNode {
  const { caption, columns, keyOf, list } = props;
  const { sort } = list.input;
  return (
    <table aria-busy={list.isUpdating || list.query.isPending}>
      <caption>{caption}. Hold Shift to sort by more than one column.</caption>
      <thead>
        <tr>
          {columns.map(({ path, label, className }) => {
            const rank = sort.findIndex((key) => key === path || key === `-${path}`);
            const order = rank < 0 ? undefined : sort[rank] === path ? "ascending" : "descending";
            return (
              <th key={path} scope="col" className={className} aria-sort={order}>
                <button
                  type="button"
                  title="Hold Shift to sort by more than one column"
                  onClick={(event) => list.toggleSort(path, { multi: event.shiftKey })}
                >
                  {label}
                  <Icon name={order ?? "unsorted"} />
                  {order && sort.length > 1 && <sup>{rank + 1}</sup>}
                </button>
              </th>
            );
          })}
        </tr>
      </thead>
      <tbody>
        {list.items.map((item) => (
          <tr key={keyOf(item)} data-key={keyOf(item)}>
            {columns.map(({ path, className, cell }) => (
              <td key={path} className={className}>
                {cell(item)}
              </td>
            ))}
          </tr>
        ))}
        {list.query.isPending &&
          placeholderRows.map((row) => (
            <tr key={row} className="placeholder">
              {columns.map(({ path, className }) => (
                <td key={path} className={className} />
              ))}
            </tr>
          ))}
      </tbody>
    </table>
  );
}
