import type { Row } from "../backend/source.js";
import type { ContractNode } from "../contract/nodes.js";
import type { PlainObject } from "../input/plain-object.js";

/** Nests a backend's flat row into the contract's shape. */
export function toItem(row: Row, nodes: readonly ContractNode[]): PlainObject {
  let item: PlainObject = {};
  for (const node of nodes) {
    if (node.hidden) continue;
    // The one such node that is returned holds all that a loose list does not declare.
    if (node.kind === "field" && node.untyped) item = { ...Object(row[node.path]), ...item };
    else item[node.name] = entryOf(row, node);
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
