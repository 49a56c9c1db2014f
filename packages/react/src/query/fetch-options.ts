import { type PlainObject, toJson } from "@listwise/core/internal/data";
import { isCursorRefusal } from "@listwise/core/internal/request";
import {
  hashKey,
  keepPreviousData,
  type Query,
  type QueryClient,
  type QueryKey,
} from "@tanstack/react-query";
import type { AnyPage } from "../fetchers/any-page.js";
import type { Fetch, InfiniteFetch, Procedure, ProcedureOptions } from "../fetchers/procedure.js";
import { readServerIssues } from "../fetchers/server-issues.js";
import type { ScreenOptions } from "../state/screen.js";
import { fetchWithCounts, rowsOnly } from "./counts.js";

// Turns a request into TanStack Query's options, alike for the hooks and for prefetching.

export interface InfiniteFetchOptions extends InfiniteFetch {
  readonly initialPageParam: unknown;
  getNextPageParam(page: AnyPage): unknown;
  getPreviousPageParam(page: AnyPage): unknown;
}

export interface HookOptions extends ScreenOptions {
  readonly input?: PlainObject | undefined;
  readonly query?: { readonly trpc?: object };
  readonly counts?: "deferred" | "each-page" | undefined;
  readonly prefetchNext?: boolean;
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
): InfiniteFetchOptions {
  const { cursor: start = null, ...request } = pageRequest(whole, given);
  const createOptions = (part: PlainObject) =>
    procedure.infiniteQueryOptions({ ...given.input, ...part }, passedOn(given));
  const own = createOptions(request);
  // tRPC leaves the cursor out of the key, but a walk from another start has other rows.
  const queryKey = start ? [...own.queryKey, start] : own.queryKey;
  /** The first page of a refetch, which reaches the cache only with the last. */
  let renewed: AnyPage | undefined;
  return {
    ...own,
    queryKey,
    initialPageParam: start,
    getNextPageParam: (page) => page.nextCursor,
    getPreviousPageParam: (page) => page.prevCursor,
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

/** Makes the queries of other requests to the same list, such as a picker's search of one facet. */
export function createSideFetch(
  procedure: Procedure,
  { input, query }: HookOptions,
): (request: PlainObject) => Fetch {
  return (request) =>
    fetchOptions(procedure, request, { input, query: { trpc: query?.trpc ?? {} } });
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

function passedOn({ input, query }: HookOptions): ProcedureOptions {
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
    if (isCursorRefusal(Object(error).message, readServerIssues(error))) return fetchFirst();
    throw error;
  };
}
