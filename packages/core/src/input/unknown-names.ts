import type { ContractNode, FieldNode } from "../contract/nodes.js";
import { isOperator } from "../contract/operators.js";
import { type Issues, type Path, quote } from "./issues.js";
import { suggest } from "./suggest.js";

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

export function isFilterable(node: ContractNode): boolean {
  return node.kind === "one" || node.operators.length > 0;
}

function refuseRawOperator(name: string, path: Path, issues: Issues): boolean {
  if (!name.includes("$")) return false;
  const message = `${quote(name)} is a database operator. Use the list's own, such as "gte".`;
  issues.add("raw_operator", path, message);
  return true;
}
