import {
  findNode,
  type Model,
  type Operator,
  type Quantifier,
  quantifiers,
} from "@listwise/core/internal/contract";
import type { PlainObject } from "@listwise/core/internal/data";
import { stepsTo } from "@listwise/core/internal/request";

// A filter as rules in groups, which is how people read and edit one.

export type FilterNode = Rule | Group;

export interface Rule {
  /** Of a field, or of a nullable `one` for `isNull`. */
  readonly path: string;
  readonly operator: Operator;
  readonly operand: unknown;
  /** What has been typed in the operand's place. */
  readonly text?: string | undefined;
}

export interface Group {
  readonly match: "all" | "any" | "none";
  /** Set if the rules are about the rows of a `many`. */
  readonly related?: { readonly path: string; readonly quantifier: Quantifier } | undefined;
  readonly children: readonly FilterNode[];
}

export function isGroup(node: FilterNode): node is Group {
  return "children" in node;
}

export function joinPath(parent: string, name: string): string {
  return parent ? `${parent}.${name}` : name;
}

/** A valid filter on the relation at `parent`, or on the list itself for `""`. */
export function readTree(filter: PlainObject, model: Model, parent = ""): FilterNode {
  const read = (inner: unknown, path = parent) => readTree(Object(inner), model, path);
  const nodes = Object.entries(filter).flatMap(([name, entry]): readonly FilterNode[] => {
    const path = joinPath(parent, name);
    if (name === "isNull") return [{ path: parent, operator: name, operand: entry }];
    if (name === "NOT") return [negate(read(entry))];
    if (Array.isArray(entry))
      return [{ match: name === "OR" ? "any" : "all", children: entry.map((it) => read(it)) }];
    const kind = findNode(path, model)?.kind;
    if (kind === "one") return listParts(read(entry, path), "all");
    if (kind === "many") {
      return quantifiers
        .filter((quantifier) => Object(entry)[quantifier])
        .map((quantifier) => ({
          ...toGroup(read(Object(entry)[quantifier], path)),
          related: { path, quantifier },
        }));
    }
    const conditions = Object.entries(Object(entry)) as [Operator, unknown][];
    return conditions.map(([operator, operand]) => ({ path, operator, operand }));
  });
  return nodes.length === 1 && nodes[0] ? nodes[0] : { match: "all", children: nodes };
}

function negate(node: FilterNode): Group {
  return { match: "none", children: listParts(node, "any") };
}

function listParts(node: FilterNode, match: Group["match"]): readonly FilterNode[] {
  return isGroup(node) && !node.related && node.match === match ? node.children : [node];
}

/** The node itself if it is a group about the same row, or else a group around it. */
export function toGroup(node: FilterNode): Group {
  return isGroup(node) && !node.related ? node : { match: "all", children: [node] };
}

/** The filter that a node stands for, inside the relation at `scope`. */
export function writeTree(node: FilterNode, model: Model, scope = ""): PlainObject {
  const listKeys = (path: string) => {
    const target = findNode(path, model);
    return target ? stepsTo(target, model).map(({ name }) => name) : [];
  };
  const nest = (path: string, inner: PlainObject) =>
    listKeys(path)
      // Past the scope's own keys, and the `some` after them.
      .slice(scope ? listKeys(scope).length + 1 : 0)
      .reduceRight((value, key) => ({ [key]: value }), inner);
  if (!isGroup(node)) return nest(node.path, { [node.operator]: node.operand });

  const { match, related, children } = node;
  const parts = children.map((child) => writeTree(child, model, related?.path ?? scope));
  const joined = parts.length > 1 ? { [match === "all" ? "AND" : "OR"]: parts } : (parts[0] ?? {});
  const filter = match === "none" && parts.length > 0 ? { NOT: joined } : joined;
  return related ? nest(related.path, { [related.quantifier]: filter }) : filter;
}
