import type { FieldNode } from "@listwise/core/backend";
import { type Model, type Operator, takesNull } from "@listwise/core/internal/contract";
import { createRule } from "../groups/rules.js";
import type { Rule } from "../groups/tree.js";
import { allows, findEditorKind, hasRange, listChoiceOperators } from "./editor-kind.js";

/** The operators of each end of a range, the inclusive one first. */
export const rangeEnds: readonly (readonly Operator[])[] = [
  ["gte", "gt"],
  ["lte", "lt"],
];

/** What a field's editor opens with: the filter's rules, and an empty one for each of its usual inputs. */
export function listFirstRules(given: readonly Rule[], field: FieldNode, model: Model): Rule[] {
  const empty = (operator: Operator): Rule => ({ path: field.path, operator, operand: undefined });
  if (findEditorKind(field) === "choice") {
    const operators = listChoiceOperators(field);
    const rules = given.map((rule) => toChoice(rule, field, given));
    const [usual = "eq"] = operators;
    const hasList = rules.some(({ operator }) => operators.includes(operator));
    return hasList ? rules : [empty(usual), ...rules];
  }
  if (!hasRange(field)) {
    const { operator } = createRule(field.path, model);
    const hasInput = operator === "isNull" || given.some((rule) => rule.operator !== "isNull");
    return hasInput ? [...given] : [empty(operator), ...given];
  }
  const ends = rangeEnds.flatMap((operators) => {
    const present = given.filter(({ operator }) => operators.includes(operator));
    return present.length > 0
      ? present
      : operators
          .filter((it) => allows(field, it))
          .slice(0, 1)
          .map(empty);
  });
  return [...ends, ...given.filter((rule) => !ends.includes(rule))];
}

/** A link may give one value as `eq`, `ne` or `isNull`. As a list, it takes a second one. */
function toChoice(rule: Rule, field: FieldNode, all: readonly Rule[]): Rule {
  const isNull = rule.operator === "isNull" && rule.operand === true;
  if (!isNull && rule.operator !== "eq" && rule.operator !== "ne") return rule;
  const operator = rule.operator === "ne" ? "nin" : "in";
  const value = isNull ? null : rule.operand;
  const fits = allows(field, operator) && (value !== null || takesNull(operator, field));
  return fits && all.length === 1 ? { ...rule, operator, operand: [value] } : rule;
}
