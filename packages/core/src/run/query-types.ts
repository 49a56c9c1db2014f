import type * as z from "zod";
import type { BackendTypes } from "../backend/source.js";
import type { AnyList, ListItem } from "../contract/any-list.js";
import type {
  Plucked,
  ProjectionProblems,
  ReturnedPaths,
  Selected,
} from "../contract/infer-projection.js";
import type { ScopablePaths, ScopeAt } from "../contract/infer-scope.js";
import type { Unless } from "../data/type-operators.js";
import type { WithGroups } from "../parts/groups/asked.js";
import type { ListPage } from "../request/infer-page.js";

/**
 * One request against one source. It is immutable, and does no I/O until it is run. A repository's
 * is connected, and so is run without being given a database.
 */
export interface ListQuery<
  TList extends AnyList,
  TTypes extends BackendTypes,
  TConnected extends boolean = false,
  TGroups = unknown,
> extends ProjectedQuery<TList, TTypes, ListItem<TList>, TConnected, TGroups> {
  where(scope: TTypes["scope"]): ListQuery<TList, TTypes, TConnected, TGroups>;
  whereRelated<TPath extends ScopablePaths<TList["~fields"]>[keyof TList["~fields"] & string]>(
    path: TPath,
    scope: NoInfer<ScopeAt<TTypes, TPath>>,
  ): ListQuery<TList, TTypes, TConnected, TGroups>;
  /**
   * Reads and returns only these fields and relations.
   *
   * @example
   * listQuery(userSource, input).select("id", "company.name");
   */
  select<TPath extends ReturnedPaths<TList["~fields"]>[keyof TList["~fields"] & string]>(
    ...paths: [TPath, ...TPath[]]
  ): ProjectedQuery<TList, TTypes, Selected<ListItem<TList>, TPath>, TConnected, TGroups>;
  /** Reads one field or relation, and makes its value the item. */
  pluck<TPath extends ReturnedPaths<TList["~fields"]>[keyof TList["~fields"] & string]>(
    path: TPath,
  ): ProjectedQuery<TList, TTypes, Plucked<ListItem<TList>, TPath>, TConnected, TGroups>;
  /**
   * Reads only what a Zod object names, inside relations too, and parses each item with it.
   *
   * @example
   * listQuery(userSource, input).project(z.object({ company: z.object({ name: z.string() }) }));
   */
  project<TSchema extends z.core.$ZodType<unknown, Readonly<Record<string, unknown>>>>(
    schema: Unless<ProjectionProblems<TList["~fields"], z.input<TSchema>>, TSchema>,
  ): ProjectedQuery<TList, TTypes, z.output<TSchema>, TConnected, TGroups>;
}

type RunArguments<
  TTypes extends BackendTypes,
  TConnected,
  TMore = unknown,
> = TConnected extends true
  ? [options?: TTypes["options"] & TMore]
  : [db: TTypes["database"], options?: TTypes["options"] & TMore];

/** A query whose selection is fixed, so that `select`, `pluck` and `project` no longer apply. */
export interface ProjectedQuery<
  TList extends AnyList,
  TTypes extends BackendTypes,
  TItem,
  TConnected extends boolean = false,
  TGroups = unknown,
> {
  /** Adds the server's own condition, which nothing that the client sent can widen. */
  where(scope: TTypes["scope"]): ProjectedQuery<TList, TTypes, TItem, TConnected, TGroups>;
  /**
   * Hides the rows of a relation that fail a condition: from items, filters, search, sorts and facets.
   *
   * @example
   * listQuery(userSource, input).whereRelated("posts", eq(posts.orgId, orgId));
   */
  whereRelated<TPath extends ScopablePaths<TList["~fields"]>[keyof TList["~fields"] & string]>(
    path: TPath,
    scope: NoInfer<ScopeAt<TTypes, TPath>>,
  ): ProjectedQuery<TList, TTypes, TItem, TConnected, TGroups>;
  /** Changes each item after it is read. */
  map<TMapped>(
    change: (item: TItem) => TMapped,
  ): ProjectedQuery<TList, TTypes, TMapped, TConnected, TGroups>;
  /**
   * The backend's native pieces, for running the query yourself. After a `prevCursor` they read
   * the rows nearest first, and `reversed` is true.
   */
  compile(): TTypes["compiled"] & { reversed: boolean };
  /** Reads the page, with the total and the facets if they are asked for. */
  page(
    ...run: RunArguments<TTypes, TConnected>
  ): Promise<WithGroups<ListPage<TList, TItem>, TList["~fields"], TGroups>>;
  /** The first item of the page, or null. */
  first(...run: RunArguments<TTypes, TConnected>): Promise<TItem | null>;
  /** The exact number of matching rows, whatever the paging. */
  count(...run: RunArguments<TTypes, TConnected>): Promise<number>;
  /** Whether any row matches, whatever the paging. */
  exists(...run: RunArguments<TTypes, TConnected>): Promise<boolean>;
  /** Every matching row, whatever the paging. */
  all(...run: RunArguments<TTypes, TConnected>): Promise<TItem[]>;
  /** Every matching row, whatever the paging, read 1,000 or `batchSize` at a time. */
  iterate(
    ...run: RunArguments<TTypes, TConnected, { readonly batchSize?: number }>
  ): AsyncGenerator<TItem, void, undefined>;
}
