import { findDefaultSort } from "../contract/full-order.js";
import { ListInputError } from "../contract/input-error.js";
import type { Model } from "../contract/model.js";
import { modelFor } from "../contract/model.js";
import { toJson } from "../data/to-json.js";
import type { PartKey } from "../parts/input-parts.js";
import { inputParts, narrowingKeys, summaryKeys } from "../parts/input-parts.js";
import { writeAliasedKey, writeAliasedSort } from "../url/aliases.js";
import { lengthIssue } from "../url/url-length.js";
import { writeFlat } from "../url/write-filter.js";
import { parseInput } from "./parse-input.js";
import type { ValidInput } from "./valid-input.js";

/** Refuses to write a link that could not be read again. */
export function toSearchParams(input: unknown, model: Model): URLSearchParams {
  const params = writeSearchParams(parseInput(input, model), modelFor(input, model));
  if (lastMark.test(`${params}`)) Object.defineProperty(params, "toString", { value: escapeEnd });
  const tooLong = lengthIssue(`${params}`, model);
  if (tooLong) throw new ListInputError([tooLong]);
  return params;
}

/** A chat leaves the punctuation at a link's end out of it. These are not escaped by themselves. */
const lastMark = /[-.*_+]$/;

function escapeEnd(this: URLSearchParams): string {
  const toEscape = (mark: string) => `%${mark.replace("+", " ").charCodeAt(0).toString(16)}`;
  return `${new URLSearchParams(this)}`.replace(lastMark, toEscape);
}

export function writeSearchParams(input: ValidInput, model: Model): URLSearchParams {
  const params = new URLSearchParams();
  const writePart = (key: PartKey) => {
    if (input[key]) params.set(key, inputParts[key].writeUrl(input));
  };
  const rest = writeFlat(input.filter, model.roots, (path, operator, text) =>
    params.set(writeAliasedKey(path, operator, model), text),
  );
  if (rest) params.set("filter", toJson(rest));
  narrowingKeys.forEach(writePart);
  if (input.sort.join() !== findDefaultSort(input.search, model).join()) {
    params.set("sort", input.sort.map((key) => writeAliasedSort(key, model)).join());
  }
  if (input.limit !== model.limit.default) params.set("limit", String(input.limit));
  if (input.page && input.page > 1) params.set("page", String(input.page));
  if (input.offset) params.set("offset", String(input.offset));
  if (input.cursor) params.set("cursor", input.cursor);
  summaryKeys.forEach(writePart);
  if (input.exact) params.set("exact", "true");
  if (input.timeZone) params.set("timeZone", input.timeZone);
  return params;
}
