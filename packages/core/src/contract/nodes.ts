import type { AggregateOption } from "./aggregate.js";
import type { Operator } from "./operators.js";
import type { Order } from "./order.js";
import type { Schema, SchemaFacts } from "./schema-type.js";

interface NodePosition {
  /** Dotted through relations: `company.name`. */
  readonly path: string;
  /** The path of the nearest `many` that leads to it, if any does. */
  readonly within: string | null;
  /** Whether it is left out of items, by its own option or by that of a relation on its path. */
  readonly hidden: boolean;
}

/** A field as plain data, for building filter UIs. */
export interface FieldDescription extends SchemaFacts, NodePosition {
  readonly operators: readonly Operator[];
  readonly sortable: boolean;
  readonly searchable: boolean;
  /** Set for a field with `search: "exact"`. */
  readonly exactSearch?: true;
  readonly facet: boolean;
  /** The path of the field that labels its facet's values, if one does. */
  readonly facetLabel?: string;
  /** Set for a field with `stats: true`. */
  readonly stats?: true;
  /** Set for a field that clients may group by. */
  readonly group?: true;
  /** The path of the field that labels its groups, if one does. */
  readonly groupLabel?: string;
  readonly required: boolean;
}

/** A field of a contract, with every option resolved. */
export interface FieldNode extends FieldDescription {
  readonly kind: "field";
  readonly name: string;
  readonly schema: Schema;
  /** Validates one value in a filter. For an array, it is the schema of an element. */
  readonly valueSchema: Schema;
  /** Where nulls sort. Undefined if neither the field nor a relation on its path is nullable. */
  readonly nulls: "first" | "last" | undefined;
  /** What its matches count for in a ranked search, if not 1. */
  readonly weight?: number | undefined;
  /** Set if it is computed from related rows, and so is not stored. */
  readonly aggregate?: AggregateOption | undefined;
  /** In a loose list, a path that nobody declared. It is returned with the rest of the row. */
  readonly untyped?: true | undefined;
  /** In a loose list, turns a client's value into one of the field's type where it can. */
  readonly coerce?: (raw: unknown) => unknown;
}

/** A `one` or a `many` of a contract, with every option resolved. */
export interface RelationNode extends NodePosition {
  readonly kind: "one" | "many";
  readonly name: string;
  readonly nullable: boolean;
  readonly children: readonly ContractNode[];
  /** How a `many` returns its rows. Those that tie keep the order of their key, or as stored. */
  readonly orderBy: readonly Order[];
  /** The most rows that a `many` returns for one parent. */
  readonly limit: number | undefined;
}

/** A field or relation of a contract, checked and with every option resolved. */
export type ContractNode = FieldNode | RelationNode;

/** Every node, each relation before its children. */
export function flattenNodes(nodes: readonly ContractNode[]): ContractNode[] {
  return nodes.flatMap((node) =>
    node.kind === "field" ? [node] : [node, ...flattenNodes(node.children)],
  );
}

/** False for a path that a loose list has let in. */
export function isDeclared(node: ContractNode): boolean {
  return node.kind !== "field" || !node.untyped;
}

/** Whether any of the paths is the node's own or leads through it. */
export function reaches(paths: readonly string[], node: string): boolean {
  return paths.some((path) => path === node || path.startsWith(`${node}.`));
}

/** Returns the field at a dotted path, and throws if there is none. */
export function fieldAt(nodes: ReadonlyMap<string, ContractNode>, path: string): FieldNode {
  const node = nodes.get(path);
  if (node?.kind !== "field") throw new Error(`The list has no field "${path}".`);
  return node;
}

/** Whether one row can have several values of the field. */
export function isMultiValued({ array, within }: FieldNode): boolean {
  return array || within !== null;
}
