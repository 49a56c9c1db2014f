import type { Connection } from "../backend/connection.js";
import type { Condition } from "../backend/tree.js";
import { findKeyAlternatives } from "../query/key-alternatives.js";

/** So many rows are sorted in a few milliseconds. Of more, a walk along the sort's index soon finds a page. */
const mostSorted = 5_000;

/**
 * For an OR of foreign keys, MySQL and SQLite merge the keys' indexes and sort all that they find,
 * however small the page. Where that is many rows, this hides the keys from the planner.
 */
export async function avoidLargeMerge(
  where: Condition,
  connection: Connection,
): Promise<Condition> {
  const found = connection.backend.mergesIndexes && findKeyAlternatives(where);
  if (!found) return where;
  let room = mostSorted;
  for (const alternative of found.alternatives) {
    room -= await connection.count(alternative, room);
    if (room > 0) continue;
    const either: Condition = { kind: "or", conditions: found.alternatives };
    const hidden: Condition = { kind: "not", condition: { kind: "not", condition: either } };
    // Each word of a search has an OR of its own.
    const rest = await avoidLargeMerge({ kind: "and", conditions: found.rest }, connection);
    return { kind: "and", conditions: [rest, hidden] };
  }
  return where;
}
