import type { Model } from "@listwise/core/internal/contract";
import { isPlainObject, type PlainObject } from "@listwise/core/internal/data";
import { keysOfOthers, parseInput } from "@listwise/core/internal/request";

const options = { anyCursor: true };

/**
 * Parses the list's share of a raw input and merges it over what earlier `.input()` parsers made
 * of theirs. tRPC hands every parser the whole input, so a key is let through only if one of them
 * returned it. That holds for any validator, and still refuses a mistyped `filters`.
 */
export function mergeInput(raw: unknown, earlier: unknown, model: Model): PlainObject {
  const entries = Object.entries(isPlainObject(earlier) ? earlier : {});
  const foreign = entries.filter(([key]) => !model.inputKeys.includes(key));
  if (foreign.length === 0) return { ...parseInput(raw, model, options) };
  // The mark stays on the result, so that `listQuery` accepts it whole.
  const mark = { [keysOfOthers]: foreign.map(([key]) => key) };
  const parsed = parseInput(isPlainObject(raw) ? { ...raw, ...mark } : raw, model, options);
  return { ...Object.fromEntries(foreign), ...parsed, ...mark };
}
