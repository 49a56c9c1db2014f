import type { Model } from "../contract/model.js";
import { readSortKey } from "../contract/order.js";
import { isPlainObject, presentKeys } from "../data/plain-object.js";

/**
 * The names at the top of an input's filter, in its groups and in its sort. The input is not yet
 * validated, so this looks no further than one within the limits could go.
 */
export function mentionedPaths(input: unknown, { limits }: Model): string[] {
  if (!isPlainObject(input)) return [];
  const most = limits.conditions * (limits.depth + 1);
  const paths: string[] = [];
  const filters = [input.filter];
  for (const filter of filters) {
    if (!isPlainObject(filter)) continue;
    paths.push(...presentKeys(filter).slice(0, 2 * most - paths.length));
    for (const group of [filter.AND, filter.OR, filter.NOT && [filter.NOT]]) {
      if (Array.isArray(group)) filters.push(...group.slice(0, most + 1 - filters.length));
    }
  }
  const sort = Array.isArray(input.sort) ? input.sort.slice(0, limits.sortFields) : [];
  return [
    ...paths,
    ...sort.flatMap((key) => (typeof key === "string" ? readSortKey(key).path : [])),
  ];
}
