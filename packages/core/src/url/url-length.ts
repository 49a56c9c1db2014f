import type { ListIssue } from "../contract/input-error.js";
import type { Model } from "../contract/model.js";

/** The issue of a query string that is too long to be read, if it is. */
export function lengthIssue(
  search: string | URLSearchParams,
  { limits }: Model,
): ListIssue | undefined {
  if (measure(search, limits.urlLength) <= limits.urlLength) return undefined;
  const message = `A query string can have at most ${limits.urlLength} characters.`;
  return { code: "too_complex", path: [], message };
}

/** Parameters are measured as they are, since to encode them costs more than to read them. */
function measure(search: string | URLSearchParams, most: number): number {
  if (typeof search === "string") return search.length - (search.startsWith("?") ? 1 : 0);
  let length = -1;
  for (const [key, value] of search) {
    length += `&${key}=`.length + value.length;
    if (length > most) break;
  }
  return length;
}
