"use client";

import type { AnyList } from "@listwise/core";
import type { ReactNode } from "react";
import { Icon } from "../icon.js";
import { type FetchedList, findTotal, toQuery } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import type { ListSelection, SelectedRows } from "./use-list-selection.js";

/** Renders the buttons for a selection. Call `clear` once an action is done. */
export type SelectionActions<TList extends AnyList, TItem> = (
  selected: SelectedRows<TList, TItem>,
  clear: () => void,
) => ReactNode;

interface BarProps<TList extends AnyList, TItem> {
  readonly selection: ListSelection<TList, TItem>;
  readonly actions: SelectionActions<TList, TItem>;
}

/** While rows are selected, shows how many, offers all that match, and holds your actions. */
export function ListSelectionBar<TList extends AnyList, TItem>(
  props: { readonly list: FetchedList<TList, TItem> } & NoInfer<BarProps<TList, TItem>>,
): ReactNode;
export function ListSelectionBar(props: { list: unknown }): ReactNode {
  const { selection, actions } = props as typeof props & BarProps<AnyList, unknown>;
  const list = toQuery(props.list);
  const { messages, count, root } = useTexts(list);
  const { selected } = selection;
  if (!selected) return null;

  const known = list.isUpdating ? undefined : findTotal(list);
  const total = known === undefined ? undefined : count(known, list.totalCapped);
  const size = selected.kind === "items" ? count(selected.items.length) : total;
  const isAll = selected.kind === "matching";
  const hasOthers = total
    ? list.totalCapped || total.value > Number(size?.value)
    : list.hasNext || list.hasPrevious;
  return (
    <div {...root("lw-selection")}>
      <strong className="lw-selection-count" role="status">
        {size ? messages.selected(size) : messages.allSelected}
      </strong>
      {/* One button, which keeps the focus as it changes. */}
      {(isAll || hasOthers) && (
        <button
          type="button"
          className="lw-button"
          data-variant="link"
          onClick={isAll ? selection.clear : selection.selectMatching}
        >
          {isAll ? messages.clearSelection : messages.selectAll(total)}
        </button>
      )}
      <div className="lw-actions">{actions(selected, selection.clear)}</div>
      {!isAll && (
        <button
          type="button"
          className="lw-button"
          data-variant="ghost"
          aria-label={messages.clearSelection}
          onClick={selection.clear}
        >
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}
