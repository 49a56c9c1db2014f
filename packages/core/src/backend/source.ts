import type { ContractNode } from "../contract/nodes.js";
import type { Clock } from "./clock.js";
import type { Computed } from "./computed.js";
import type { Group, SummaryQuery } from "./summary.js";
import type { Condition, Query } from "./tree.js";

/** The options that every backend takes when a query runs. */
export interface RunOptions {
  readonly signal?: AbortSignal | undefined;
  /** The most milliseconds that a page, a count or one batch of a walk may take. Then it throws `ListTimeoutError`. */
  readonly timeoutMs?: number | undefined;
}

/** The backend's own types, which `listQuery` takes and returns. */
export interface BackendTypes {
  /** What `.where()` takes. */
  scope: unknown;
  /** What `.compile()` returns. */
  compiled: object;
  /** What `.page()` takes, first and second. */
  database: unknown;
  options: RunOptions;
}

/** The types of a backend that a repository can write to. */
export interface WritableTypes extends BackendTypes {
  /** What `add` and `update` take. */
  values: object;
  changes: object;
}

/**
 * A value for each path of `Query.select`. Null and undefined both mean that there is none.
 * The value of a `many` is a list of such rows, which hold the paths inside it.
 */
export type Row = Readonly<Record<string, unknown>>;

/**
 * Where a row holds a path of `Query.exact` once more, as text, if its value has lost digits: a
 * number in decimal, or a timestamp as `2026-03-01T10:00:00.123456Z`. A UUID or a decimal that can
 * be stored in several forms may be `[text, form]`, and a seek then has that form as `storedAs`.
 * A `ListDataError` says that no seek could find the row's place. It is thrown if a walk meets it.
 */
export function exactKey(path: string): string {
  return `${path}:exact`;
}

/** Where each row of a query with `~withTotal` may hold the number of all that match. */
export const totalKey = ":total";

/** The database, scopes and options that a query runs with. */
export interface Run<TTypes extends BackendTypes> {
  readonly scopes: readonly TTypes["scope"][];
  readonly db: TTypes["database"];
  readonly options: TTypes["options"] | undefined;
  /** Only for a backend with `scopesRelations`. */
  readonly relatedScopes?: readonly RelatedScope<TTypes["scope"]>[] | undefined;
  /** The stored values of a repository's `within`. Only for a writer with `scopeWithin`. */
  readonly within?: Row | undefined;
  /** Only for a backend with `~computes`. Not public API. */
  readonly "~computed"?: readonly Computed[] | undefined;
  /** Set for a read with a time limit. Not public API: use `options.timeoutMs`. */
  readonly "~clock"?: Clock | undefined;
}

/** A scope on a relation. Every part of a query treats the related rows that fail it as absent. */
export interface RelatedScope<TScope> {
  /** The path of a `many`, or of a nullable `one`. */
  readonly path: string;
  readonly scope: TScope;
}

/** What a backend implements, and returns from the callback of `defineSource`. */
export interface BackendDefinition<TTypes extends BackendTypes> {
  rows(query: Query, run: Run<TTypes>): Promise<readonly Row[]>;
  summarize(query: SummaryQuery, run: Run<TTypes>): Promise<readonly Group[]>;
  /** Translates the query, with every scope ANDed around it. Without it, `.compile()` is refused. */
  compile?(
    query: Query,
    scopes: readonly TTypes["scope"][],
    relatedScopes?: Run<TTypes>["relatedScopes"],
    computed?: Run<TTypes>["~computed"],
  ): TTypes["compiled"];
  /** The fields whose conditions are to arrive as `custom` ones. */
  readonly customPaths?: readonly string[];
  /** The time limit of a run that gives none. Each call is told in `options.timeoutMs` what is left of it. */
  readonly timeoutMs?: number | undefined;
  /** Whether an error means that the database has stopped a query at that limit. */
  isTimeout?(error: unknown): boolean;
  /** Whether it applies `relatedScopes`. If not, `whereRelated` is refused. */
  readonly scopesRelations?: boolean;
  /** Whether it computes aggregates and ranks. If not, a list with either is refused. Not public API. */
  readonly "~computes"?: boolean;
  /** Whether `match` tests each element of an array. If not, a list that searches one is refused. */
  readonly searchesArrays?: boolean;
  /** Gives the source's own condition for a search. It joins the scopes, and replaces the built-in matching. */
  readonly search?: ((text: string) => TTypes["scope"]) | undefined;
  /**
   * Asked when a walk ends, by a backend whose seeks pass over some values that do not fit the
   * contract, such as a null in a field that is not nullable. Gives a row with one, if any matches.
   */
  skippedRows?(query: Query, run: Run<TTypes>): Promise<readonly Row[]>;
  /** Whether this database answers several queries at once, as a pool does and a transaction does not. */
  isConcurrent?(run: Run<TTypes>): boolean;
  readonly writer?: Writer<TTypes>;
}

/**
 * Writes one row, with every scope ANDed around `where`. No value is undefined. `add` and `update`
 * say where to read the row back, with scopes that match it and no other.
 */
export interface Writer<TTypes extends BackendTypes> {
  add(values: Row, run: Run<TTypes>): Promise<Run<TTypes>>;
  /** Undefined if no row matched. */
  update(
    update: { readonly where: Condition; readonly changes: Row },
    run: Run<TTypes>,
  ): Promise<Run<TTypes> | undefined>;
  /** Whether a row matched. */
  delete(where: Condition, run: Run<TTypes>): Promise<boolean>;
  /**
   * The scope of the rows that have these stored values. A writer with this must fill `run.within`
   * in on `add`, and refuse other values on `add` and `update`. Without it, `within` is refused.
   */
  scopeWithin?(values: Row): TTypes["scope"];
}

/** The part of a contract that a backend needs. */
export interface Structure {
  readonly roots: readonly ContractNode[];
  /** Every field and relation by its path, each relation before its children. */
  readonly nodes: ReadonlyMap<string, ContractNode>;
  readonly key: readonly string[];
}
