import { and, type Condition, not, nullTest, or, some } from "../backend/tree.js";
import type { RelationNode } from "../contract/nodes.js";
import {
  conditionsOn,
  filterOn,
  quantifiersOn,
  type ValidFilter,
  type ValidQuantifiers,
} from "../contract/valid-filter.js";
import { type ConditionContext, planCondition } from "./plan-condition.js";

/** The fields that a filter may name. `path` is their relation's, and is empty at the top. */
type FieldGroup = Pick<RelationNode, "children" | "path">;

export function planFilter(
  filter: ValidFilter,
  level: FieldGroup,
  given: ConditionContext,
): Condition {
  const parts: Condition[] = [];
  for (const node of level.children) {
    if (!Object.hasOwn(filter, node.name)) continue;
    if (node.kind === "field") {
      const { path, type, untyped, operators } = node;
      const subject = { path, type, untyped, operators, ...given };
      for (const [operator, operand] of conditionsOn(filter, node.name)) {
        parts.push(planCondition(operator, operand, subject));
      }
    } else if (node.kind === "many") {
      parts.push(...planQuantifiers(quantifiersOn(filter, node.name), node, given));
    } else {
      parts.push(planFilter(filterOn(filter, node.name), node, given));
    }
  }
  const plan = (branch: ValidFilter) => planFilter(branch, level, given);
  if (filter.isNull !== undefined) parts.push(nullTest(level.path, filter.isNull));
  if (filter.AND) parts.push(and(filter.AND.map(plan)));
  if (filter.OR) parts.push(or(filter.OR.map(plan)));
  if (filter.NOT) parts.push(not(plan(filter.NOT)));
  return and(parts);
}

function planQuantifiers(
  asked: ValidQuantifiers,
  many: FieldGroup,
  given: ConditionContext,
): Condition[] {
  const plan = (filter: ValidFilter) => planFilter(filter, many, given);
  const parts: Condition[] = [];
  if (asked.some) parts.push(some(many.path, plan(asked.some)));
  if (asked.every) parts.push(not(some(many.path, not(plan(asked.every)))));
  if (asked.none) parts.push(not(some(many.path, plan(asked.none))));
  return parts;
}
