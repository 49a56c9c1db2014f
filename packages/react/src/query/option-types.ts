import type { AnyList, ListInput } from "@listwise/core";
import type { AskingFor } from "@listwise/core/internal/request";
import type { InfiniteData, UseInfiniteQueryOptions, UseQueryOptions } from "@tanstack/react-query";
import type { FetchError, FetcherTypes } from "../fetchers/types.js";
import type { ListStateOptions } from "../state/screen.js";

// The types of the list and the options that go with a fetcher.

/** Every part of an input is optional, so it takes the names of the parts to tell lists apart. */
export type Matching<TList extends AnyList, TDef extends FetcherTypes> = [
  ListInput<TList>,
  PartName<ListInput<TList>>,
] extends [ListPart<TList, TDef>, PartName<InputOf<TDef>>]
  ? TList
  : "The procedure does not accept this list's input.";

export type MatchingCursorList<
  TList extends AnyList,
  TDef extends FetcherTypes,
> = TList["~paging"]["pagination"] extends "cursor"
  ? Matching<TList, TDef>
  : 'An infinite list needs a contract with pagination: "cursor".';

/** tRPC adds `void` to an input that may be left out. */
type InputOf<TDef extends FetcherTypes> = Extract<TDef["input"], object>;

type ListPart<TList extends AnyList, TDef extends FetcherTypes> = Omit<
  InputOf<TDef>,
  keyof OwnInput<TList, TDef>
>;

type OwnInput<TList extends AnyList, TDef extends FetcherTypes> = Omit<
  InputOf<TDef>,
  keyof ListInput<TList>
>;

/** The keys of an input, and each field of its filter with each operator. */
type PartName<TInput> =
  | keyof TInput
  | (TInput extends { filter?: infer TFilter } ? ConditionName<NonNullable<TFilter>> : never);

type ConditionName<TFilter, TName = keyof TFilter> = TName extends keyof TFilter & string
  ? `${TName}.${KeyOfEach<Extract<TFilter[TName], object>>}`
  : never;

type KeyOfEach<TValue> = TValue extends Date ? never : keyof TValue & string;

type OwnInputOption<TOwn> = [keyof TOwn] extends [never]
  ? { readonly input?: never }
  : Record<never, never> extends TOwn
    ? { readonly input?: TOwn | undefined }
    : {
        /** The procedure's own input, such as `orgId`. It stays out of the URL. */
        readonly input: TOwn;
      };

export type FetchOptions<
  TList extends AnyList,
  TDef extends FetcherTypes,
> = ListStateOptions<TList> & OwnInputOption<OwnInput<TList, TDef>> & CountsOption;

interface CountsOption {
  /**
   * By default the total and the facets come with a filter's first page, and other pages and sorts
   * reuse them. `"deferred"` shows the rows first and then fetches them. `"each-page"` reuses nothing.
   */
  readonly counts?: "deferred" | "each-page" | undefined;
}

/** The options may be left out, unless something in them is required. */
export type OptionsArgument<TOptions> =
  Record<never, never> extends TOptions ? [options?: TOptions] : [options: TOptions];

/** The same for a hook, whose result has just the groups that are written in its options. */
export type HookArguments<TOptions, TList extends AnyList, TGroups> =
  Record<never, never> extends NoInfer<TOptions>
    ? [options?: AskingFor<TOptions, TList["~fields"], TGroups>]
    : [options: AskingFor<TOptions, TList["~fields"], TGroups>];

/** The list makes the request, and reads its rows from the page as it came. */
type Reserved = "queryKey" | "queryFn" | "queryHash" | "select";

interface TrpcOption {
  readonly trpc?: {
    readonly context?: Record<string, unknown> | undefined;
    readonly abortOnUnmount?: boolean;
  };
}

export interface PagedOptions<TDef extends FetcherTypes, TLeftOut extends string = never> {
  /** Passed on to TanStack Query. */
  readonly query?: Omit<UseQueryOptions<TDef["output"], FetchError<TDef>>, Reserved | TLeftOut> &
    TrpcOption;
  /** Fetches the next page as soon as this one has arrived. */
  readonly prefetchNext?: boolean | undefined;
}

export interface InfiniteOptions<TDef extends FetcherTypes> {
  /** Passed on to TanStack Query. */
  readonly query?: Omit<
    UseInfiniteQueryOptions<TDef["output"], FetchError<TDef>, InfiniteData<TDef["output"]>>,
    Reserved | "initialPageParam" | "getNextPageParam" | "getPreviousPageParam"
  > &
    TrpcOption;
}
