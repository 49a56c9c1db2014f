import type { FieldNode } from "@listwise/core/backend";
import { toJson } from "@listwise/core/internal/data";
import { type Pages, usePages } from "@listwise/react/internal/ui";
import { useState } from "react";
import { allows } from "../filters/editor-kind.js";
import { withFieldRules } from "../filters/field-rules.js";
import { getModel, type StateResult } from "../result.js";

export interface RowOptions extends Pages {
  /** Undefined if the contract gives no way to narrow the rows by a text. */
  readonly narrow: ((text: string, isTyped: boolean) => void) | undefined;
  /** Whether the rows are not yet those of what has been typed. */
  readonly isStale: boolean;
  loadMore(): void;
}

/** The rows that a combobox offers while it is open. A list without a search is narrowed by the label. */
export function useRowOptions(list: StateResult, label: FieldNode, isOpen: boolean): RowOptions {
  const model = getModel(list);
  const request = toJson(list.request);
  const [wanted, setWanted] = useState({ request, count: 1 });
  const count = wanted.request === request ? wanted.count : 1;
  const [pages] = usePages(list, [
    { id: "", request: list.request, count: isOpen ? count : 0 },
  ]) as [Pages];

  const isSearched = model.fields.some(({ searchable }) => searchable);
  function narrow(text: string, isTyped: boolean) {
    const rules = text ? [{ path: label.path, operator: "icontains" as const, operand: text }] : [];
    list["~update"](
      ({ filter }) =>
        isSearched
          ? { search: text }
          : { filter: withFieldRules(filter, rules, { field: label, model }) },
      { typingIn: isTyped ? "search" : undefined },
    );
  }
  return {
    ...pages,
    narrow: isSearched || allows(label, "icontains") ? narrow : undefined,
    isStale: pages.isUpdating || toJson(list["~requestWith"]()) !== request,
    loadMore: () =>
      pages.hasNext && pages.status === "done" && setWanted({ request, count: count + 1 }),
  };
}
