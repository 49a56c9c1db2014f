import type { Model } from "../contract/model.js";
import { type Issues, quote } from "./issues.js";
import { type PlainObject, presentKeys } from "./plain-object.js";
import { suggest } from "./suggest.js";

const pagingKeys = { offset: ["page", "offset"], cursor: ["cursor", "direction"] };

/**
 * Holds the keys of an input that belong to someone else, such as a procedure's own `orgId`.
 * A symbol survives `{ ...input }` on the server, and no client can send one.
 */
export const keysOfOthers: unique symbol = Symbol.for("listwise.keysOfOthers");

/** A list that has no use for a key, such as `search`, leaves it free for its procedure. */
export function inputKeysOf({
  fields,
  pagination,
}: Pick<Model, "fields" | "pagination">): string[] {
  return [
    "filter",
    ...(fields.some((field) => field.searchable) ? ["search"] : []),
    "sort",
    "limit",
    ...pagingKeys[pagination],
    ...(fields.some((field) => field.facet) ? ["facets"] : []),
    "timeZone",
  ];
}

export function refuseUnknownKeys(
  given: PlainObject & { [keysOfOthers]?: string[] },
  { inputKeys, pagination }: Model,
  issues: Issues,
): void {
  for (const key of presentKeys(given)) {
    if (issues.full) return;
    if (inputKeys.includes(key) || given[keysOfOthers]?.includes(key)) continue;
    if (Object.values(pagingKeys).flat().includes(key)) {
      const takes = pagination === "offset" ? '"page" or "offset"' : '"cursor"';
      issues.add("invalid_paging", [key], `This list takes ${takes}, not "${key}".`);
    } else if (key === "search" || key === "facets") {
      issues.add("unknown_field", [key], `This list has no field that allows "${key}".`);
    } else if (key === "select") {
      const message = '"select" is reserved. The server decides which fields are returned.';
      issues.add("unknown_field", [key], message);
    } else {
      issues.add("unknown_field", [key], `Unknown input ${quote(key)}. ${suggest(key, inputKeys)}`);
    }
  }
}
