import type { OpenRow } from "@listwise/react/internal/ui";
import type { ElementType, MouseEvent, ReactNode, Ref } from "react";
import type { Column } from "../columns/columns.js";
import { noForm } from "../no-form.js";
import { followPlainClick } from "../plain-click.js";
import type { AnySelection } from "../selection/use-list-selection.js";
import { Text } from "../text/text.js";
import { CellValue, describeCell } from "./cell-value.js";
import { cellProps, selectCellProps, type TableContext } from "./table-context.js";

export interface RowOptions<TItem> {
  /** Makes the first cell a link, and the whole row its target. */
  readonly rowHref?: ((item: TItem) => string) | undefined;
  /** Your router's link, for `rowHref`. */
  readonly linkComponent?:
    | ElementType<{ href: string; className: string; children: ReactNode }>
    | undefined;
  /** Makes the first cell a button, and the whole row its target. */
  readonly onRowClick?: ((item: TItem) => void) | undefined;
  /** A row's card, which is shown where the table is narrow. With `false` it stays a table. */
  readonly card?: ((item: TItem) => ReactNode) | false | undefined;
}

export interface RowContext extends TableContext, RowOptions<unknown> {
  /** Set if a row can open in a panel. */
  readonly openRow?: Pick<OpenRow, "key" | "open"> | undefined;
}

interface TableRowProps extends RowContext {
  readonly item: unknown;
  readonly rowKey: string;
  readonly index: number;
  readonly isInSection?: boolean;
  readonly measure?: Ref<HTMLTableRowElement> | undefined;
}

export function TableRow(props: TableRowProps): ReactNode {
  const { item, index, columns, selection, texts, rowHref, openRow } = props;
  const isSelected = selection?.has(item);
  const toggle = (given: AnySelection, isRange: boolean) =>
    given["~toggle"] ? given["~toggle"](item, isRange) : given.set([item], !isSelected);
  return (
    <tr
      ref={props.measure}
      className="lw-row"
      aria-rowindex={props.isInSection ? undefined : index + 2}
      data-index={index}
      data-key={props.rowKey}
      data-selected={isSelected ? "" : undefined}
      data-target={isTarget(props) ? "" : undefined}
      aria-current={openRow?.key === props.rowKey || undefined}
      onClick={isTarget(props) ? passClickOn : undefined}
      onAuxClick={rowHref && openInNewTab}
      onMouseDown={rowHref && preventAutoscroll}
    >
      {selection && (
        <td {...selectCellProps(props)}>
          <input
            type="checkbox"
            className="lw-checkbox"
            aria-label={texts.messages.selectRow(nameRow(props))}
            checked={isSelected}
            disabled={selection["~isLocked"]}
            form={noForm}
            onChange={({ nativeEvent }) => toggle(selection, Object(nativeEvent).shiftKey)}
            suppressHydrationWarning
          />
        </td>
      )}
      {props.isCards ? (
        <Card {...props} />
      ) : (
        columns.map((column, at) => (
          <td
            key={column.id}
            {...cellProps(column)}
            title={column.cell ? undefined : describeCell(item, column, texts) || undefined}
            suppressHydrationWarning
          >
            {at === 0 ? (
              <RowLink {...props}>{showValue(column, props)}</RowLink>
            ) : (
              showValue(column, props)
            )}
          </td>
        ))
      )}
    </tr>
  );
}

/** The text of its first cell, or else its key. */
export function nameRow({
  item,
  rowKey,
  columns: [first],
  texts,
}: Pick<TableRowProps, "item" | "rowKey" | "columns" | "texts">): string {
  return (first && describeCell(item, first, texts)) || rowKey;
}

function isTarget({ rowHref, onRowClick, openRow }: RowContext): boolean {
  return !!(rowHref ?? onRowClick ?? openRow);
}

function showValue(column: Column, { item, list, texts }: TableRowProps): ReactNode {
  return <CellValue item={item} column={column} search={list.request.search} texts={texts} />;
}

function RowLink({ children, ...props }: TableRowProps & { children: ReactNode }): ReactNode {
  const { item, rowHref, onRowClick, openRow, linkComponent: Link = "a" } = props;
  if (!isTarget(props)) return children;
  const link = { className: "lw-row-link", children };
  if (rowHref && !openRow) return <Link {...link} href={rowHref(item)} />;
  function act() {
    openRow?.open(item);
    onRowClick?.(item);
  }
  if (rowHref) return <a {...link} href={rowHref(item)} onClick={followPlainClick(act)} />;
  return <button {...link} type="button" onClick={act} />;
}

/** The first column as a title, and the others by name. */
function Card(props: TableRowProps): ReactNode {
  const { card, item } = props;
  const [first, ...others] = props.columns;
  if (card) {
    // The app's card may hold controls, which a link cannot.
    return (
      <td className="lw-cell lw-card" data-own="">
        {isTarget(props) && (
          <RowLink {...props}>
            <Text className="lw-hidden">{nameRow(props)}</Text>
          </RowLink>
        )}
        {card(item)}
      </td>
    );
  }
  return (
    <td className="lw-cell lw-card">
      <div className="lw-card-title">
        <RowLink {...props}>{first && showValue(first, props)}</RowLink>
      </div>
      {others.length > 0 && (
        <dl className="lw-card-fields">
          {others.map((column) => (
            <div key={column.id}>
              <dt>{column.header}</dt>
              <dd>{showValue(column, props)}</dd>
            </div>
          ))}
        </dl>
      )}
    </td>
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
