import type { ContractNode, RelationNode } from "../contract/nodes.js";
import {
  conditionsOn,
  filterOn,
  quantifiersOn,
  type ValidFilter,
  type ValidQuantifiers,
} from "../input/valid-input.js";
import { type Circumstances, planCondition } from "./plan-condition.js";
import { and, type Condition, not, nullTest, or, some } from "./tree.js";

/** The fields that a filter speaks of. `path` is that of their relation, and empty at the top. */
interface Level extends Circumstances {
  readonly nodes: readonly ContractNode[];
  readonly path: string;
}

export function planFilter(filter: ValidFilter, level: Level): Condition {
  const parts = level.nodes.flatMap((node) => {
    if (node.kind === "field") {
      const { name, path, type, untyped } = node;
      return conditionsOn(filter, name).map(([operator, operand]) =>
        planCondition(operator, operand, { ...level, path, type, untyped }),
      );
    }
    if (node.kind === "many") return planQuantifiers(quantifiersOn(filter, node.name), node, level);
    return planFilter(filterOn(filter, node.name), inside(node, level));
  });
  const plan = (branch: ValidFilter) => planFilter(branch, level);
  if (filter.isNull !== undefined) parts.push(nullTest(level.path, filter.isNull));
  if (filter.AND) parts.push(and(filter.AND.map(plan)));
  if (filter.OR) parts.push(or(filter.OR.map(plan)));
  if (filter.NOT) parts.push(not(plan(filter.NOT)));
  return and(parts);
}

function planQuantifiers(asked: ValidQuantifiers, many: RelationNode, level: Level): Condition[] {
  const plan = (filter: ValidFilter) => planFilter(filter, inside(many, level));
  const parts: Condition[] = [];
  if (asked.some) parts.push(some(many.path, plan(asked.some)));
  if (asked.every) parts.push(not(some(many.path, not(plan(asked.every)))));
  if (asked.none) parts.push(not(some(many.path, plan(asked.none))));
  return parts;
}

function inside({ children, path }: RelationNode, level: Level): Level {
  return { ...level, nodes: children, path };
}
