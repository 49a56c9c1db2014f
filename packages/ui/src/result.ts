import type { AnyList, ListInput, ListIssue } from "@listwise/core";
import type { Model } from "@listwise/core/internal/contract";
import type { PlainObject } from "@listwise/core/internal/data";
import { pickRowChoice, type RowChoiceKey } from "@listwise/core/internal/request";
import type { AllSetters, AnyListResult, ListResult, SideFetch } from "@listwise/react/internal/ui";

/** The result of one of the hooks that fetch. */
export interface FetchedList<TList extends AnyList, TItem> extends ListResult<TList> {
  readonly items: readonly TItem[];
  readonly query: object;
}

/** The result of any hook, without the contract's types. `useListState` gives nothing that is fetched. */
export interface StateResult extends AnyListResult, AllSetters, Partial<Summaries> {
  readonly request: PlainObject & { readonly timeZone?: string };
  readonly issues: readonly ListIssue[];
  href(changes: object): string;
  readonly "~fetch"?: SideFetch;
  readonly "~fixedFilter": PlainObject;
  /** The request for the input with these changes. Unlike `request`, it has what is still being typed. */
  "~requestWith"(changes?: object): PlainObject;
}

export interface Summaries {
  readonly facets: Record<string, { value: unknown; label?: string | null; count: number }[]>;
  readonly truncatedFacets: readonly string[];
  readonly stats: Record<string, Record<string, unknown>>;
}

export interface QueryResult extends StateResult {
  readonly items: readonly unknown[];
  readonly total: number;
  readonly totalCapped: boolean;
  readonly page?: number;
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
  readonly isUpdating: boolean;
  readonly isCounting: boolean;
  readonly countError: unknown;
  readonly query: {
    readonly data?: { readonly offset?: number };
    readonly error: { readonly message: string } | null;
    readonly isError: boolean;
    readonly isFetching: boolean;
    /** The browser is offline, and the request waits. */
    readonly isPaused: boolean;
    /** Only an infinite list has these. */
    readonly isFetchingNextPage?: boolean;
    readonly isFetchNextPageError?: boolean;
    refetch(): unknown;
  };
}

// The two casts are safe because the hooks return all of these, whatever their types leave out.

export function toState(list: unknown): StateResult {
  return list as StateResult;
}

export function toQuery(list: unknown): QueryResult {
  return list as QueryResult;
}

export function getModel(list: AnyListResult): Model {
  return list["~list"]["~model"];
}

export function getTimeZone(list: StateResult): string {
  return list.request.timeZone ?? getModel(list).timeZone;
}

export function isInfinite({ query }: QueryResult): boolean {
  return "fetchNextPage" in query;
}

/** Undefined while the list has no total to show. */
export function findTotal(list: QueryResult): number | undefined {
  const isKnown = getModel(list).total && list.query.data && !list.isCounting && !list.countError;
  return isKnown ? list.total : undefined;
}

/** The part of a list's request that chooses its rows, with the screen's defaults and fixed filter. */
export type RowChoice<TList extends AnyList = AnyList> = Pick<
  ListInput<TList>,
  keyof ListInput<TList> & RowChoiceKey
>;

/** Changes as soon as the user asks for other rows, also by the fetcher's own input. */
export function getRowsKey(list: StateResult): unknown {
  return list["~fetch"]?.(pickRowChoice(list["~requestWith"]())).queryKey;
}

/** The paths of the required fields that are not narrowed yet. Nothing is fetched while there is one. */
export function findRequired({ issues }: StateResult): string[] {
  return issues.flatMap(({ code, path }) => (code === "required" ? path.slice(1).join(".") : []));
}
