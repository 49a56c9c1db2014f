import type { AnyList } from "@listwise/core";
import type { PlainObject } from "@listwise/core/internal/data";
import type { DataTag, InfiniteData, QueryFunction, QueryKey } from "@tanstack/react-query";
import type { TRPCClientErrorLike } from "@trpc/client";
import type { DecorateQueryProcedure } from "@trpc/tanstack-react-query";
import { createScreen } from "../state/screen.js";
import { ownParams } from "../url/own-params.js";
import { type SearchParams, toSearchParams } from "../url/search-params.js";
import {
  fetchOptions,
  type HookOptions,
  infiniteFetchOptions,
  untypedArguments,
} from "./fetch-options.js";
import type {
  FetchOptions,
  InfiniteOptions,
  ListProcedureDef,
  Matching,
  MatchingCursorList,
  PagedOptions,
} from "./procedure.js";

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
export function listQueryOptions<TDef extends ListProcedureDef, TList extends AnyList>(
  procedure: DecorateQueryProcedure<TDef>,
  list: Matching<TList, TDef>,
  options: NoInfer<FetchOptions<TList, TDef> & PagedOptions<TDef> & AtUrl>,
): {
  queryKey: DataTag<QueryKey, TDef["output"], TRPCClientErrorLike<TDef>>;
  queryFn: QueryFunction<TDef["output"]>;
};
export function listQueryOptions(...given: unknown[]): unknown {
  const [procedure, list, options] = untypedArguments(given);
  return fetchOptions(procedure, createRequest(list, options), options);
}

/** The same for `useInfiniteListQuery`, to give to `prefetchInfiniteQuery`. */
export function infiniteListQueryOptions<TDef extends ListProcedureDef, TList extends AnyList>(
  procedure: DecorateQueryProcedure<TDef>,
  list: MatchingCursorList<TList, TDef>,
  options: NoInfer<FetchOptions<TList, TDef> & InfiniteOptions<TDef> & AtUrl>,
): {
  queryKey: DataTag<
    QueryKey,
    InfiniteData<TDef["output"], string | null>,
    TRPCClientErrorLike<TDef>
  >;
  queryFn: QueryFunction<TDef["output"], QueryKey, string | null>;
  initialPageParam: string | null;
  getNextPageParam(page: TDef["output"]): string | null;
};
export function infiniteListQueryOptions(...given: unknown[]): unknown {
  const [procedure, list, options] = untypedArguments(given);
  return infiniteFetchOptions(procedure, createRequest(list, options), options);
}

function createRequest({ "~model": model }: AnyList, options: HookOptions): PlainObject {
  const { url, searchParams } = options;
  const prefix = typeof url === "object" ? url.prefix : "";
  const params = url === false ? "" : ownParams([...toSearchParams(searchParams)], model, prefix);
  const screen = createScreen(model, options);
  return screen.request(screen.read(params).input);
}
