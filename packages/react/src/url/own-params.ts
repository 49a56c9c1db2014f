import { type Model, ownsKey } from "@listwise/core/internal";
import { type History, paramsText } from "../state/list-params.js";

export interface UrlOptions {
  /** Put before each of the list's keys, so that two lists can share a page: `"users."`. */
  readonly prefix?: string | undefined;
  /** Whether a change is a step of the browser's history. `"push"` by default. */
  readonly history?: History | undefined;
  /** nuqs's option. `false` tells the router of each change, so that its loaders run again. */
  readonly shallow?: boolean | undefined;
}

export function isOwnKey(key: string, model: Model, prefix: string): boolean {
  return key.startsWith(prefix) && ownsKey(key.slice(prefix.length), model);
}

/** The list's share of a page's parameters, without the prefix. */
export function ownParams(pairs: string[][], model: Model, prefix = ""): string {
  return paramsText(
    pairs.flatMap(([key = "", text = ""]) =>
      isOwnKey(key, model, prefix) ? [[key.slice(prefix.length), text]] : [],
    ),
  );
}
