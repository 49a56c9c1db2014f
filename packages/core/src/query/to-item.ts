import type { Row } from "../backend/source.js";
import type { ContractNode } from "../contract/nodes.js";
import type { PlainObject } from "../input/plain-object.js";

/** Nests a backend's flat row into the contract's shape. */
export function toItem(row: Row, nodes: readonly ContractNode[]): PlainObject {
  const item: PlainObject = {};
  for (const node of nodes) {
    const value = row[node.path] ?? null;
    if (node.kind === "field") item[node.name] = value;
    else item[node.name] = node.nullable && value === null ? null : toItem(row, node.children);
  }
  return item;
}
