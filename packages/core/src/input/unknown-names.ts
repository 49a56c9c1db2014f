import type { ContractNode, FieldNode, RelationNode } from "../contract/nodes.js";
import { isOperator, quantifiers } from "../contract/operators.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";
import type { Issues, Path } from "./issues.js";

export function refuseField(
  name: string,
  known: readonly string[],
  path: Path,
  issues: Issues,
): void {
  if (refuseRawOperator(name, path, issues)) return;
  issues.add("unknown_field", path, `Unknown field ${quote(name)}. ${suggest(name, known)}`);
}

export function refuseOperator(name: string, field: FieldNode, path: Path, issues: Issues): void {
  if (refuseRawOperator(name, path, issues)) return;
  if (isOperator(name)) {
    const message = `"${field.path}" does not allow "${name}". Allowed: ${field.operators.join(", ")}.`;
    issues.add("operator_not_allowed", path, message);
  } else {
    const message = `Unknown operator ${quote(name)} on "${field.path}".`;
    issues.add("unknown_operator", path, `${message} ${suggest(name, field.operators)}`);
  }
}

export function refuseQuantifier(
  name: string,
  relation: RelationNode,
  path: Path,
  issues: Issues,
): void {
  if (refuseRawOperator(name, path, issues)) return;
  const message = `"${relation.path}" has many rows, so ${quote(name)} cannot stand directly in it.`;
  const code = isOperator(name) ? "operator_not_allowed" : "unknown_operator";
  issues.add(code, path, `${message} ${suggest(name, quantifiers)}`);
}

export function isFilterable(node: ContractNode): boolean {
  return node.kind !== "field" || (node.operators.length > 0 && !node.untyped);
}

function refuseRawOperator(name: string, path: Path, issues: Issues): boolean {
  if (!name.includes("$")) return false;
  const message = `${quote(name)} is a database operator. Use the list's own, such as "gte".`;
  issues.add("raw_operator", path, message);
  return true;
}
