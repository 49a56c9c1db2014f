import type { AnyList } from "@listwise/core";
import type { PathWith, Relation } from "@listwise/core/internal/contract";
import type { ReactNode } from "react";
import type { ListColumn } from "./columns/columns.js";
import type { FilterOptions } from "./filters/list-filters.js";
import type { SelectionActions } from "./selection/list-selection-bar.js";
import type { StorageOptions } from "./storage/use-settings.js";
import type { TableOptions } from "./table/list-table.js";
import type { ListTextProps } from "./text/settings.js";
import type { ListTab, TabOptions } from "./views/use-tabs.js";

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
    StorageOptions,
    TabOptions<ListTab<TList>>,
    ListTextProps<NodePath<TList["~fields"]>> {
  /** By default they come from the contract. */
  readonly columns?: readonly ListColumn<TList, TItem>[] | undefined;
  /** Gives the rows checkboxes, and renders the buttons for those that are selected. */
  readonly actions?: SelectionActions<TList, TItem> | undefined;
  /** A route that answers with `csvResponse`. It adds the Export link. */
  readonly exportUrl?: string | undefined;
  /** The fields that the user may group by. By default, all that have `group` and a filter. */
  readonly groupFields?: readonly PathWith<TList["~fields"], "group">[] | undefined;
  /** Opens a row in a side panel, and renders what that shows. */
  readonly detail?: ((item: TItem) => ReactNode) | undefined;
  /** Goes at the end of the toolbar. */
  readonly toolbar?: ReactNode;
  readonly className?: string | undefined;
}

/** `TResult` is what the hook returns. */
export interface Slots<TResult, TItem> {
  /** Goes between the toolbar and the table. */
  readonly header?: ReactNode | ((list: TResult) => ReactNode);
  /** Takes the table's place while there are rows. `open` shows one in the `detail` panel. */
  readonly body?: ((list: TResult, open: (item: TItem) => void) => ReactNode) | undefined;
}
