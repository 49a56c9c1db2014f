import type { PlainObject } from "@listwise/core/internal/data";
import type { QueryFunctionContext, QueryKey } from "@tanstack/react-query";
import type { AnyPage } from "./any-page.js";

/** The two methods of tRPC's options proxy that the hooks use. Every fetcher is given this form. */
export interface Procedure {
  queryOptions(input: PlainObject, options: ProcedureOptions): Fetch;
  infiniteQueryOptions(input: PlainObject, options: ProcedureOptions): InfiniteFetch;
}

/** TanStack Query's options, and those of tRPC's request. */
export interface ProcedureOptions {
  readonly trpc: { readonly abortOnUnmount: boolean };
}

export interface Fetch {
  readonly queryKey: QueryKey;
  queryFn(context: QueryFunctionContext): Promise<AnyPage>;
}

export interface InfiniteFetch {
  readonly queryKey: QueryKey;
  queryFn(context: QueryFunctionContext<QueryKey, unknown>): Promise<AnyPage>;
}

type Send = (
  request: PlainObject,
  context: QueryFunctionContext<QueryKey, unknown>,
  options: ProcedureOptions,
) => Promise<AnyPage>;

/** Its keys end as tRPC's do, so that the classic client shares its cache with tRPC's own helpers. */
export function createProcedure(key: QueryKey, send: Send): Procedure {
  const createOptions = (type: string) => (input: PlainObject, options: ProcedureOptions) => ({
    ...options,
    queryKey: [...key, { input, type }],
    queryFn(context: QueryFunctionContext<QueryKey, unknown>) {
      const cursor = context.pageParam;
      return send(cursor ? { ...input, cursor } : input, context, options);
    },
  });
  return { queryOptions: createOptions("query"), infiniteQueryOptions: createOptions("infinite") };
}
