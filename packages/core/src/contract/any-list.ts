import type { Fields } from "./fields.js";
import type { Item, KeyOf, TotalOption } from "./infer-item.js";
import type { Pagination } from "./infer-paths.js";
import type { Model } from "./model.js";

/** The constraint for code that is generic over lists. */
export interface AnyList {
  readonly "~fields": Fields;
  readonly "~key": readonly string[];
  readonly "~paging": { readonly pagination: Pagination; readonly total: TotalOption | undefined };
  readonly "~model": Model;
}

export type ListItem<TList extends AnyList> = Item<TList["~fields"]>;

export type ListKey<TList extends AnyList> = KeyOf<TList["~fields"], TList["~key"][number]>;
