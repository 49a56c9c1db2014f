import { type Condition, compileCondition, conditionPaths } from "@listwise/core/backend";
import type { Document } from "mongodb";
import type { Bound } from "../binding/bound.js";
import { checkFilter } from "./check-filter.js";
import { allOf } from "./logic.js";
import { type Match, mongoOperators } from "./operators.js";
import { stagesFor } from "./stages.js";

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
  const stagesOf = (part: Condition) => stagesFor(conditionPaths(part), { within: null }, bound);
  const stages = stagesOf(where);
  const operators = mongoOperators(bound, stages);
  const stored = scopes.map((scope) => checkFilter(scope, ".where() was given", "scope"));
  const derived: Document[] = [];
  for (const part of where.kind === "and" ? where.conditions : [where]) {
    const before = stages.length;
    const filter = compileCondition(part, operators);
    (stages.length > before || stagesOf(part).length > 0 ? derived : stored).push(filter);
  }
  return {
    stored: { stages: [], filter: allOf(stored) },
    derived: { stages, filter: allOf(derived) },
  };
}
