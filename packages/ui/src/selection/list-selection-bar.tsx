"use client";

import type { AnyList } from "@listwise/core";
import { readResult } from "@listwise/react/internal/ui";
import type { ReactNode } from "react";
import { Icon } from "../icon.js";
import { type FetchedList, findTotal, type QueryResult } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import { useFocusReturn } from "../use-focus-return.js";
import type { AnySelection, ListSelection, SelectedRows } from "./use-list-selection.js";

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
export function ListSelectionBar(
  props: { list: FetchedList<AnyList, unknown> } & BarProps<AnyList, unknown>,
): ReactNode {
  const { selection, actions } = props;
  const { selected } = selection;
  return selected && <Bar list={readResult(props.list)} {...{ selection, selected, actions }} />;
}

interface OpenBarProps extends BarProps<AnyList, unknown> {
  readonly list: QueryResult;
  readonly selection: AnySelection;
  readonly selected: SelectedRows<AnyList, unknown>;
}

/** The checkbox that selects all rows of the nearest table. */
function findHeadBox({ parentElement: parent }: HTMLElement): HTMLElement | null {
  return (
    parent && (parent.querySelector<HTMLElement>(".lw-head .lw-checkbox") ?? findHeadBox(parent))
  );
}

function Bar({ list, selection, selected, actions }: OpenBarProps): ReactNode {
  const { messages, count, root } = useTexts(list);
  const bar = useFocusReturn<HTMLDivElement>(findHeadBox);
  // An estimate is not the number of rows that an action will touch.
  const known = list.totalMargin ? undefined : findTotal(list);
  const total = known === undefined ? undefined : count(known, list.totalCapped);
  const isAll = selected.kind === "matching";
  const hasOthers = total
    ? list.totalCapped || (!isAll && total.value > selected.items.length)
    : list.hasNext || list.hasPrevious;

  function describe(): string {
    if (!isAll) return messages.selected(count(selected.items.length));
    const { count: unticked = 0, areInTotal = true } = selection["~unticked"] ?? {};
    if (total && areInTotal)
      return messages.selected(count(total.value - unticked, list.totalCapped));
    return unticked > 0 ? messages.allSelectedBut(count(unticked)) : messages.allSelected;
  }

  return (
    <div ref={bar} {...root("lw-selection")}>
      <strong className="lw-selection-count" role="status">
        {describe()}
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
