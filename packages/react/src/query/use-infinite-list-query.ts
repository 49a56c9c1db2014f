"use client";

import type { AnyList } from "@listwise/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { type AnyListQuery, toResult } from "../any-result.js";
import type { FetchError, FetcherTypes, HookFetcher, InferTypes } from "../fetchers/types.js";
import { useWholeState } from "../state/use-list-state.js";
import { useLatest } from "../use-latest.js";
import { useArguments } from "./arguments.js";
import { createSideFetch, infiniteFetchOptions, withOldRows } from "./fetch-options.js";
import type {
  FetchOptions,
  HookArguments,
  InfiniteOptions,
  MatchingCursorList,
} from "./option-types.js";
import { pagings } from "./paging.js";
import { type InfiniteListQueryResult, type PageWithGroups, pageValues } from "./result.js";
import { useCountSource, useCounts } from "./use-counts.js";
import { useRecovery } from "./use-recovery.js";

/**
 * Fetches a cursor list page after page. `next()` appends to `items`, and leaves the URL as it is.
 *
 * @example
 * const feed = useInfiniteListQuery(trpc.feed, userFeed);
 * const more = feed.hasNext && <button onClick={feed.next}>More</button>;
 */
export function useInfiniteListQuery<
  TDef extends FetcherTypes,
  TList extends AnyList,
  TSource = never,
  const TGroups = unknown,
>(
  fetcher: HookFetcher<TDef, TSource, TList>,
  list: MatchingCursorList<TList, InferTypes<TDef, TSource, TList>>,
  ...options: HookArguments<
    FetchOptions<TList, InferTypes<TDef, TSource, TList>> &
      InfiniteOptions<InferTypes<TDef, TSource, TList>>,
    TList,
    TGroups
  >
): InfiniteListQueryResult<
  TList,
  PageWithGroups<InferTypes<TDef, TSource, TList>["output"], TList, TGroups>,
  FetchError<InferTypes<TDef, TSource, TList>>
>;
export function useInfiniteListQuery(...given: unknown[]): unknown {
  const [procedure, list, options] = useArguments(given);
  const whole = useWholeState(list, options);
  const { state, settled } = whole;
  const source = useCountSource(procedure, state.request, options);
  const fetch = infiniteFetchOptions(procedure, state.request, options, source.take);
  const query = useInfiniteQuery(withOldRows(fetch, whole.canFetch));
  const counts = useCounts(source, fetch, query);
  const { data, isPlaceholderData } = query;

  const latest = useLatest(query);
  const steps = useMemo(() => {
    // A scroll handler calls these again and again, which must not restart the fetch under way.
    const once = { cancelRefetch: false };
    return {
      next: () => void (latest.current.hasNextPage && latest.current.fetchNextPage(once)),
      previous: () =>
        void (latest.current.hasPreviousPage && latest.current.fetchPreviousPage(once)),
    };
  }, [latest]);

  const isSettled = query.isSuccess && !query.isFetching && !isPlaceholderData;
  const start = isSettled ? data?.pages[data.pageParams.indexOf(settled.cursor)] : undefined;
  useRecovery(whole, start && pagings.cursor.recovery(settled, start));

  const shown = pageValues(data?.pages[0], counts, query.error);
  const items = useMemo(() => data?.pages.flatMap((page) => page.items), [data]);
  return toResult({
    ...state,
    ...shown,
    items: items ?? shown.items,
    hasNext: query.hasNextPage,
    hasPrevious: query.hasPreviousPage,
    ...steps,
    isUpdating: whole.isTyping || isPlaceholderData,
    query,
    "~fetch": createSideFetch(procedure, options),
  } satisfies AnyListQuery);
}
