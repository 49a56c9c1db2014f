import type { AnyList } from "@listwise/core";
import type { PlainObject } from "@listwise/core/internal";
import type { DataTag, InfiniteData, QueryFunction, QueryKey } from "@tanstack/react-query";
import type { DecorateQueryProcedure } from "@trpc/tanstack-react-query";
import { screenOf } from "../state/screen.js";
import { ownParams } from "../url/own-params.js";
import {
  argumentsOf,
  fetchOptions,
  type HookOptions,
  infiniteFetchOptions,
} from "./fetch-options.js";
import type {
  ErrorOf,
  FetchOptions,
  InfiniteOptions,
  ListProcedureDef,
  Matching,
  MatchingCursorList,
  PagedOptions,
} from "./procedure.js";

interface AtUrl {
  /** The page's query string, or its parameters as a router gives them. */
  readonly searchParams: string | URLSearchParams | Readonly<PlainObject>;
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
  queryKey: DataTag<QueryKey, TDef["output"], ErrorOf<TDef>>;
  queryFn: QueryFunction<TDef["output"]>;
};
export function listQueryOptions(...given: unknown[]): unknown {
  const [procedure, list, options] = argumentsOf(given);
  return fetchOptions(procedure, requestOf(list, options), options);
}

/** The same for `useInfiniteListQuery`, to give to `prefetchInfiniteQuery`. */
export function infiniteListQueryOptions<TDef extends ListProcedureDef, TList extends AnyList>(
  procedure: DecorateQueryProcedure<TDef>,
  list: MatchingCursorList<TList, TDef>,
  options: NoInfer<FetchOptions<TList, TDef> & InfiniteOptions<TDef> & AtUrl>,
): {
  queryKey: DataTag<QueryKey, InfiniteData<TDef["output"], string | null>, ErrorOf<TDef>>;
  queryFn: QueryFunction<TDef["output"], QueryKey, string | null>;
  initialPageParam: string | null;
  getNextPageParam(page: TDef["output"]): string | null;
};
export function infiniteListQueryOptions(...given: unknown[]): unknown {
  const [procedure, list, options] = argumentsOf(given);
  return infiniteFetchOptions(procedure, requestOf(list, options), options);
}

function requestOf(
  { "~model": model }: AnyList,
  options: HookOptions & Partial<AtUrl>,
): PlainObject {
  const { url, searchParams = "" } = options;
  const prefix = typeof url === "object" ? url.prefix : "";
  const params = url === false ? "" : ownParams(pairsOf(searchParams), model, prefix);
  const screen = screenOf(model, options);
  return screen.request(screen.read(params).input);
}

function pairsOf(params: AtUrl["searchParams"]): string[][] {
  if (typeof params === "string" || params instanceof URLSearchParams) {
    return [...new URLSearchParams(params)];
  }
  // TanStack Router parses each value that is JSON, such as `filter`.
  return Object.entries(params).flatMap(([key, value = []]) =>
    [value].flat().map((item) => [key, typeof item === "string" ? item : JSON.stringify(item)]),
  );
}
