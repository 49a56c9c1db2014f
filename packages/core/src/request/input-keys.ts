import type { Model } from "../contract/model.js";
import { own, type PlainObject, presentKeys } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";
import type { Issues } from "../input/issues.js";
import { facetOptionsKey } from "../parts/facets/input.js";
import type { PartKey } from "../parts/input-parts.js";
import { inputParts, narrowingKeys, summaryKeys } from "../parts/input-parts.js";
import { knownTotal, withRows } from "./valid-input.js";

const pagingKeys = { offset: ["page", "offset"], cursor: ["cursor", "direction"] };

/**
 * Holds the keys of an input that belong to someone else, such as a procedure's own `orgId`.
 * A symbol survives `{ ...input }` on the server, and no client can send one.
 */
export const keysOfOthers: unique symbol = Symbol.for("listwise.keysOfOthers");

export function listInputKeys({
  fields,
  pagination,
  estimate,
}: Pick<Model, "fields" | "pagination" | "estimate">): string[] {
  const isOffered = (key: PartKey) => fields.some(inputParts[key].isEnabledBy);
  return [
    "filter",
    ...narrowingKeys.filter(isOffered),
    "sort",
    "limit",
    ...(pagingKeys[pagination] ?? []),
    ...summaryKeys.filter(isOffered),
    ...(estimate ? ["exact"] : []),
    "timeZone",
  ];
}

export function refuseUnknownKeys(
  given: PlainObject & { [keysOfOthers]?: string[] },
  { inputKeys, pagination }: Model,
  issues: Issues,
): void {
  const allowed = [
    ...inputKeys,
    knownTotal,
    withRows,
    facetOptionsKey,
    ...(given[keysOfOthers] ?? []),
  ];
  for (const key of presentKeys(given)) {
    if (issues.full) return;
    if (allowed.includes(key)) continue;
    if (Object.values(pagingKeys).flat().includes(key)) {
      const takes = pagination === "offset" ? '"page" or "offset"' : '"cursor"';
      issues.add("invalid_paging", [key], `This list takes ${takes}, not "${key}".`);
    } else if (own(inputParts, key)) {
      issues.add("unknown_field", [key], `This list has no field that allows "${key}".`);
    } else if (key === "select") {
      const message = '"select" is reserved. The server decides which fields are returned.';
      issues.add("unknown_field", [key], message);
    } else {
      issues.add("unknown_field", [key], `Unknown input ${quote(key)}. ${suggest(key, inputKeys)}`);
    }
  }
}
