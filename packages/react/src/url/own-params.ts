import type { Model } from "@listwise/core/internal/contract";
import { ownsKey, withoutEntity } from "@listwise/core/internal/request";
import { paramsText } from "../state/list-params.js";

export interface UrlOptions {
  /** Put before each of the list's keys, so that two lists can share a page: `"users."`. */
  readonly prefix?: string | undefined;
  /** Whether a change is a step of the browser's history. `"push"` by default. */
  readonly history?: "push" | "replace" | undefined;
  /** nuqs's option. `false` tells the router of each change, so that its loaders run again. */
  readonly shallow?: boolean | undefined;
  /** Scrolls to the top of the window on a change of page, and on no other change. */
  readonly scroll?: boolean | undefined;
}

/** The list's name for a key of the page, if it is one of the list's. */
export function ownKey(key: string, model: Model, prefix = ""): string | undefined {
  const whole = withoutEntity(key);
  const name = whole.slice(prefix.length);
  return whole.startsWith(prefix) && ownsKey(name, model) ? name : undefined;
}

/** The page's parameters that belong to the list, without the prefix. */
export function ownParams(pairs: string[][], model: Model, prefix?: string): string {
  return paramsText(
    pairs.flatMap(([key = "", text = ""]) => {
      const name = ownKey(key, model, prefix);
      return name ? [[name, text]] : [];
    }),
  );
}
