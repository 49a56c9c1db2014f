import type { ContractNode, RelationNode } from "../contract/nodes.js";
import { groupNames } from "../contract/operators.js";
import { type FilterContext, TooComplex } from "./filter-context.js";
import { type Path, quote } from "./issues.js";
import { parseConditions, parseIsNull } from "./parse-conditions.js";
import { isPlainObject, own, type PlainObject, presentKeys } from "./plain-object.js";
import { isFilterable, refuseField } from "./unknown-names.js";
import type { ValidFilter } from "./valid-input.js";

/** The object being parsed: which fields it may name, and its place in the input. */
interface Level {
  readonly nodes: readonly ContractNode[];
  readonly relation?: RelationNode;
  readonly path: Path;
  readonly depth: number;
  readonly context: FilterContext;
}

/** Returns the valid part of a filter, in the contract's order, and reports the rest. */
export function parseFilter(
  raw: unknown,
  nodes: readonly ContractNode[],
  context: FilterContext,
): ValidFilter {
  if (raw === undefined) return {};
  try {
    return parseLevel(raw, { nodes, path: ["filter"], depth: 0, context });
  } catch (error) {
    if (!(error instanceof TooComplex)) throw error;
    context.issues.add("too_complex", ["filter"], error.message);
    return {};
  }
}

function parseLevel(raw: unknown, level: Level): ValidFilter {
  const { nodes, relation, path, context } = level;
  if (!isPlainObject(raw)) {
    const owner = relation ? `The filter on "${relation.path}"` : "A filter";
    const message = `${owner} must be an object of fields, not ${quote(raw)}.`;
    context.issues.add("invalid_value", path, message, raw);
    return {};
  }
  refuseUnknownKeys(raw, level);
  const filter: ValidFilter = {};
  for (const node of nodes) {
    const entry = own(raw, node.name);
    if (entry === undefined) continue;
    const parsed = parseEntry(entry, node, { ...level, path: [...path, node.name] });
    if (Object.keys(parsed).length > 0) filter[node.name] = parsed;
  }
  if (relation?.nullable && raw.isNull !== undefined) {
    context.countCondition();
    const isNull = parseIsNull(raw.isNull, relation.path, { path: [...path, "isNull"], context });
    if (isNull !== undefined) filter.isNull = isNull;
  }
  for (const name of groupNames) {
    const group = raw[name] === undefined ? undefined : parseGroup(raw[name], name, level);
    if (group) filter[name] = group;
  }
  return filter;
}

function parseEntry(
  raw: unknown,
  node: ContractNode,
  level: Level,
): NonNullable<ValidFilter[string]> {
  const { path, context } = level;
  if (node.kind === "field") return parseConditions(raw, { field: node, path, context });
  const filter = raw === null && node.nullable ? { isNull: true } : raw;
  return parseLevel(filter, { ...level, nodes: node.children, relation: node });
}

function parseGroup(
  raw: unknown,
  name: string,
  level: Level,
): ValidFilter | ValidFilter[] | undefined {
  const { context } = level;
  const path = [...level.path, name];
  const inner = { ...level, path, depth: level.depth + 1 };
  context.checkDepth(inner.depth);
  const issuesBefore = context.issues.count;
  let group: ValidFilter | ValidFilter[] | undefined;
  if (name === "NOT") {
    group = parseBranch(raw, inner);
  } else if (!Array.isArray(raw)) {
    context.issues.add("invalid_value", path, `${name} expects a list of filters.`, raw);
  } else if (name === "OR" || raw.length > 0) {
    group = Array.from(raw, (branch, index) =>
      parseBranch(branch, { ...inner, path: [...path, index] }),
    );
  }
  // A group without one of its conditions means something else, so it is kept whole or not at all.
  return context.issues.count === issuesBefore ? group : undefined;
}

function parseBranch(raw: unknown, level: Level): ValidFilter {
  const before = level.context.conditions;
  const branch = parseLevel(raw, level);
  // Empty branches count too, or there could be any number of them.
  if (level.context.conditions === before) level.context.countCondition();
  return branch;
}

function refuseUnknownKeys(raw: PlainObject, { nodes, relation, path, context }: Level): void {
  for (const key of presentKeys(raw)) {
    if (groupNames.includes(key) || nodes.some((node) => node.name === key)) continue;
    if (key === "isNull" && relation?.nullable) continue;
    context.countCondition();
    if (key === "isNull" && relation) {
      const message = `"${relation.path}" does not allow "isNull", because it is never null.`;
      context.issues.add("operator_not_allowed", [...path, key], message);
    } else {
      const known = nodes.filter(isFilterable).map((node) => node.name);
      refuseField(key, known, [...path, key], context.issues);
    }
  }
}
