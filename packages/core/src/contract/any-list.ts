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

/** One row of a list, as a client receives it: `ListItem<typeof userList>`. */
export type ListItem<TList extends AnyList> = Item<TList["~fields"]>;

/** What identifies a row: the key field's value, or an object for a composite key. */
export type ListKey<TList extends AnyList> = KeyOf<TList["~fields"], TList["~key"][number]>;
