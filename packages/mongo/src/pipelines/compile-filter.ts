import { type Condition, compileCondition, conditionPaths } from "@listwise/core/backend";
import { conjuncts } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";
import { checkFilter } from "./check-filter.js";
import { allOf } from "./logic.js";
import { type Match, mongoOperators } from "./operators.js";
import { stagesFor } from "./stages.js";

/** A filter in two parts, so that an index can narrow the documents before any lookup runs. */
export interface SplitFilter {
  /** The scopes, and the conditions on what is stored in the documents themselves. */
  readonly stored: Match;
  readonly derived: Match;
}

export function compileFilter(
  where: Condition,
  scopes: readonly Document[],
  bound: BoundPaths,
): SplitFilter {
  const neededStages = (part: Condition) =>
    stagesFor(conditionPaths(part), { within: null }, bound);
  const stages = neededStages(where);
  const operators = mongoOperators(bound, stages);
  const stored = scopes.map((scope) => checkFilter(scope, ".where() was given", "scope"));
  const derived: Document[] = [];
  for (const part of conjuncts(where)) {
    const before = stages.length;
    const filter = compileCondition(part, operators);
    (stages.length > before || neededStages(part).length > 0 ? derived : stored).push(filter);
  }
  return {
    stored: { stages: [], filter: allOf(stored) },
    derived: { stages, filter: allOf(derived) },
  };
}
