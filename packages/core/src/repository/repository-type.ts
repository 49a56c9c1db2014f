import type { WritableTypes } from "../backend/source.js";
import type { AnyList, ListItem, ListKey } from "../contract/any-list.js";
import type { ScopablePaths, ScopeAt } from "../contract/infer-scope.js";
import type { ListInput } from "../request/infer-input.js";
import type { ListQuery } from "../run/query-types.js";
import type { StoredValues, ValuesToAdd } from "./infer-within.js";

/** A source together with a database and a scope. Made by {@link repository}. */
export interface Repository<
  TList extends AnyList,
  TTypes extends WritableTypes,
  TFixed extends PropertyKey = never,
> {
  /**
   * A repository that reads, updates and deletes only the rows that also meet this condition. A
   * write may take a row out of it. For a tenant, use `within`.
   */
  where(scope: TTypes["scope"]): Repository<TList, TTypes, TFixed>;
  /**
   * A repository of the rows with these stored values. `add` fills them in, and a write that gives
   * one another value throws `ListInputError`.
   *
   * @example
   * const mine = repository(userSource, db).within({ orgId });
   */
  within<TName extends keyof StoredValues<TTypes>>(
    values: {
      readonly [TKey in TName]: Exclude<StoredValues<TTypes>[TKey], undefined>;
    },
  ): Repository<TList, TTypes, TFixed | TName>;
  /** A repository whose items and queries lack the rows of a relation that fail this condition. */
  whereRelated<TPath extends ScopablePaths<TList["~fields"]>[keyof TList["~fields"] & string]>(
    path: TPath,
    scope: NoInfer<ScopeAt<TTypes, TPath>>,
  ): Repository<TList, TTypes, TFixed>;
  /** As `listQuery`, within the scope, and run without being given the database again. */
  query(input?: ListInput<TList>): ListQuery<TList, TTypes, true>;
  /** Throws `ListNotFoundError`. */
  get(key: ListKey<TList>): Promise<ListItem<TList>>;
  getOrNull(key: ListKey<TList>): Promise<ListItem<TList> | null>;
  exists(key: ListKey<TList>): Promise<boolean>;
  /** Inserts a row, and returns its item. */
  add(values: ValuesToAdd<TTypes, TFixed>): Promise<ListItem<TList>>;
  /** Sets the values that are not undefined, and returns the item. Throws `ListNotFoundError`. */
  update(key: ListKey<TList>, changes: TTypes["changes"]): Promise<ListItem<TList>>;
  /** Throws `ListNotFoundError`. */
  delete(key: ListKey<TList>): Promise<void>;
}
