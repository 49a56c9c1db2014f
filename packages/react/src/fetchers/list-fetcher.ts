import { ListInputError, type ListIssue } from "@listwise/core";
import type { QueryKey } from "@tanstack/react-query";
import type { AnyPage } from "./any-page.js";
import { createProcedure } from "./procedure.js";

// TypeScript infers a call that returns a function last, when it knows the hook's list.
/** What {@link listFetcher} gives. Pass it to a hook or an option maker. */
export type ListFetcher<TRequest, TPage> = {
  (request: TRequest, options: { signal: AbortSignal }): Promise<TPage>;
  readonly "~types": { input: TRequest; output: TPage; error: Error };
  readonly "~request"?: TRequest;
};

type AnyItems = { items: unknown[] };

/** Stands for a page where a thrown error would lose its issues, as from a Next server function. */
type Refusal = { issues: readonly ListIssue[] };

/**
 * Lets the hooks fetch through any function from a request to a page. Each query's key starts with
 * `key`. The function may refuse a request by throwing, or by returning `{ issues }`.
 *
 * @example
 * const users = listFetcher(["users"], (request: ListInput<typeof userList>, { signal }) =>
 *   getUsers(request, signal),
 * );
 */
export function listFetcher<TRequest, TResult extends AnyItems | Refusal>(
  key: QueryKey,
  fetchPage: (request: TRequest, options: { signal: AbortSignal }) => PromiseLike<TResult>,
): ListFetcher<TRequest, Extract<TResult, AnyItems>>;
export function listFetcher(
  key: QueryKey,
  fetchPage: (request: object, options: { signal: AbortSignal }) => PromiseLike<AnyPage | Refusal>,
): unknown {
  const send = async (request: object, { signal }: { signal: AbortSignal }) =>
    requirePage(await fetchPage(request, { signal }));
  return Object.assign(send, { "~bind": () => createProcedure(key, send) });
}

export function requirePage(result: unknown): AnyPage {
  const { items, issues } = Object(result);
  if (Array.isArray(items)) return result as AnyPage;
  if (Array.isArray(issues)) throw new ListInputError(issues);
  throw new TypeError('The fetcher did not return a page: its result has no "items".');
}
