import type * as z from "zod";
import type { BackendTypes, Source } from "../backend/source.js";
import type { AnyList, ListInput, ListItem, ListPage } from "../contract/define-list.js";
import type {
  Plucked,
  ProjectionProblems,
  ReturnedPath,
  Selected,
} from "../contract/infer-projection.js";
import { builderOf } from "./builder.js";

/**
 * One request against one source. It is immutable, and does no I/O until it is run. `TDb` is
 * what running it takes first: the database, or nothing if a repository has given that.
 */
export interface ListQuery<
  TList extends AnyList,
  TTypes extends BackendTypes,
  TDb extends unknown[] = [db: TTypes["database"]],
> extends ProjectedQuery<TList, TTypes, ListItem<TList>, TDb> {
  where(scope: TTypes["scope"]): ListQuery<TList, TTypes, TDb>;
  /**
   * Reads and returns only these fields and relations.
   *
   * @example
   * listQuery(userSource, input).select("id", "company.name");
   */
  select<TPath extends ReturnedPath<TList["~fields"]>>(
    ...paths: [TPath, ...TPath[]]
  ): ProjectedQuery<TList, TTypes, Selected<ListItem<TList>, TPath>, TDb>;
  /** Reads one field or relation, and makes its value the item. */
  pluck<TPath extends ReturnedPath<TList["~fields"]>>(
    path: TPath,
  ): ProjectedQuery<TList, TTypes, Plucked<ListItem<TList>, TPath>, TDb>;
  /**
   * Reads only what a Zod object names, inside relations too, and parses each item with it.
   *
   * @example
   * listQuery(userSource, input).project(z.object({ company: z.object({ name: z.string() }) }));
   */
  project<TSchema extends z.core.$ZodType<unknown, Readonly<Record<string, unknown>>>>(
    schema: Unless<ProjectionProblems<TList["~fields"], z.input<TSchema>>, TSchema>,
  ): ProjectedQuery<TList, TTypes, z.output<TSchema>, TDb>;
}

/** Puts the problems in the argument's place, so that the compiler's error spells them out. */
export type Unless<TProblems, TArgument> = [TProblems] extends [never] ? TArgument : TProblems;

type RunArguments<TDb extends unknown[], TOptions> = [...TDb, options?: TOptions | undefined];

/** A query for which it is settled what is read. */
export interface ProjectedQuery<
  TList extends AnyList,
  TTypes extends BackendTypes,
  TItem,
  TDb extends unknown[] = [db: TTypes["database"]],
> {
  /** Adds the server's own condition, which nothing that the client sent can widen. */
  where(scope: TTypes["scope"]): ProjectedQuery<TList, TTypes, TItem, TDb>;
  /** Changes each item after it is read. */
  map<TMapped>(change: (item: TItem) => TMapped): ProjectedQuery<TList, TTypes, TMapped, TDb>;
  /**
   * The backend's native pieces, for running the query yourself. After a `prevCursor` they read
   * the rows nearest first, and `reversed` is true.
   */
  compile(): TTypes["compiled"] & { reversed: boolean };
  /** Reads the page, with the total and the facets if they are asked for. */
  page(...run: RunArguments<TDb, TTypes["options"]>): Promise<ListPage<TList, TItem>>;
  /** The first item of the page, or null. */
  first(...run: RunArguments<TDb, TTypes["options"]>): Promise<TItem | null>;
  /** The exact number of matching rows, whatever the paging. */
  count(...run: RunArguments<TDb, TTypes["options"]>): Promise<number>;
  /** Whether any row matches, whatever the paging. */
  exists(...run: RunArguments<TDb, TTypes["options"]>): Promise<boolean>;
  /** Every matching row, whatever the paging. */
  all(...run: RunArguments<TDb, TTypes["options"]>): Promise<TItem[]>;
  /** Every matching row, whatever the paging, read 1,000 or `batchSize` at a time. */
  iterate(
    ...run: RunArguments<TDb, TTypes["options"] & { readonly batchSize?: number }>
  ): AsyncGenerator<TItem, void, undefined>;
}

/**
 * Validates a client's input and prepares it for a source. Throws `ListInputError`.
 *
 * @example
 * const page = await listQuery(userSource, { sort: ["email"], page: 2 })
 *   .where(eq(users.orgId, orgId))
 *   .page(db);
 */
export function listQuery<TList extends AnyList, TTypes extends BackendTypes>(
  source: Source<TList, TTypes>,
  input?: NoInfer<ListInput<TList>>,
): ListQuery<TList, TTypes>;
export function listQuery(source: Source<AnyList, BackendTypes>, input?: unknown): unknown {
  return builderOf(source, input, { scopes: [] });
}
