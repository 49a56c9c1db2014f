import type { ContractNode, RelationNode } from "../contract/nodes.js";
import { groupNames, quantifiers } from "../contract/operators.js";
import type { ValidFilter, ValidQuantifiers } from "../contract/valid-filter.js";
import { isPlainObject, own, type PlainObject, presentKeys } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import { checkDepth, countCondition, type FilterContext, TooComplex } from "./filter-context.js";
import type { Path } from "./issues.js";
import { parseBoolean, parseConditions } from "./parse-conditions.js";
import { isFilterable, refuseField, refuseQuantifier } from "./unknown-names.js";

/** The object being parsed: which fields it may name, and its place in the input. */
interface FilterLevel {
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

function parseLevel(raw: unknown, level: FilterLevel): ValidFilter {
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
    countCondition(context);
    const isNull = parseBoolean(raw.isNull, `"isNull" on "${relation.path}"`, {
      path: [...path, "isNull"],
      context,
    });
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
  level: FilterLevel,
): NonNullable<ValidFilter[string]> {
  const { path, context } = level;
  if (node.kind === "field") return parseConditions(raw, { field: node, path, context });
  const inner = { ...level, nodes: node.children, relation: node };
  if (node.kind === "many") return parseQuantifiers(raw, inner);
  return parseLevel(raw === null && node.nullable ? { isNull: true } : raw, inner);
}

function parseQuantifiers(
  raw: unknown,
  level: FilterLevel & { relation: RelationNode },
): ValidQuantifiers {
  const { relation, path, context } = level;
  if (!isPlainObject(raw)) {
    const message = `"${relation.path}" expects some, every or none, not ${quote(raw)}.`;
    return context.issues.add("invalid_value", path, message, raw) ?? {};
  }
  for (const key of presentKeys(raw)) {
    if (quantifiers.some((it) => it === key)) continue;
    countCondition(context);
    refuseQuantifier(key, relation, [...path, key], context.issues);
  }
  const parsed: ValidQuantifiers = {};
  for (const name of quantifiers) {
    if (raw[name] === undefined) continue;
    const branch = whole(context, () =>
      parseBranch(raw[name], { ...level, path: [...path, name] }),
    );
    if (branch) parsed[name] = branch;
  }
  return parsed;
}

function parseGroup(
  raw: unknown,
  name: string,
  level: FilterLevel,
): ValidFilter | ValidFilter[] | undefined {
  const { context } = level;
  const path = [...level.path, name];
  const inner = { ...level, path, depth: level.depth + 1 };
  checkDepth(context, inner.depth);
  if (name === "NOT") return whole(context, () => parseBranch(raw, inner));
  if (!Array.isArray(raw)) {
    return context.issues.add("invalid_value", path, `${name} expects a list of filters.`, raw);
  }
  if (name === "AND" && raw.length === 0) return undefined;
  return whole(context, () =>
    Array.from(raw, (branch, index) => parseBranch(branch, { ...inner, path: [...path, index] })),
  );
}

/** A group without one of its conditions means something else, so it is kept whole or not at all. */
function whole<TGroup>({ issues }: FilterContext, parse: () => TGroup): TGroup | undefined {
  const before = issues.count;
  const group = parse();
  return issues.count === before ? group : undefined;
}

function parseBranch(raw: unknown, level: FilterLevel): ValidFilter {
  const before = level.context.conditions;
  const branch = parseLevel(raw, level);
  // Empty branches count too, or there could be any number of them.
  if (level.context.conditions === before) countCondition(level.context);
  return branch;
}

function refuseUnknownKeys(
  raw: PlainObject,
  { nodes, relation, path, context }: FilterLevel,
): void {
  for (const key of presentKeys(raw)) {
    if (groupNames.includes(key) || nodes.some((node) => node.name === key)) continue;
    if (key === "isNull" && relation?.nullable) continue;
    countCondition(context);
    if (key === "isNull" && relation) {
      const message = `"${relation.path}" does not allow "isNull", because it is never null.`;
      context.issues.add("operator_not_allowed", [...path, key], message);
    } else {
      const known = nodes.filter(isFilterable).map((node) => node.name);
      if (!relation && context.model.loose) known.push(context.model.loose.otherNames);
      refuseField(key, known, [...path, key], context.issues);
    }
  }
}
