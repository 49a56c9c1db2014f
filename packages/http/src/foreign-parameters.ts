import { ListContractError } from "@listwise/core";
import type { Model } from "@listwise/core/internal/contract";
import { ownsKey, readKey } from "@listwise/core/internal/request";

import { pagingKeys } from "./links.js";

/** Creates the test for URL keys that belong to the app and not to the list. */
export function ignoring(
  option: boolean | readonly string[] = false,
  model: Model,
): (written: string) => boolean {
  if (option === true && model.loose) {
    throw new ListContractError(
      'To a loose list any name is a filter, so "ignoreParameters" must name those to ignore.',
    );
  }
  // A `page` on a cursor list is not foreign: ignored, it would give the first page every time.
  const isAimedAtList = (key: string) => ownsKey(key, model) || pagingKeys.includes(key);
  if (option === true) return (written) => !isAimedAtList(readKey(written));
  const keys = (option || []).map(readKey);
  const owned = keys.find((key) => ownsKey(key, model));
  if (owned) throw new ListContractError(`"${owned}" is the list's own, so it cannot be ignored.`);
  return (written) => keys.includes(readKey(written));
}
