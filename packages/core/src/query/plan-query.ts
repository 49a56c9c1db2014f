import type { Model } from "../contract/model.js";
import { offsetOf } from "../input/parse-paging.js";
import { readSortKey } from "../input/parse-sort.js";
import type { ValidInput } from "../input/valid-input.js";
import { planFilter } from "./plan-filter.js";
import type { Order, Query } from "./tree.js";

export function planQuery(input: ValidInput, model: Model): Query {
  const timeZone = input.timeZone ?? model.timeZone;
  const selected = [...model.nodes.values()].filter(
    (node) => node.kind === "field" || node.nullable,
  );
  return Object.freeze({
    select: Object.freeze(selected.map((node) => node.path)),
    where: planFilter(input.filter, { nodes: model.roots, path: "", timeZone }),
    orderBy: Object.freeze(planOrder(input.sort, model)),
    limit: input.limit,
    offset: offsetOf(input),
  });
}

/** Ends the sort with the key, so that rows that tie cannot move between pages. */
function planOrder(sort: readonly string[], model: Model): Order[] {
  const requested = sort.map(readSortKey);
  // Following the last direction lets one index on (field, key) serve both ways.
  const direction = requested.at(-1)?.direction ?? "asc";
  const tieBreakers = model.key
    .filter((path) => !requested.some((order) => order.path === path))
    .map((path) => ({ path, direction }));
  return [...requested, ...tieBreakers].map((order) => {
    const nulls = model.fields.find((field) => field.path === order.path)?.nulls;
    return Object.freeze({ ...order, nulls });
  });
}
