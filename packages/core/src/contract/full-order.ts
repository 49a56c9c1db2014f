import type { Model } from "./model.js";
import { fieldAt } from "./nodes.js";
import type { Order } from "./order.js";
import { readSortKey } from "./order.js";

/** Ends the sort with the key, so that rows that tie cannot move between pages. */
export function planOrder(sort: readonly string[], model: Model): readonly Order[] {
  const requested = sort.map(readSortKey);
  // Following the last direction lets one index on (field, key) serve both ways.
  const direction = requested.at(-1)?.direction ?? "asc";
  const tieBreakers = model.key
    .filter((path) => !requested.some((order) => order.path === path))
    .map((path) => ({ path, direction }));
  return [...requested, ...tieBreakers].map(({ path, direction }) => ({
    path,
    direction,
    nulls: fieldAt(model.nodes, path).nulls,
  }));
}
