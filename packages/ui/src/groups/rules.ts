import type { ContractNode } from "@listwise/core/backend";
import {
  findField,
  findNode,
  type Model,
  type Operator,
  takesBoolean,
} from "@listwise/core/internal/contract";
import { findEditorKind, listChoiceOperators } from "../filters/editor-kind.js";
import { isFixed } from "../filters/fixed-filter.js";
import { getModel, type StateResult } from "../result.js";
import { type FilterNode, isGroup, type Rule } from "./tree.js";

// What a rule may be about.

/** The fields and relations that rules can name inside the relation at `scope`. */
export function listTargets(scope: string, list: StateResult): ContractNode[] {
  return [...getModel(list).nodes.values()]
    .filter((node) => isInside(node, scope) && listOperators(node).length > 0)
    .filter((node) => !Object(node).untyped && !isFixed(list, node));
}

export function isInside({ path }: { path: string }, scope: string): boolean {
  return !scope || path.startsWith(`${scope}.`);
}

export function listOperators(node: ContractNode | undefined): readonly Operator[] {
  if (node?.kind === "field") return node.operators;
  return node?.kind === "one" && node.nullable ? ["isNull"] : [];
}

/** The most forgiving first. */
const forText: Operator[] = ["icontains", "contains", "istartsWith", "startsWith", "ieq"];

/** A rule with the operator that is most often wanted, and no value yet. */
export function createRule(path: string, model: Model): Rule {
  const field = findField(path, model);
  const allowed = listOperators(findNode(path, model));
  const usual: Record<string, Operator[]> = {
    choice: field && field.type !== "boolean" ? listChoiceOperators(field) : [],
    text: forText,
    number: ["gte"],
    date: ["gte"],
  };
  const wanted = (field && usual[findEditorKind(field)]) ?? [];
  const operator = wanted.find((it) => allowed.includes(it)) ?? allowed[0] ?? "eq";
  return { path, operator, operand: takesBoolean(operator) ? true : undefined };
}

/** Empty rules for the first fields inside the relation at `scope`. The key comes last. */
export function createFirstRules(scope: string, list: StateResult, count = 1): Rule[] {
  const model = getModel(list);
  const isKey = ({ path }: ContractNode) => Number(model.key.includes(path));
  return listTargets(scope, list)
    .sort((a, b) => isKey(a) - isKey(b))
    .slice(0, count)
    .map(({ path }) => createRule(path, model));
}

/** Drops the groups that were left empty. */
export function withoutEmptyGroups(node: FilterNode): FilterNode[] {
  if (!isGroup(node)) return [node];
  const children = node.children.flatMap(withoutEmptyGroups);
  if (children.length > 0) return [{ ...node, children }];
  return node.related ? [{ ...node, match: "all", children }] : [];
}
