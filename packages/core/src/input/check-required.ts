import type { Model } from "../contract/model.js";
import type { ContractNode } from "../contract/nodes.js";
import { isNegative, isTextOperator, type Operator } from "../contract/operators.js";
import {
  conditionsOn,
  filterOn,
  isList,
  type Operand,
  quantifiersOn,
  type ValidFilter,
} from "../contract/valid-filter.js";
import type { Issues } from "./issues.js";

export function checkRequired(filter: ValidFilter, model: Model, issues: Issues): void {
  const required = model.fields.filter((field) => field.required);
  // Skipped if the filter has other issues, since the refused part may have named the field.
  if (required.length === 0 || issues.concern("filter")) return;
  const narrowed = narrowedPaths(filter, model.roots);
  for (const { path, operators } of required) {
    if (narrowed.includes(path)) continue;
    const narrowing = operators.filter((operator) => !isNegative(operator)).join(", ");
    const message = `The filter must narrow "${path}", outside any OR or NOT, with: ${narrowing}.`;
    issues.add("required", ["filter", ...path.split(".")], message);
  }
}

/** The fields with a condition that every matching row must meet. */
function narrowedPaths(filter: ValidFilter, nodes: readonly ContractNode[]): string[] {
  const own = nodes.flatMap((node) => {
    if (node.kind === "field")
      return conditionsOn(filter, node.name).some(narrows) ? node.path : [];
    const inner =
      node.kind === "one" ? filterOn(filter, node.name) : quantifiersOn(filter, node.name).some;
    return inner ? narrowedPaths(inner, node.children) : [];
  });
  return [...own, ...(filter.AND ?? []).flatMap((branch) => narrowedPaths(branch, nodes))];
}

/** False for conditions that only rule something out, or that any value meets. */
function narrows([operator, operand]: [Operator, Operand]): boolean {
  if (operator === "isNull" || operator === "isEmpty") return operand === true;
  if (operator === "hasAll") return isList(operand) && operand.length > 0;
  if (operand === "" && (isTextOperator(operator) || operator.startsWith("gt"))) {
    return operator === "ieq";
  }
  return !isNegative(operator);
}
