import type { AnyList } from "@listwise/core";
import { type PlainObject, toJson } from "@listwise/core/internal/data";
import { isCursorRefusal } from "@listwise/core/internal/request";
import {
  hashKey,
  keepPreviousData,
  type Query,
  type QueryClient,
  type QueryFunctionContext,
  type QueryKey,
} from "@tanstack/react-query";
import type { ScreenOptions } from "../state/screen.js";
import { fetchWithCounts, rowsOnly } from "./counts.js";
import type { AnyPage } from "./result.js";

// Turns a request into TanStack Query's options, alike for the hooks and for prefetching.

/** A procedure of tRPC's options proxy, without its types. */
export interface Procedure {
  queryOptions(input: object, options: object): Fetch;
  infiniteQueryOptions(input: object, options: object): InfiniteFetch;
}

export interface Fetch {
  readonly queryKey: QueryKey;
  queryFn(context: QueryFunctionContext): Promise<AnyPage>;
}

export interface InfiniteFetch {
  readonly queryKey: QueryKey;
  queryFn(context: QueryFunctionContext<QueryKey, unknown>): Promise<AnyPage>;
  readonly initialPageParam: unknown;
  getNextPageParam(page: AnyPage): unknown;
}

export interface HookOptions extends ScreenOptions {
  readonly input?: PlainObject | undefined;
  readonly query?: { readonly trpc?: object };
  readonly counts?: "deferred" | "each-page" | undefined;
  readonly prefetchNext?: boolean;
}

/** Drops the types of a public function's arguments, which its signature has checked. */
export function untypedArguments([procedure, list, options = {}]: unknown[]): [
  Procedure,
  AnyList,
  HookOptions,
] {
  return [procedure as Procedure, list as AnyList, options as HookOptions];
}

/** Called once as a fetch starts. Its result gives a page of the same filter, while that one's counts hold. */
export type TakeCounts = () => () => AnyPage | undefined;

const noCounts: TakeCounts = () => () => undefined;

export function fetchOptions(
  procedure: Procedure,
  whole: PlainObject,
  given: HookOptions,
  takeCounts: TakeCounts = noCounts,
): Fetch {
  const createOptions = (part: PlainObject) =>
    procedure.queryOptions({ ...given.input, ...part }, passedOn(given));
  const request = pageRequest(whole, given);
  const { cursor, ...fromStart } = request;
  return {
    ...createOptions(request),
    queryFn(context) {
      const fetchPage = (part: PlainObject) => {
        const { queryFn, queryKey } = createOptions(part);
        return queryFn({ ...context, queryKey });
      };
      const page = fetchWithCounts(request, reusable(takeCounts(), given), fetchPage);
      return cursor ? page.catch(ifStale(() => fetchPage(fromStart))) : page;
    },
  };
}

export function infiniteFetchOptions(
  procedure: Procedure,
  whole: PlainObject,
  given: HookOptions,
  takeCounts: TakeCounts = noCounts,
): InfiniteFetch {
  const { cursor: start = null, ...request } = pageRequest(whole, given);
  const createOptions = (part: PlainObject) =>
    procedure.infiniteQueryOptions(
      { ...given.input, ...part },
      {
        ...passedOn(given),
        getNextPageParam: (page: AnyPage) => page.nextCursor,
        getPreviousPageParam: (page: AnyPage) => page.prevCursor,
      },
    );
  const own = createOptions(request);
  // tRPC leaves the cursor out of the key, but a walk from another start has other rows.
  const queryKey = start ? [...own.queryKey, start] : own.queryKey;
  /** The first page of a refetch, which reaches the cache only with the last. */
  let renewed: AnyPage | undefined;
  return {
    ...own,
    queryKey,
    initialPageParam: start,
    async queryFn(context) {
      const fetchPage = (part: PlainObject, pageParam = context.pageParam) =>
        createOptions(part).queryFn({ ...context, pageParam });
      const cached = Object(getQuery(context.client, { ...own, queryKey }).state.data);
      if (context.pageParam !== (cached.pageParams ?? [start])[0]) {
        const first = renewed ?? cached.pages?.[0];
        return fetchWithCounts(
          request,
          reusable(() => first, given),
          fetchPage,
        );
      }
      const page = fetchWithCounts(request, reusable(takeCounts(), given), fetchPage);
      renewed = await (start ? page.catch(ifStale(() => fetchPage(request, null))) : page);
      return renewed;
    },
  };
}

/** The cache's entry for these options. */
export function getQuery(client: QueryClient, options: { queryKey: QueryKey }): Query {
  return client.getQueryCache().build(client, client.defaultQueryOptions(options));
}

/** Deferred counts have a query of their own, and `"each-page"` asks for new ones. */
function reusable(
  getCounted: ReturnType<TakeCounts>,
  { counts }: HookOptions,
): ReturnType<TakeCounts> {
  return counts ? noCounts() : getCounted;
}

function pageRequest(request: PlainObject, { counts }: HookOptions): PlainObject {
  return counts === "deferred" ? rowsOnly(request, null) : request;
}

/** Keeps the old rows while new ones load, unless there is no request that could bring any. */
export function withOldRows<TFetch extends object>(options: TFetch, canFetch: boolean): TFetch {
  return canFetch
    ? { placeholderData: keepPreviousData, ...options }
    : { ...options, enabled: false };
}

function passedOn({ input, query }: HookOptions): object {
  return { ...hashOptions(input), ...query, trpc: { abortOnUnmount: true, ...query?.trpc } };
}

/** TanStack Query's own hash throws on a bigint. Any other key keeps the hash of the app's choice. */
function hashOptions(input: PlainObject | undefined): object {
  try {
    hashKey([input]);
    return {};
  } catch {
    return { queryKeyHashFn: (key: QueryKey) => hashKey(JSON.parse(toJson(key))) };
  }
}

/**
 * The first page stands in for that of a refused cursor. Doing that within the fetch spares the
 * retries and the error boundary.
 */
function ifStale(fetchFirst: () => Promise<AnyPage>): (error: unknown) => Promise<AnyPage> {
  return (error) => {
    const { message, data } = Object(error);
    if (isCursorRefusal(message, data?.issues)) return fetchFirst();
    throw error;
  };
}
