"use client";

import type { AnyList } from "@listwise/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import type { TRPCClientErrorLike } from "@trpc/client";
import type { DecorateQueryProcedure } from "@trpc/tanstack-react-query";
import { useMemo } from "react";
import { useWholeState } from "../state/use-list-state.js";
import { useLatest } from "../use-latest.js";
import { infiniteFetchOptions, untypedArguments, withOldRows } from "./fetch-options.js";
import { pagings } from "./paging.js";
import type {
  FetchOptions,
  InfiniteOptions,
  ListProcedureDef,
  MatchingCursorList,
  OptionsArgument,
} from "./procedure.js";
import { type InfiniteListQueryResult, pageValues } from "./result.js";
import { useCountSource, useCounts } from "./use-counts.js";
import { useRecovery } from "./use-recovery.js";

/**
 * Fetches a cursor list page after page. `next()` appends to `items`, and leaves the URL as it is.
 *
 * @example
 * const feed = useInfiniteListQuery(trpc.feed, userFeed);
 * const more = feed.hasNext && <button onClick={feed.next}>More</button>;
 */
export function useInfiniteListQuery<TDef extends ListProcedureDef, TList extends AnyList>(
  procedure: DecorateQueryProcedure<TDef>,
  list: MatchingCursorList<TList, TDef>,
  ...options: NoInfer<OptionsArgument<FetchOptions<TList, TDef> & InfiniteOptions<TDef>>>
): InfiniteListQueryResult<TList, TDef["output"], TRPCClientErrorLike<TDef>>;
export function useInfiniteListQuery(...given: unknown[]): unknown {
  const [procedure, list, options] = untypedArguments(given);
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

  const shown = pageValues(data?.pages[0], counts);
  const items = useMemo(() => data?.pages.flatMap((page) => page.items), [data]);
  return {
    ...state,
    ...shown,
    items: items ?? shown.items,
    hasNext: query.hasNextPage,
    hasPrevious: query.hasPreviousPage,
    ...steps,
    isUpdating: whole.isTyping || isPlaceholderData,
    query,
  };
}
