import { createConverter } from "../backend/convert-stored.js";
import { scopesAt } from "../backend/related-scopes.js";
import type { RelatedScope, Structure } from "../backend/source.js";
import { findDefault } from "../backend/stored-default.js";
import type { FieldType } from "../contract/field-types.js";
import type { ContractNode, FieldNode, RelationNode } from "../contract/nodes.js";
import { PathMap } from "../data/path-map.js";

export interface Property {
  readonly type: FieldType;
  /** The `many` whose rows hold it, if it is not in the list's own. */
  readonly within: string | null;
  /** Whether the contract lets it be null. */
  readonly mayBeNull: boolean;
  /** Null if the value is missing, or the relation that leads to it. */
  read(row: unknown): unknown;
}

export type Properties = PathMap<Property>;

/** Finds the object that has a property, starting from a row of the list or of a `many`. */
type FindHolder = (row: unknown) => unknown;

export type Scope = (row: unknown) => boolean;

export function bindProperties(
  { roots }: Structure,
  related?: readonly RelatedScope<Scope>[],
): Properties {
  const properties: Properties = new PathMap();
  const bind = (node: ContractNode, findHolder: FindHolder) => {
    const { path, name, within } = node;
    const fromStored =
      node.kind === "field"
        ? createFieldReader(node)
        : createRelationReader(node, scopesAt(path, related));
    const read = (row: unknown) => {
      const holder = findHolder(row);
      if (typeof holder !== "object" || holder === null) return null;
      const stored = Reflect.get(holder, name);
      // A function is something inherited, such as `constructor`, and so a missing value too.
      return fromStored(typeof stored === "function" ? undefined : stored);
    };
    if (node.kind === "field") {
      properties.set(path, { type: node.type, within, mayBeNull: !!node.nulls, read });
      return;
    }
    properties.set(path, { type: "other", within, mayBeNull: node.nullable, read });
    for (const child of node.children) bind(child, node.kind === "one" ? read : (row) => row);
  };
  for (const node of roots) bind(node, (row) => row);
  return properties;
}

function createFieldReader(field: FieldNode): (stored: unknown) => unknown {
  const convert = createConverter(field);
  const getDefault = findDefault(field);
  return (stored) => {
    if (field.array && Array.isArray(stored)) {
      return stored.map((element) => (element == null ? null : convert(element)));
    }
    if (stored != null && !field.array) return convert(stored);
    return getDefault && (stored === undefined || !field.nullable) ? getDefault() : null;
  };
}

function createRelationReader(
  { kind }: RelationNode,
  scopes: readonly Scope[],
): (stored: unknown) => unknown {
  const isInScope = (row: unknown) => scopes.every((scope) => scope(row));
  return (stored) => {
    if (stored == null || scopes.length === 0) return stored ?? null;
    if (kind === "one") return isInScope(stored) ? stored : null;
    return Array.isArray(stored) ? stored.filter(isInScope) : null;
  };
}

/** The elements of an array or the rows of a `many`. A missing one has none. */
export function readList({ read }: Property, row: unknown): unknown[] {
  const value = read(row);
  return Array.isArray(value) ? value : [];
}
