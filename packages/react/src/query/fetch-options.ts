import type { AnyList } from "@listwise/core";
import { type PlainObject, toJson } from "@listwise/core/internal/data";
import { isCursorRefusal, summaryKeys } from "@listwise/core/internal/request";
import {
  hashKey,
  keepPreviousData,
  type QueryFunctionContext,
  type QueryKey,
} from "@tanstack/react-query";
import type { ScreenOptions } from "../state/screen.js";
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
  readonly query?: { readonly trpc?: object; readonly maxPages?: number };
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

export function fetchOptions(
  procedure: Procedure,
  request: PlainObject,
  given: HookOptions,
): Fetch {
  const createOptions = (part: PlainObject) =>
    procedure.queryOptions({ ...given.input, ...part }, passedOn(given));
  const options = createOptions(request);
  const { cursor, ...fromStart } = request;
  if (!cursor) return options;
  const first = createOptions(fromStart);
  return {
    ...options,
    queryFn: (context) =>
      options
        .queryFn(context)
        .catch(ifStale(() => first.queryFn({ ...context, queryKey: first.queryKey }))),
  };
}

export function infiniteFetchOptions(
  procedure: Procedure,
  { cursor: start = null, ...request }: PlainObject,
  given: HookOptions,
): InfiniteFetch {
  const createOptions = (part: PlainObject) =>
    procedure.infiniteQueryOptions(
      { ...given.input, ...part },
      {
        ...passedOn(given),
        getNextPageParam: (page: AnyPage) => page.nextCursor,
        getPreviousPageParam: (page: AnyPage) => page.prevCursor,
      },
    );
  const options = createOptions(request);
  if (!start) {
    // Summaries such as facets are the same on every page, so only the first asks, if it is kept.
    const rowsOnly = { ...request };
    for (const key of summaryKeys) delete rowsOnly[key];
    const later = given.query?.maxPages ? options : createOptions(rowsOnly);
    return {
      ...options,
      initialPageParam: null,
      queryFn: (context) => (context.pageParam ? later : options).queryFn(context),
    };
  }
  return {
    ...options,
    // tRPC leaves the cursor out of the key, but a walk from another start has other rows.
    queryKey: [...options.queryKey, start],
    initialPageParam: start,
    queryFn(context) {
      const page = options.queryFn(context);
      if (context.pageParam !== start) return page;
      return page.catch(ifStale(() => options.queryFn({ ...context, pageParam: null })));
    },
  };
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
