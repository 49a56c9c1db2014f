"use client";

import type { AnyList } from "@listwise/core";
import {
  type UseQueryResult,
  type UseSuspenseQueryResult,
  useQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import { useDeferredValue } from "react";
import type { FetchError, FetcherTypes, HookFetcher, InferTypes } from "../fetchers/types.js";
import { useWholeState } from "../state/use-list-state.js";
import { useStable } from "../use-stable.js";
import { useArguments } from "./arguments.js";
import { fetchOptions, withOldRows } from "./fetch-options.js";
import type { FetchOptions, HookArguments, Matching, PagedOptions } from "./option-types.js";
import type { ListQueryResult, PageWithGroups } from "./result.js";
import { useCountSource, useCounts } from "./use-counts.js";
import { usePage } from "./use-page.js";

/**
 * Fetches a list through a tRPC procedure or another fetcher, and keeps its filter, sort and page in the URL.
 *
 * @example
 * const list = useListQuery(trpc.users, userList);
 * const showActive = () => list.setFilter("status", { in: ["active"] });
 */
export function useListQuery<
  TDef extends FetcherTypes,
  TList extends AnyList,
  TSource = never,
  const TGroups = unknown,
>(
  fetcher: HookFetcher<TDef, TSource, TList>,
  list: Matching<TList, InferTypes<TDef, TSource, TList>>,
  ...options: HookArguments<
    FetchOptions<TList, InferTypes<TDef, TSource, TList>> &
      PagedOptions<InferTypes<TDef, TSource, TList>>,
    TList,
    TGroups
  >
): ListQueryResult<
  TList,
  PageWithGroups<InferTypes<TDef, TSource, TList>["output"], TList, TGroups>,
  UseQueryResult<
    InferTypes<TDef, TSource, TList>["output"],
    FetchError<InferTypes<TDef, TSource, TList>>
  >
>;
export function useListQuery(...given: unknown[]): unknown {
  const args = useArguments(given);
  const [procedure, list, options] = args;
  const whole = useWholeState(list, options);
  const source = useCountSource(procedure, whole.state.request, options);
  const fetch = fetchOptions(procedure, whole.state.request, options, source.take);
  const query = useQuery(withOldRows(fetch, whole.canFetch));
  const counts = useCounts(source, fetch, query);
  return usePage(args, whole, { query, counts, isCurrent: !query.isPlaceholderData });
}

type NotInSuspense = "enabled" | "throwOnError" | "placeholderData";

/** Like {@link useListQuery}, but suspends until its first page has arrived, and only then. */
export function useSuspenseListQuery<
  TDef extends FetcherTypes,
  TList extends AnyList,
  TSource = never,
  const TGroups = unknown,
>(
  fetcher: HookFetcher<TDef, TSource, TList>,
  list: Matching<TList, InferTypes<TDef, TSource, TList>>,
  ...options: HookArguments<
    FetchOptions<TList, InferTypes<TDef, TSource, TList>> &
      PagedOptions<InferTypes<TDef, TSource, TList>, NotInSuspense>,
    TList,
    TGroups
  >
): ListQueryResult<
  TList,
  PageWithGroups<InferTypes<TDef, TSource, TList>["output"], TList, TGroups>,
  UseSuspenseQueryResult<
    InferTypes<TDef, TSource, TList>["output"],
    FetchError<InferTypes<TDef, TSource, TList>>
  >
>;
export function useSuspenseListQuery(...given: unknown[]): unknown {
  const args = useArguments(given);
  const [procedure, list, options] = args;
  const whole = useWholeState(list, options);
  const wanted = useStable({ request: whole.state.request, input: options.input });
  // React waits for the new page in the background, and keeps the old one meanwhile.
  const shown = useDeferredValue(wanted);
  const shownOptions = { ...options, input: shown.input };
  const source = useCountSource(procedure, shown.request, shownOptions);
  const fetch = fetchOptions(procedure, shown.request, shownOptions, source.take);
  const query = useSuspenseQuery(fetch);
  const counts = useCounts(source, fetch, query);
  return usePage(args, whole, { query, counts, isCurrent: shown === wanted });
}
