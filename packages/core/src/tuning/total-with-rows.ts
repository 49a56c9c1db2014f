import { conditionPaths } from "../backend/tree.js";
import type { Plan } from "../request/plan-list.js";
import { knownTotal } from "../request/valid-input.js";

/**
 * Whether to have a page's own query count the total. A sort by a computed field reads every matching
 * row anyway, and a count of its own would search them again, or compute their aggregates again.
 */
export function countsWithRows({ model, input, where, page, order, computed }: Plan): boolean {
  const isComputed = (path: string) => computed.some(({ field }) => field.path === path);
  return (
    !!model.total &&
    input[knownTotal] === undefined &&
    !page.start &&
    order.paths.some(isComputed) &&
    (!!input.search || conditionPaths(where).some(isComputed))
  );
}
