import type { AnyList, ListItem } from "../contract/any-list.js";
import type { IfEstimated } from "../contract/infer-entry.js";
import type { FromParts } from "../parts/input-parts.js";
import type { CursorPage, OffsetPage, Page } from "./page.js";

/** The page of a list. An undefined `TTotal` is the default of its pagination. */
export type PageOf<TFields, TPagination, TTotal, TItem> = (TPagination extends "cursor"
  ? CursorPage<TItem> & (TTotal extends false | undefined ? unknown : { total: number })
  : TTotal extends false
    ? OffsetPage<TItem>
    : Page<TItem>) &
  (TTotal extends object ? CappedTotal : unknown) &
  IfEstimated<
    TFields,
    {
      /** Present if `total` is an estimate, and `pages` with it. The true total is within this margin 95 times in 100. */
      totalMargin?: number;
    }
  > &
  FromParts<TFields, "page">;

/** What a page also has when its list has `total: { upTo }`. */
export interface CappedTotal {
  /** Whether more rows match than `total` says, because counting stopped at `upTo`. */
  totalCapped: boolean;
}

/** What `page()` returns for a list: `ListPage<typeof userList>`. */
export type ListPage<TList extends AnyList, TItem = ListItem<TList>> = PageOf<
  TList["~fields"],
  TList["~paging"]["pagination"],
  TList["~paging"]["total"],
  TItem
>;
