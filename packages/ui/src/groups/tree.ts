import {
  findNode,
  isNegative,
  isOperator,
  type Model,
  type Operator,
  type Quantifier,
  quantifiers,
} from "@listwise/core/internal/contract";
import type { PlainObject } from "@listwise/core/internal/data";
import { stepsTo } from "@listwise/core/internal/request";
import type { InputError } from "@listwise/react";

// A filter as rules in groups, which is how people read and edit one.

export type FilterNode = Rule | Group;

/**
 * Through a `many`, a rule means what its words do. "Product is Lamp" asks for one such product, and
 * "Product is not Lamp" for none.
 */
export interface Rule {
  /** Of a field, or of a nullable `one` for `isNull`. */
  readonly path: string;
  readonly operator: Operator;
  readonly operand: unknown;
  /** Set on a field's chip for `ne` or `nin`, if one related row is enough to meet it. */
  readonly forSome?: boolean | undefined;
  readonly typed?: Typed | undefined;
}

/** What has been typed in the operand's place. */
export interface Typed {
  readonly text: string;
  /** A date input that is half filled in has no text. */
  readonly isPartial?: boolean | undefined;
  /** False while the text is unfinished or wrong. The rule then keeps its last operand. */
  readonly isValid: boolean;
  readonly error?: InputError | undefined;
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
        .map((quantifier) => {
          const inner = read(Object(entry)[quantifier], path);
          const isImplied = !isGroup(inner) && quantifier === findQuantifier(inner);
          return isImplied ? inner : { ...toGroup(inner), related: { path, quantifier } };
        });
    }
    const conditions = listConditions(entry);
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

/** Whether a node is about one row of each `many` on its way, or about all. */
function findQuantifier(node: FilterNode): "some" | "every" {
  const isAboutAll = isGroup(node)
    ? node.related?.quantifier !== "some"
    : isNegative(node.operator);
  return isAboutAll ? "every" : "some";
}

/** The keys that lead to a path in a filter. */
export function listKeys(path: string, quantifier: Quantifier, model: Model): string[] {
  const target = findNode(path, model);
  return target ? stepsTo(target, model).map(({ name, kind }) => (kind ? name : quantifier)) : [];
}

/** The filter that a node stands for, inside the relation at `scope`. */
export function writeTree(node: FilterNode, model: Model, scope = ""): PlainObject {
  const nest = (path: string, inner: PlainObject) =>
    listKeys(path, findQuantifier(node), model)
      // Past the scope's own keys, and the quantifier after them.
      .slice(scope ? listKeys(scope, "some", model).length + 1 : 0)
      .reduceRight((value, key) => ({ [key]: value }), inner);
  if (!isGroup(node)) return nest(node.path, { [node.operator]: node.operand });

  const { match, related, children } = node;
  const parts = children.map((child) => writeTree(child, model, related?.path ?? scope));
  const listed = match === "all" ? (parts.length > 0 ? { AND: parts } : {}) : { OR: parts };
  const joined = (parts.length === 1 && parts[0]) || listed;
  const filter = match === "none" ? { NOT: joined } : joined;
  return related ? nest(related.path, { [related.quantifier]: filter }) : filter;
}

export function listRules(node: FilterNode): Rule[] {
  return isGroup(node) ? node.children.flatMap(listRules) : [node];
}

export function mapRules(group: Group, change: (rule: Rule) => Rule): Group {
  const children = group.children.map((it) => (isGroup(it) ? mapRules(it, change) : change(it)));
  return { ...group, children };
}

/** A rule's operand as a list, whatever its operator takes. */
export function listValues({ operand }: Rule): unknown[] {
  return operand === undefined ? [] : [operand].flat();
}

/** The operators and operands of what a filter says about one field. */
export function listConditions(conditions: unknown): [Operator, unknown][] {
  return Object.entries(Object(conditions)).flatMap(([name, operand]) =>
    isOperator(name) ? [[name, operand]] : [],
  );
}
