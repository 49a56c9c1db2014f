import type { Condition, CountQuery } from "@listwise/core/backend";
import { findKeyAlternatives } from "@listwise/core/internal/storage";

/** So many rows are sorted in a few milliseconds. Of more, a walk along the sort's index soon finds a page. */
const mostSorted = 5_000;

/**
 * For an OR of foreign keys, MySQL and SQLite merge the keys' indexes and sort all that they find,
 * however small the page. Where that is many rows, this hides the keys from the planner.
 */
export async function avoidLargeMerge(
  where: Condition,
  count: (query: CountQuery) => Promise<number>,
): Promise<Condition> {
  const found = findKeyAlternatives(where);
  if (!found) return where;
  let room = mostSorted;
  for (const alternative of found.alternatives) {
    room -= await count({ where: alternative, limit: room });
    if (room > 0) continue;
    const either: Condition = { kind: "or", conditions: found.alternatives };
    const hidden: Condition = { kind: "not", condition: { kind: "not", condition: either } };
    // Each word of a search has an OR of its own.
    const rest = await avoidLargeMerge({ kind: "and", conditions: found.rest }, count);
    return { kind: "and", conditions: [rest, hidden] };
  }
  return where;
}
