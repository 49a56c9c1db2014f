import type { AnyList } from "../contract/define-list.js";
import type { ContractNode } from "../contract/nodes.js";
import type { Query } from "../query/tree.js";

export interface RunOptions {
  readonly signal?: AbortSignal | undefined;
}

/** The native types that a backend lends to `listQuery`. */
export interface BackendTypes {
  /** What `.where()` takes. */
  scope: unknown;
  /** What `.compile()` returns. */
  compiled: unknown;
  /** What `.page()` takes, first and second. */
  database: unknown;
  options: RunOptions;
}

/** A value for each path of `Query.select`. Null and undefined both mean that there is none. */
export type Row = Readonly<Record<string, unknown>>;

/** A query that is ready to run, and where to run it. */
export interface Statement<TTypes extends BackendTypes> {
  readonly query: Query;
  readonly compiled: TTypes["compiled"];
  readonly db: TTypes["database"];
  readonly options: TTypes["options"] | undefined;
}

export interface Backend<TTypes extends BackendTypes> {
  /** Translates the query, with every scope ANDed around it. */
  compile(query: Query, scopes: readonly TTypes["scope"][]): TTypes["compiled"];
  rows(statement: Statement<TTypes>): Promise<readonly Row[]>;
  /** Counts the matching rows, whatever the paging. */
  count(statement: Statement<TTypes>): Promise<number>;
}

/** A contract bound to the place where its rows are stored. */
export interface Source<TList extends AnyList, TTypes extends BackendTypes> {
  readonly list: TList;
  readonly backend: Backend<TTypes>;
}

/** Binds a contract to a backend. `bind` runs at once, so that a wrong binding throws at start-up. */
export function defineSource<TList extends AnyList, TTypes extends BackendTypes>(
  list: TList,
  bind: (nodes: readonly ContractNode[]) => Backend<TTypes>,
): Source<TList, TTypes> {
  return { list, backend: bind(list["~model"].roots) };
}
