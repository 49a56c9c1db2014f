import type { AnyList, ListInput, ListPage } from "@listwise/core";

// What the types ask of a fetcher, and what they learn from it. tRPC's types are matched by their
// shape, so that an app without tRPC type-checks.

/** The input and output of a fetcher, named as in tRPC. */
export interface FetcherTypes {
  input: unknown;
  output: { items: unknown[] };
}

/**
 * What an option maker fetches through. tRPC's options proxy and `listFetcher` state their types in
 * `TDef`. For the others, {@link InferTypes} works them out from `TSource`.
 */
export type Fetcher<TDef extends FetcherTypes, TSource, TList extends AnyList> =
  | { readonly "~types": NoInfer<Pick<TDef, "input" | "output">> }
  // This types the request of a `listFetcher` that is written inline.
  | { readonly "~types": TDef; readonly "~request"?: NoInfer<ListInput<TList>> }
  | { readonly "~typesFrom": TSource }
  | { readonly prefetch: TSource; readonly queryOptions: unknown };

/** A hook also takes a procedure of the classic client, whose client is in React's context. */
export type HookFetcher<TDef extends FetcherTypes, TSource, TList extends AnyList> =
  Fetcher<TDef, TSource, TList> | { readonly usePrefetchQuery: TSource };

export type InferTypes<TDef extends FetcherTypes, TSource, TList extends AnyList> = [
  TSource,
] extends [never]
  ? TDef
  : TSource extends (input: infer TInput, options?: infer TOptions) => unknown
    ? OnlyOfList<ClassicTypes<TInput, NonNullable<TOptions>>>
    : { input: ListInput<TList>; output: Extract<ListPage<TList>, AnyItems>; error: TSource };

/** The classic client names a procedure's output and error in the options of its prefetch methods. */
interface ClassicTypes<TInput, TOptions> {
  input: TInput;
  output: TOptions extends { queryFn?: infer TQueryFn }
    ? Extract<TQueryFn extends (...args: never) => infer TPage ? Awaited<TPage> : never, AnyItems>
    : never;
  errorShape: TOptions extends { retry?: infer TRetry }
    ? TRetry extends (count: number, error: infer TError extends { shape: unknown }) => boolean
      ? NonNullable<TError["shape"]>
      : never
    : never;
}

/** A procedure that returns no page accepts no list's input. */
type OnlyOfList<TDef extends FetcherTypes> = [TDef["output"]] extends [never]
  ? { input: object; output: never }
  : TDef;

type AnyItems = FetcherTypes["output"];

export type FetchError<TDef> = TDef extends { errorShape: infer TShape }
  ? {
      readonly message: string;
      readonly shape: TShape | null | undefined;
      readonly data: TShape["data" & keyof TShape] | null | undefined;
    }
  : TDef extends { error: infer TError }
    ? TError
    : Error;
