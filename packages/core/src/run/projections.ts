import * as z from "zod";
import { ListContractError } from "../contract/contract-error.js";
import { type ContractNode, flattenNodes, reaches } from "../contract/nodes.js";
import { elementOf, type Schema, type Shape, shapeIn, unwrap } from "../contract/schema-type.js";
import { isPlainObject, own, type PlainObject } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";

/** What to read, and what to make of each item that holds it. */
export interface Projection {
  readonly returned: readonly ContractNode[];
  change(item: PlainObject): unknown;
}

export function unchanged(item: PlainObject): PlainObject {
  return item;
}

export function selectPaths(paths: readonly string[], roots: readonly ContractNode[]): Projection {
  const returned = flattenNodes(roots).flatMap(({ hidden, path }) => (hidden ? [] : path));
  for (const path of paths) {
    if (returned.includes(path)) continue;
    throw new ListContractError(
      `The list does not return ${quote(path)}. ${suggest(String(path), returned)}`,
    );
  }
  return { returned: narrowed(roots, paths), change: unchanged };
}

export function pluckPath(path: string, roots: readonly ContractNode[]): Projection {
  const { returned } = selectPaths([path], roots);
  const names = path.split(".");
  return { returned, change: (item) => valueAt(item, names) };
}

export function projectSchema(schema: Schema, roots: readonly ContractNode[]): Projection {
  const shape = schema instanceof z.core.$ZodType && inputShape(schema);
  if (!shape) throw new ListContractError("project() takes a Zod object.");
  const { returned } = selectPaths(pathsIn(shape, roots, ""), roots);
  const withOptionals = omittingNulls(shape, returned);
  return {
    returned,
    change(item) {
      const result = z.safeParse(schema, withOptionals(item));
      if (result.success) return result.data;
      const reason = z.prettifyError(result.error);
      throw new Error(`A row does not fit the projection.\n${reason}`, { cause: result.error });
    },
  };
}

/** The nodes at these paths, whole, and the relations on the way to them. */
function narrowed(nodes: readonly ContractNode[], paths: readonly string[]): ContractNode[] {
  return nodes
    .filter(({ path }) => reaches(paths, path))
    .map((node) =>
      node.kind === "field" || paths.includes(node.path)
        ? node
        : { ...node, children: narrowed(node.children, paths) },
    );
}

function valueAt(value: unknown, names: readonly string[]): unknown {
  const [name, ...rest] = names;
  if (name === undefined) return value;
  if (Array.isArray(value)) return value.map((row) => valueAt(row, names));
  return isPlainObject(value) ? valueAt(value[name], rest) : null;
}

/** The keys that a schema asks for, before any transform. */
function inputShape(schema: Schema): Shape | undefined {
  const inner = unwrap(elementOf(schema));
  return inner instanceof z.core.$ZodPipe ? inputShape(inner._zod.def.in) : shapeIn(schema);
}

function pathsIn(shape: Shape, nodes: readonly ContractNode[], prefix: string): string[] {
  return Object.entries(shape).flatMap(([name, schema]) => {
    const node = nodes.find((candidate) => candidate.name === name);
    const inner = inputShape(schema);
    if (!node || node.kind === "field" || !inner) return prefix + name;
    const paths = pathsIn(inner, node.children, `${node.path}.`);
    return paths.length > 0 ? paths : node.path;
  });
}

/** A missing value is read as null, which a schema that is only `.optional()` would refuse. */
function omittingNulls(shape: Shape, nodes: readonly ContractNode[]): (item: unknown) => unknown {
  const parts = nodes.flatMap((node) => {
    const schema = own(shape, node.name);
    if (!schema) return [];
    const inner = inputShape(schema);
    const nested = inner && node.kind !== "field" ? omittingNulls(inner, node.children) : undefined;
    // Not asked before a null turns up, since that runs the schema's own transforms on it.
    let takesNull: boolean | undefined;
    return (item: PlainObject) => {
      const value = item[node.name];
      if (value !== null) return [[node.name, nested ? nested(value) : value]];
      takesNull ??= z.safeParse(schema, null).success;
      return takesNull ? [[node.name, null]] : [];
    };
  });
  return function omit(item): unknown {
    if (Array.isArray(item)) return item.map(omit);
    return isPlainObject(item) ? Object.fromEntries(parts.flatMap((part) => part(item))) : item;
  };
}
