import { and, type Condition, not, or } from "../backend/tree.js";

// AND, OR and NOT that drop the parts which match every row or none.

/** Whether a condition plainly matches no row, so that no query need run. */
export function matchesNothing(condition: Condition): boolean {
  return condition.kind === "or" && condition.conditions.length === 0;
}

function matchesAll(condition: Condition): boolean {
  return condition.kind === "and" && condition.conditions.length === 0;
}

export function allOf(parts: readonly Condition[]): Condition {
  return parts.some(matchesNothing) ? or([]) : and(parts);
}

export function anyOf(parts: readonly Condition[]): Condition {
  return parts.some(matchesAll) ? and([]) : or(parts);
}

export function negate(condition: Condition): Condition {
  if (matchesAll(condition)) return or([]);
  return matchesNothing(condition) ? and([]) : not(condition);
}
