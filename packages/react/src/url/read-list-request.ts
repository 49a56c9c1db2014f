import type { AnyList, ListInput } from "@listwise/core";
import type { PlainObject } from "@listwise/core/internal/data";
import { createScreen, type ListStateOptions, type ScreenOptions } from "../state/screen.js";
import { ownParams } from "./own-params.js";
import { type SearchParams, toSearchParams } from "./search-params.js";

/**
 * The `request` that a hook with these options makes at a URL. Like the hook, it ignores the
 * parameters that are not the list's, and drops those that are not valid.
 *
 * @example
 * const input = readListRequest(userList, request.url, { defaults: { sort: ["email"] } });
 */
export function readListRequest<TList extends AnyList>(
  list: TList,
  url: URL | SearchParams,
  options?: NoInfer<ListStateOptions<TList>>,
): ListInput<TList>;
export function readListRequest(
  list: AnyList,
  url: URL | SearchParams,
  options?: ScreenOptions,
): unknown {
  return createRequest(list, { ...options, searchParams: findQuery(url) });
}

function findQuery(url: URL | SearchParams): SearchParams {
  if (url instanceof URL) return url.search;
  const isAddress = typeof url === "string" && /^(\/|[a-z][\w+.-]*:\/\/)/i.test(url);
  return isAddress ? (/^[^?#]*(\?[^#]*)/.exec(url)?.[1] ?? "") : url;
}

export function createRequest({ "~model": model }: AnyList, options: ScreenOptions): PlainObject {
  const { url, searchParams } = options;
  const prefix = typeof url === "object" ? url.prefix : "";
  const params = url === false ? "" : ownParams([...toSearchParams(searchParams)], model, prefix);
  const screen = createScreen(model, options);
  return screen.request(screen.read(params).input);
}
