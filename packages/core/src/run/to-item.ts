import type { Row } from "../backend/source.js";
import { type ContractNode, isDeclared } from "../contract/nodes.js";
import type { PlainObject } from "../input/plain-object.js";

/** Nests a backend's flat row into the contract's shape. */
export function toItem(row: Row, nodes: readonly ContractNode[]): PlainObject {
  let item: PlainObject = {};
  for (const node of nodes) {
    if (node.hidden) continue;
    if (isDeclared(node)) item[node.name] = entryOf(row, node);
    // The one other node that is returned holds all that a loose list does not declare.
    else item = { ...Object(row[node.path]), ...item };
  }
  return item;
}

function entryOf(row: Row, node: ContractNode): unknown {
  const value = row[node.path] ?? null;
  if (node.kind === "field") return value;
  if (node.kind === "one")
    return node.nullable && value === null ? null : toItem(row, node.children);
  return Array.isArray(value) ? value.map((related) => toItem(related, node.children)) : [];
}
