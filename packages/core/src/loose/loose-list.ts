import type { AnyList } from "../contract/any-list.js";
import type { Fields } from "../contract/fields.js";
import type { LooseMark, WithEstimate } from "../contract/infer-entry.js";
import type { TotalOption } from "../contract/infer-item.js";
import type { Pagination } from "../contract/infer-paths.js";
import type { ListOptions } from "../contract/model.js";
import { createList } from "../list/define-list.js";
import type { List, Paging } from "../list/list.js";
import { looseModel } from "./loose-model.js";

/**
 * A list for prototypes and internal tools. Clients can filter and sort by **every** column or
 * path that `fields` does not declare, and all of those are returned. Without a `key`, it is the
 * table's primary key or the document's `_id`.
 *
 * @example
 * const userList = looseList({
 *   fields: { passwordHash: field(z.string(), { filter: false, hidden: true }) },
 * });
 */
export function looseList<
  TFields extends Fields = Record<never, never>,
  TPagination extends Pagination = "offset",
  TTotal extends TotalOption | undefined = undefined,
  const TKey extends string = string,
  TEstimate extends boolean = false,
>(
  options?: Partial<ListOptions<TFields, TKey>> & Paging<TPagination, TTotal, TEstimate>,
): List<
  WithEstimate<NoInfer<TFields> & LooseMark, NoInfer<TEstimate>>,
  NoInfer<TPagination>,
  NoInfer<TTotal>,
  NoInfer<TKey>
>;
export function looseList(options: Partial<ListOptions> = {}): AnyList {
  return createList({ fields: {}, key: [], ...options }, looseModel);
}
