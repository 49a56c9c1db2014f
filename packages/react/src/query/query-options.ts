import type { AnyList } from "@listwise/core";
import type { DataTag, InfiniteData, QueryFunction, QueryKey } from "@tanstack/react-query";
import { findClassicPath } from "../fetchers/classic-client.js";
import type { FetchError, Fetcher, FetcherTypes, InferTypes } from "../fetchers/types.js";
import { createRequest } from "../url/read-list-request.js";
import type { SearchParams } from "../url/search-params.js";
import { type Arguments, readArguments } from "./arguments.js";
import { fetchOptions, infiniteFetchOptions } from "./fetch-options.js";
import type {
  FetchOptions,
  InfiniteOptions,
  Matching,
  MatchingCursorList,
  PagedOptions,
} from "./option-types.js";

interface AtUrl {
  readonly searchParams: SearchParams;
}

/**
 * The query that `useListQuery` makes at a URL, for prefetching on a server or in a route loader.
 * Give it the same options as the hook.
 *
 * @example
 * await queryClient.prefetchQuery(listQueryOptions(trpc.users, userList, { searchParams }));
 */
export function listQueryOptions<TDef extends FetcherTypes, TList extends AnyList, TSource = never>(
  fetcher: Fetcher<TDef, TSource, TList>,
  list: Matching<TList, InferTypes<TDef, TSource, TList>>,
  options: NoInfer<
    FetchOptions<TList, InferTypes<TDef, TSource, TList>> &
      PagedOptions<InferTypes<TDef, TSource, TList>> &
      AtUrl
  >,
): {
  queryKey: DataTag<
    QueryKey,
    InferTypes<TDef, TSource, TList>["output"],
    FetchError<InferTypes<TDef, TSource, TList>>
  >;
  queryFn: QueryFunction<InferTypes<TDef, TSource, TList>["output"]>;
};
export function listQueryOptions(...given: unknown[]): unknown {
  const [procedure, list, options] = readMakerArguments(given);
  return fetchOptions(procedure, createRequest(list, options), options);
}

/**
 * The query that `useInfiniteListQuery` makes at a URL, for `prefetchInfiniteQuery`. Give it the
 * same options as the hook.
 */
export function infiniteListQueryOptions<
  TDef extends FetcherTypes,
  TList extends AnyList,
  TSource = never,
>(
  fetcher: Fetcher<TDef, TSource, TList>,
  list: MatchingCursorList<TList, InferTypes<TDef, TSource, TList>>,
  options: NoInfer<
    FetchOptions<TList, InferTypes<TDef, TSource, TList>> &
      InfiniteOptions<InferTypes<TDef, TSource, TList>> &
      AtUrl
  >,
): {
  queryKey: DataTag<
    QueryKey,
    InfiniteData<InferTypes<TDef, TSource, TList>["output"], string | null>,
    FetchError<InferTypes<TDef, TSource, TList>>
  >;
  queryFn: QueryFunction<InferTypes<TDef, TSource, TList>["output"], QueryKey, string | null>;
  initialPageParam: string | null;
  getNextPageParam(page: InferTypes<TDef, TSource, TList>["output"]): string | null;
};
export function infiniteListQueryOptions(...given: unknown[]): unknown {
  const [procedure, list, options] = readMakerArguments(given);
  return infiniteFetchOptions(procedure, createRequest(list, options), options);
}

/** The classic client is in React's context, which only a hook can read. */
function readMakerArguments(given: unknown[]): Arguments {
  const path = findClassicPath(given[0])?.join(".");
  if (path === undefined) return readArguments(given);
  throw new TypeError(
    `Only a hook can fetch through api.${path}. Pass utils.${path} from api.useUtils(), or helpers.${path} from createServerSideHelpers().`,
  );
}
