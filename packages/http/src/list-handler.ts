import { type AnyList, ListInputError, type ParsedListInput } from "@listwise/core";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { toJson } from "@listwise/core/internal/data";
import { orThrow } from "@listwise/core/internal/request";
import { ignoring } from "./foreign-parameters.js";
import { onLateError } from "./late-errors.js";
import { type LinkedPage, linkHeader } from "./links.js";
import { isLongGet, readBodyQuery } from "./long-get.js";
import { inputProblem, problem, problemResponse } from "./problems.js";
import { readQuery } from "./read-query.js";

/** The options of {@link listHandler}. */
export interface ListHandlerOptions {
  /**
   * Parameters to let through unread: those named, or with `true` all that are not aimed at the
   * list. By default they are refused, since a misspelt filter would otherwise match every row.
   */
  readonly ignoreParameters?: boolean | readonly string[] | undefined;
  /** What links start with, where a proxy hides it from the request. `""` makes them relative. */
  readonly origin?: string | undefined;
  /** Called for each internal error in place of `console.error`. It may return a response, or throw. */
  onError?(error: unknown, request: Request): unknown;
}

type Answer = LinkedPage | Response;

/**
 * Makes a REST endpoint of a list, as a function from a Fetch `Request` to a `Response`. Whatever
 * else it is called with, such as a framework's context, is handed on to the resolver.
 *
 * @example
 * export const GET = listHandler(userList, ({ input, signal }) =>
 *   listQuery(userSource, input).page(db, { signal }),
 * );
 */
export function listHandler<TList extends AnyList, TContext extends unknown[] = []>(
  list: TList,
  resolver: (
    options: { input: ParsedListInput<TList>; request: Request; signal: AbortSignal },
    ...context: TContext
  ) => Answer | Promise<Answer>,
  options: ListHandlerOptions = {},
): (request: Request, ...context: TContext) => Promise<Response> {
  assertKnownKeys(options, ["ignoreParameters", "origin", "onError"], "listHandler");
  const model = list["~model"];
  const isIgnored = ignoring(options.ignoreParameters, model);

  async function answer(request: Request, context: TContext, inBody = ""): Promise<Response> {
    const url = new URL(request.url);
    const query = readQuery([url.search, inBody].filter(Boolean).join("&"), model, isIgnored);
    try {
      // The model has validated it, and its type follows from the same contract.
      const input = orThrow(query) as ParsedListInput<TList>;
      const page = await resolver({ input, request, signal: request.signal }, ...context);
      if (isResponse(page)) {
        onLateError(page, (error) => fail(error, request));
        return page;
      }
      // A link would lack the body's parameters, or be too long for a header.
      const link =
        !inBody && linkHeader(page, { url, origin: options.origin, input: query.input, model });
      const headers = { "content-type": "application/json", ...(link && { link }) };
      return new Response(toJson(page), { headers });
    } catch (error) {
      if (error instanceof ListInputError) return inputProblem(error, query.parameterName);
      return isResponse(error) ? error : (problemResponse(error) ?? fail(error, request));
    }
  }

  async function fail(error: unknown, request: Request): Promise<Response> {
    // The client has gone, which is no fault of the server's. 499 is what logs know that by.
    if (request.signal.aborted && error === request.signal.reason) {
      return new Response(null, { status: 499 });
    }
    const own = options.onError ? await options.onError(error, request) : console.error(error);
    return isResponse(own) ? own : problem(500);
  }

  return async (request, ...context) => {
    if (request.method === "GET") return answer(request, context);
    if (request.method === "HEAD") return new Response(null, await answer(request, context));
    if (isLongGet(request)) {
      return readBodyQuery(request, model).then(
        (inBody) => answer(request, context, inBody),
        (error) => fail(error, request),
      );
    }
    const refusal = problem(405);
    refusal.headers.set("allow", "GET, HEAD");
    return refusal;
  };
}

/** Not `instanceof`: Hono's Node server replaces the global class with one of its own. */
function isResponse(value: unknown): value is Response {
  return Object.prototype.toString.call(value) === "[object Response]";
}
