import { and, type Query } from "../backend/tree.js";
import type { ContractNode } from "../contract/nodes.js";
import { flattenNodes } from "../contract/nodes.js";
import { memoize } from "../data/memoize.js";
import { beyond, goesBackward, isInclusive, type Start, toSeekFields } from "../query/plan-seek.js";
import type { PageWindow, Plan } from "./plan-list.js";

const selectedPaths = memoize((returned: readonly ContractNode[]) =>
  flattenNodes(returned)
    .filter((node) => !node.hidden && (node.kind !== "one" || node.nullable))
    .map((node) => node.path),
);

/** The query for a page window, ordered in the direction of reading. It has no seek condition yet. */
export function planQuery(plan: Plan, { limit, offset, start, withPositions }: PageWindow): Query {
  const returned = selectedPaths(plan.returned);
  const exact = withPositions ? plan.order.paths : Object.freeze([]);
  return Object.freeze({
    select: Object.freeze([...new Set([...returned, ...exact])]),
    exact,
    where: plan.where,
    orderBy: goesBackward(start) ? plan.order.backward : plan.order.forward,
    limit,
    offset,
  });
}

/** Also selects the key, so that a row which two queries return can be recognised. */
export function withKey(query: Query, { order }: Plan): Query {
  if (query.exact.length > 0) return query;
  const exact = Object.freeze(order.keyFields.map(({ path }) => path));
  const select = Object.freeze([...new Set([...query.select, ...exact])]);
  return Object.freeze({ ...query, select, exact });
}

/** Adds the whole seek as one condition. Used where no index serves the ranges of `planRanges`. */
export function fromStart(query: Query, start: Start | undefined): Query {
  if (!start) return query;
  const seek = beyond(toSeekFields(query.orderBy, start), isInclusive(start));
  return Object.freeze({ ...query, where: and([query.where, seek]) });
}
