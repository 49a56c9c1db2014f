import type { Condition } from "@listwise/core/backend";
import type { Document } from "mongodb";
import type { Bound } from "./bound.js";
import { checkFilter } from "./check-filter.js";
import { allOf, compileMatch, type Match } from "./operators.js";

/** A filter in two parts, so that an index can narrow the documents before any lookup runs. */
export interface Filtering {
  /** The scopes, and the conditions on what is stored in the documents themselves. */
  readonly stored: Match;
  readonly derived: Match;
}

export function compileFilter(
  where: Condition,
  scopes: readonly Document[],
  bound: Bound,
): Filtering {
  const compile = (condition: Condition) => compileMatch(condition, { within: null }, bound);
  const parts = (where.kind === "and" ? where.conditions : [where]).map((condition) => ({
    condition,
    ...compile(condition),
  }));
  const stored = parts.filter(({ stages }) => stages.length === 0).map(({ filter }) => filter);
  const derived = parts.filter(({ stages }) => stages.length > 0).map(({ condition }) => condition);
  const checked = scopes.map((scope) => checkFilter(scope, ".where() was given", "scope"));
  return {
    stored: { stages: [], filter: allOf([...checked, ...stored]) },
    // Compiled together, these share their lookups.
    derived: compile({ kind: "and", conditions: derived }),
  };
}
