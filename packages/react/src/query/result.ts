import type { AnyList, ListIssue, ListPage } from "@listwise/core";
import type { WithGroups } from "@listwise/core/internal/request";
import type { InfiniteData, UseInfiniteQueryResult, UseQueryResult } from "@tanstack/react-query";
import type { AnyListQuery } from "../any-result.js";
import { type AnyPage, type AnySummaries, readSummaries } from "../fetchers/any-page.js";
import { readServerIssues } from "../fetchers/server-issues.js";
import type { NarrowingSetters } from "../state/setters.js";
import type { ListState, ListValues } from "../state/use-list-state.js";

/**
 * What `useListQuery` and `useSuspenseListQuery` return. Until the first page arrives, `items`,
 * `facets`, `stats` and `groups` are empty, and `total` and `pages` are 0.
 */
export type ListQueryResult<
  TList extends AnyList,
  TPage = ListPage<TList>,
  TQuery = UseQueryResult<TPage, unknown>,
> = ListState<TList> &
  Shown<TPage, Counted | "page" | "pages" | "offset" | "nextCursor" | "prevCursor"> &
  Steps & { limit: number; query: TQuery };

/** What `useInfiniteListQuery` returns. */
export type InfiniteListQueryResult<
  TList extends AnyList,
  TPage = ListPage<TList>,
  TError = unknown,
> = ListValues<TList> &
  NarrowingSetters<TList> &
  Shown<TPage, Counted> &
  Steps & { query: UseInfiniteQueryResult<InfiniteData<TPage>, TError> };

/** Until the first page arrives, none of the groups is there. */
export type PageWithGroups<TPage, TList extends AnyList, TGroups> = WithGroups<
  TPage,
  TList["~fields"],
  TGroups,
  true
>;

type Counted = "items" | "total" | "totalCapped" | keyof AnySummaries;

type Shown<TPage, TKey> = Required<Pick<TPage, TKey & keyof TPage>> &
  Pick<TPage, "totalMargin" & keyof TPage> & {
    /** Whether the rows are still those of an earlier input, because of typing or a fetch. */
    isUpdating: boolean;
    readonly "~any": AnyListQuery;
  } & FetchStatus;

interface FetchStatus {
  /** Why the server refused the request, if `query.error` carries a list's issues. */
  serverIssues: readonly ListIssue[];
  /** With `counts: "deferred"`, whether the total and the summaries are still those of an earlier filter. */
  isCounting: boolean;
  /** With `counts: "deferred"`, why they could not be fetched, or null. */
  countError: unknown;
}

interface Steps {
  hasNext: boolean;
  hasPrevious: boolean;
  /** Does nothing at the end. */
  next(): void;
  /** Does nothing at the start. */
  previous(): void;
}

const noItems: unknown[] = [];

/** Deferred counts. */
export interface Counts {
  /** The latest page that has counts. */
  readonly page: AnyPage | undefined;
  /** False while that is the page of an earlier filter. */
  readonly isCurrent: boolean;
  readonly error: unknown;
}

export function pageValues(
  page: AnyPage | undefined,
  counts: Counts | undefined,
  error: unknown,
): Required<Pick<AnyPage, Counted>> & Pick<AnyPage, "totalMargin"> & FetchStatus {
  const counted = counts ? counts.page : page;
  return {
    items: page?.items ?? noItems,
    total: counted?.total ?? 0,
    totalCapped: counted?.totalCapped ?? false,
    ...(counted?.totalMargin && { totalMargin: counted.totalMargin }),
    ...readSummaries(counted),
    serverIssues: readServerIssues(error),
    isCounting: !!counts && !counts.isCurrent && !counts.error,
    countError: counts?.error ?? null,
  };
}
