import { assertKnownKeys, assertWholeNumber, ListContractError } from "./contract-error.js";
import type { Fields, Many, One } from "./fields.js";
import { type ContractNode, flattenNodes, type RelationNode } from "./nodes.js";
import { groupNames } from "./operators.js";
import type { Order } from "./order.js";
import { readSortKey } from "./order.js";
import { type ParentContext, resolveField } from "./resolve-field.js";
import { isScalar, isZod4 } from "./schema-type.js";

const top: ParentContext = { prefix: "", within: null, hidden: false, mayBeAbsent: false };

export function resolveNodes(fields: Fields, parent: ParentContext = top): ContractNode[] {
  return Object.entries(fields).map(([name, entry]) => {
    const problem = nameProblem(name);
    if (problem) throw new ListContractError(`"${parent.prefix}${name}" ${problem}.`);
    if (isZod4(entry)) {
      return resolveField(name, { kind: "field", schema: entry, options: {} }, parent);
    }
    if (entry?.kind === "field" && isZod4(entry.schema)) return resolveField(name, entry, parent);
    if (entry?.kind === "one" || entry?.kind === "many")
      return resolveRelation(name, entry, parent);
    throw new ListContractError(
      `"${parent.prefix}${name}" must be a Zod 4 schema, a field(), a one() or a many().`,
    );
  });
}

export function nameProblem(name: string): string | undefined {
  if (groupNames.includes(name) || name === "isNull") {
    return "is a word of the filter language. Rename it";
  }
  if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !name.includes("__")) return undefined;
  return "cannot be written in a URL. Use letters, digits and single underscores";
}

function resolveRelation(name: string, relation: One | Many, parent: ParentContext): RelationNode {
  const { kind, fields, options } = relation;
  const path = parent.prefix + name;
  const known = kind === "one" ? ["nullable", "hidden"] : ["hidden", "sort", "limit"];
  assertKnownKeys(options, known, `the options of "${path}"`);
  const nullable = kind === "one" && (relation.options.nullable ?? false);
  const hidden = parent.hidden || (options.hidden ?? false);
  const children = resolveNodes(fields, {
    prefix: `${path}.`,
    within: kind === "many" ? path : parent.within,
    hidden,
    mayBeAbsent: kind === "one" && (parent.mayBeAbsent || nullable),
  });
  if (children.length === 0) throw new ListContractError(`"${path}" needs at least one field.`);
  const { sort = [], limit }: Many["options"] = options;
  if (limit !== undefined) assertWholeNumber(limit, `The limit of "${path}"`);
  const orderBy = sort.map((key) => resolveOrder(key, path, children));
  return { kind, name, path, within: parent.within, hidden, nullable, children, orderBy, limit };
}

function resolveOrder(key: string, many: string, children: readonly ContractNode[]): Order {
  const { path: inner, direction } = readSortKey(key);
  const path = `${many}.${inner}`;
  const node = flattenNodes(children).find((other) => other.path === path);
  if (node?.kind === "field" && node.within === many && isScalar(node)) {
    return { path, direction, nulls: node.nulls };
  }
  throw new ListContractError(
    `"${many}" cannot be sorted by "${inner}": its rows have no such scalar.`,
  );
}
