import type { ContractNode } from "@listwise/core/backend";
import {
  findField,
  findNode,
  type Model,
  type Operator,
  takesBoolean,
  takesList,
} from "@listwise/core/internal/contract";
import { checkInput } from "@listwise/core/internal/request";
import type { InputError } from "@listwise/react";
import { describeError, readTyped } from "@listwise/react/internal/ui";
import { findEditorKind } from "../filters/editor-kind.js";
import { type FilterNode, isGroup, type Rule, writeTree } from "./tree.js";

// What a rule may be about, and what its typed text comes to.

/** The fields and relations that rules can name inside the relation at `scope`. */
export function listTargets(scope: string, model: Model): ContractNode[] {
  return [...model.nodes.values()].filter(
    (node) => isInside(node, scope) && listOperators(node).length > 0 && !Object(node).untyped,
  );
}

export function isInside({ path }: { path: string }, scope: string): boolean {
  return !scope || path.startsWith(`${scope}.`);
}

export function listOperators(node: ContractNode | undefined): readonly Operator[] {
  if (node?.kind === "field") return node.operators;
  return node?.kind === "one" && node.nullable ? ["isNull"] : [];
}

const usualOperators: Record<string, Operator[]> = {
  boolean: ["eq"],
  choice: ["in", "hasAny"],
  text: ["icontains"],
  number: ["gte"],
  date: ["gte"],
};

/** A rule with the operator that is most often wanted, and no value yet. */
export function createRule(path: string, model: Model): Rule {
  const field = findField(path, model);
  const allowed = listOperators(findNode(path, model));
  const kind = field?.type === "boolean" ? field.type : field && findEditorKind(field);
  const usual = usualOperators[kind ?? ""] ?? [];
  const operator = usual.find((it) => allowed.includes(it)) ?? allowed[0] ?? "eq";
  return { path, operator, operand: takesBoolean(operator) ? true : undefined };
}

/** Empty rules for the first fields inside the relation at `scope`. The key comes last. */
export function createFirstRules(scope: string, model: Model, count = 1): Rule[] {
  const isKey = ({ path }: ContractNode) => Number(model.key.includes(path));
  return listTargets(scope, model)
    .sort((a, b) => isKey(a) - isKey(b))
    .slice(0, count)
    .map(({ path }) => createRule(path, model));
}

/** Keeps the value if the new operator takes the same kind. */
export function withOperator(rule: Rule, operator: Operator): Rule {
  const isAlike = takesList(operator) === takesList(rule.operator) && !takesBoolean(rule.operator);
  return isAlike ? { ...rule, operator } : { path: rule.path, operator, operand: undefined };
}

function readOperand({ path, operand, text }: Rule, model: Model): unknown {
  const field = findField(path, model);
  if (text !== undefined && field) return readTyped(text, field);
  return Array.isArray(operand) && operand.length === 0 ? undefined : operand;
}

export function findRuleError(rule: Rule, model: Model): InputError | "missing" | undefined {
  const operand = readOperand(rule, model);
  if (operand === undefined) return "missing";
  const field = findField(rule.path, model);
  const { issues } = checkInput({ filter: writeTree({ ...rule, operand }, model) }, model);
  const issue = issues.find(({ code }) => code !== "required");
  return issue && field && describeError(rule.text ?? "", field, issue);
}

export function hasErrors(node: FilterNode, model: Model): boolean {
  return isGroup(node)
    ? node.children.some((child) => hasErrors(child, model))
    : !!findRuleError(node, model);
}

/** Reads what was typed, and drops the groups that were left empty. */
export function finishTree(node: FilterNode, model: Model): FilterNode[] {
  if (!isGroup(node)) return [{ ...node, operand: readOperand(node, model) }];
  const children = node.children.flatMap((child) => finishTree(child, model));
  return children.length > 0 || node.related ? [{ ...node, children }] : [];
}
