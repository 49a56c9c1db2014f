import { type AnyList, ListInputError, type ListIssue } from "@listwise/core";
import { type Model, modelFor } from "@listwise/core/internal/contract";
import { memoize, parseJson } from "@listwise/core/internal/data";
import {
  knownTotal,
  outputSchema,
  parseInput,
  type ValidInput,
  withRows,
  writeSearchParams,
} from "@listwise/core/internal/request";
import { requirePage } from "./list-fetcher.js";
import { createProcedure } from "./procedure.js";
import { revive } from "./revive.js";
import { sendQuery } from "./send-query.js";

export interface RestFetcherOptions {
  /** A function is called for each request, so it can give a fresh token. */
  readonly headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | undefined;
  /** Used in place of the global `fetch`. */
  readonly fetch?: ((url: string, init: RequestInit) => Response | Promise<Response>) | undefined;
}

/** What {@link restFetcher} gives. Its errors have the response's `status`, if there was one. */
export interface RestFetcher {
  readonly "~typesFrom": Error & { readonly status?: number };
}

/**
 * Lets the hooks fetch from a `listHandler`. Dates and bigints are revived as the contract has them.
 * Each query's key starts with `url`.
 *
 * @example
 * const list = useListQuery(restFetcher("/api/users"), userList);
 */
export function restFetcher(url: string, options?: RestFetcherOptions): RestFetcher;
export function restFetcher(url: string, options: RestFetcherOptions = {}): unknown {
  const bind = ({ "~model": model }: AnyList) =>
    createProcedure([url], async (request, { signal }) => {
      const { headers: given, fetch: send = fetch } = options;
      const headers = typeof given === "function" ? await given() : given;
      const init = { signal, ...(headers && { headers }) };
      // A resolver may change the input that its cursors are bound to, so only the server can judge one.
      const input = parseInput(request, model, { anyCursor: true });
      const response = await sendQuery(toParams(input, modelFor(request, model)), {
        url,
        init,
        send,
      });
      // The type of a split's values depends on the request.
      const schema = input.groups ? outputSchema(model, undefined, input) : getPageSchema(model);
      return requirePage(revive(await readBody(response, url), schema));
    });
  return { "~bind": bind };
}

const getPageSchema = memoize((model: Model) => outputSchema(model));

function toParams(input: ValidInput, model: Model): URLSearchParams {
  const params = writeSearchParams(input, model);
  for (const hint of [knownTotal, withRows] as const) {
    if (input[hint] !== undefined) params.set(hint, `${input[hint]}`);
  }
  return params;
}

/** Throws for anything but a successful answer in JSON. */
async function readBody(response: Response, url: string): Promise<unknown> {
  const { ok, status } = response;
  const body = parseJson(await response.text());
  if (ok && body !== undefined) return body;
  const { detail, issues } = Object(body);
  const refusals = Object.values<ListIssue>(Object(issues)).flat();
  const error =
    status === 422 && refusals.length > 0
      ? new ListInputError(refusals)
      : new Error(
          typeof detail === "string"
            ? detail
            : `${url} answered with status ${status}${ok ? ", but not in JSON" : ""}.`,
        );
  throw Object.assign(error, { status });
}
