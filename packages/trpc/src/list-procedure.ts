import type { AnyList, ListInput, ParsedListInput } from "@listwise/core";
import type {
  inferProcedureBuilderResolverOptions,
  TRPCProcedureBuilder,
  TRPCQueryProcedure,
  TRPCUnsetMarker,
} from "@trpc/server";
import { listErrors } from "./list-errors.js";
import { mergeInput } from "./merge-input.js";

type UnlessUnset<TValue, TFallback> = TValue extends TRPCUnsetMarker ? TFallback : TValue;

/** The list's input beside the builder's own. It is optional unless the builder's is required. */
type ClientInput<TOwn, TList extends AnyList> = TOwn extends TRPCUnsetMarker
  ? ListInput<TList> | undefined
  : TOwn extends undefined
    ? undefined
    : TOwn & ListInput<TList>;

type ResolverInput<TOwn, TList extends AnyList> = ParsedListInput<TList> &
  ([TOwn] extends [TRPCUnsetMarker]
    ? unknown
    : undefined extends TOwn
      ? Partial<NonNullable<TOwn>>
      : TOwn);

/** Read off what the builder makes, since it has a type parameter for this only from tRPC 11.25. */
type ErrorShapeOf<TBuilder> = TBuilder extends {
  query(resolver: never): { _def: { $types: { errorShape: infer TErrorShape } } };
}
  ? TErrorShape
  : unknown;

/** A procedure builder without its type parameters. */
type PlainBuilder<TContext = object, TMeta = object, TOverrides = object> = TRPCProcedureBuilder<
  TContext,
  TMeta,
  TOverrides,
  TRPCUnsetMarker,
  TRPCUnsetMarker,
  TRPCUnsetMarker,
  TRPCUnsetMarker,
  false
>;

/**
 * Makes a query whose input is the list's, from any procedure builder. Bad input is `BAD_REQUEST`.
 *
 * @example
 * const users = listProcedure(protectedProcedure, userList, ({ ctx, input }) =>
 *   listQuery(userSource, input).page(ctx.db),
 * );
 */
export function listProcedure<
  TContext,
  TMeta,
  TOverrides,
  TInputIn,
  TInputOut,
  TOutputIn,
  TOutputOut,
  TCaller extends boolean,
  TBuilder,
  TList extends AnyList,
  TOutput,
>(
  procedure: TBuilder &
    TRPCProcedureBuilder<
      TContext,
      TMeta,
      TOverrides,
      TInputIn,
      TInputOut,
      TOutputIn,
      TOutputOut,
      TCaller
    >,
  list: TList,
  resolver: (
    options: Omit<
      inferProcedureBuilderResolverOptions<PlainBuilder<TContext, TMeta, TOverrides>>,
      "input"
    > & {
      input: ResolverInput<TInputOut, TList>;
    },
  ) => UnlessUnset<TOutputIn, TOutput> | Promise<UnlessUnset<TOutputIn, TOutput>>,
): TCaller extends true
  ? (input: ClientInput<TInputIn, TList>) => Promise<UnlessUnset<TOutputOut, TOutput>>
  : TRPCQueryProcedure<{
      input: ClientInput<TInputIn, TList>;
      output: UnlessUnset<TOutputOut, TOutput>;
      meta: TMeta;
      errorShape: ErrorShapeOf<TBuilder>;
    }>;
export function listProcedure(
  procedure: unknown,
  list: AnyList,
  resolver: (options: never) => unknown,
): unknown {
  // tRPC cannot resolve a builder's methods over open type parameters, hence the two casts. The
  // signature above states what `.input().query()` would infer.
  return (procedure as PlainBuilder)
    .use(listErrors)
    .use(async ({ input, getRawInput, next }) =>
      next({ input: mergeInput(await getRawInput(), input, list["~model"]) }),
    )
    .query((options) => resolver(options as never));
}
