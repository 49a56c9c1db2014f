import type { Row } from "../backend/source.js";
import { type ContractNode, isDeclared } from "../contract/nodes.js";
import { memoize } from "../data/memoize.js";
import type { PlainObject } from "../data/plain-object.js";

type ToItem = (row: Row) => PlainObject;

/** Creates the function that turns a backend's flat row into a nested item. */
export const createItemMapper: (nodes: readonly ContractNode[]) => ToItem = memoize((nodes) => {
  const returned = nodes.filter((node) => !node.hidden);
  const entries = returned
    .filter(isDeclared)
    .map((node) => ({ name: node.name, path: node.path, nested: nestedIn(node) }));
  const declared: ToItem = (row) => {
    const item: PlainObject = {};
    for (const { name, path, nested } of entries)
      item[name] = nested ? nested(row) : (row[path] ?? null);
    return item;
  };
  // The one other node that is returned holds all that a loose list does not declare.
  const rest = returned.find((node) => !isDeclared(node));
  return rest ? (row) => ({ ...Object(row[rest.path]), ...declared(row) }) : declared;
});

function nestedIn(node: ContractNode): ((row: Row) => unknown) | undefined {
  if (node.kind === "field") return undefined;
  const { kind, path, nullable, children } = node;
  const toItem = createItemMapper(children);
  if (kind === "one")
    return (row) => (nullable && (row[path] ?? null) === null ? null : toItem(row));
  return (row) => {
    const related = row[path];
    return Array.isArray(related) ? related.map(toItem) : [];
  };
}
