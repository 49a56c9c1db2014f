import type { ElementType, MouseEvent, ReactNode, Ref } from "react";
import { noForm } from "../no-form.js";
import type { AnySelection } from "../selection/use-list-selection.js";
import { CellValue, describeCell } from "./cell-value.js";
import type { TableContext } from "./table-head.js";

export interface RowOptions<TItem> {
  /** Makes the first cell a link, and the whole row its target. */
  readonly rowHref?: ((item: TItem) => string) | undefined;
  /** Your router's link, for `rowHref`. */
  readonly linkComponent?:
    | ElementType<{ href: string; className: string; children: ReactNode }>
    | undefined;
  /** Makes the first cell a button, and the whole row its target. */
  readonly onRowClick?: ((item: TItem) => void) | undefined;
}

interface TableRowProps extends TableContext, RowOptions<unknown> {
  readonly item: unknown;
  readonly rowKey: string;
  readonly index: number;
  readonly measure: Ref<HTMLTableRowElement> | undefined;
}

export function TableRow(props: TableRowProps): ReactNode {
  const {
    list,
    item,
    index,
    columns,
    selection,
    texts,
    rowHref,
    onRowClick,
    linkComponent: Link = "a",
  } = props;
  const isSelected = selection?.has(item);
  const isTarget = !!(rowHref ?? onRowClick);

  const wrap = (content: ReactNode) =>
    rowHref ? (
      <Link className="lw-row-link" href={rowHref(item)}>
        {content}
      </Link>
    ) : (
      <button type="button" className="lw-row-link" onClick={() => onRowClick?.(item)}>
        {content}
      </button>
    );
  const toggle = (given: AnySelection, isRange: boolean) =>
    given["~toggle"] ? given["~toggle"](item, isRange) : given.set([item], !isSelected);
  const getName = () => (columns[0] && describeCell(item, columns[0], texts)) || props.rowKey;
  return (
    <tr
      ref={props.measure}
      className="lw-row"
      aria-rowindex={index + 2}
      data-index={index}
      data-key={props.rowKey}
      data-selected={isSelected ? "" : undefined}
      data-target={isTarget ? "" : undefined}
      onClick={isTarget ? passClickOn : undefined}
      onAuxClick={rowHref && openInNewTab}
      onMouseDown={rowHref && preventAutoscroll}
    >
      {selection && (
        <td className="lw-cell lw-select">
          <input
            type="checkbox"
            className="lw-checkbox"
            aria-label={texts.messages.selectRow(getName())}
            checked={isSelected}
            disabled={selection["~isLocked"]}
            form={noForm}
            onChange={({ nativeEvent }) => toggle(selection, Object(nativeEvent).shiftKey)}
            suppressHydrationWarning
          />
        </td>
      )}
      {columns.map((column, at) => {
        const content = (
          <CellValue item={item} column={column} search={list.request.search} texts={texts} />
        );
        return (
          <td
            key={column.id}
            className="lw-cell"
            data-align={column.align}
            title={column.cell ? undefined : describeCell(item, column, texts) || undefined}
            suppressHydrationWarning
          >
            {isTarget && at === 0 ? wrap(content) : content}
          </td>
        );
      })}
    </tr>
  );
}

/** A click on the row is one on its link, unless it was on a control or in a cell's popup. */
function findLink({
  currentTarget: row,
  target,
}: MouseEvent<HTMLElement>): HTMLAnchorElement | null {
  const element = target as Element;
  const isOwn =
    row.contains(element) &&
    !element.closest("a, button, input, select, textarea, label, .lw-select");
  return isOwn ? row.querySelector(".lw-row-link") : null;
}

function passClickOn(event: MouseEvent<HTMLElement>): void {
  if (getSelection()?.toString()) return;
  const { ctrlKey, metaKey, shiftKey } = event;
  const init = { bubbles: true, cancelable: true, ctrlKey, metaKey, shiftKey };
  findLink(event)?.dispatchEvent(new window.MouseEvent("click", init));
}

const middleButton = 1;

function openInNewTab(event: MouseEvent<HTMLElement>): void {
  const href = event.button === middleButton && findLink(event)?.href;
  if (href) open(href, "_blank", "noopener");
}

function preventAutoscroll(event: MouseEvent<HTMLElement>): void {
  if (event.button === middleButton && findLink(event)) event.preventDefault();
}
