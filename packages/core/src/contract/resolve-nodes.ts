import { ListContractError } from "./contract-error.js";
import type { Fields, Many, One } from "./fields.js";
import { type ContractNode, flattenNodes, type RelationNode } from "./nodes.js";
import { readSortKey } from "./order.js";
import { type ParentContext, resolveField } from "./resolve-field.js";
import { isZod4 } from "./schema-type.js";

const top: ParentContext = { prefix: "", within: null, hidden: false, mayBeAbsent: false };

export function resolveNodes(fields: Fields, parent: ParentContext = top): ContractNode[] {
  return Object.entries(fields).map(([name, entry]) => {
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

function resolveRelation(name: string, relation: One | Many, parent: ParentContext): RelationNode {
  const { kind, fields, options } = relation;
  const path = parent.prefix + name;
  const nullable = kind === "one" && (relation.options.nullable ?? false);
  const hidden = parent.hidden || (options.hidden ?? false);
  const children = resolveNodes(fields, {
    prefix: `${path}.`,
    within: kind === "many" ? path : parent.within,
    hidden,
    mayBeAbsent: kind === "one" && (parent.mayBeAbsent || nullable),
  });
  const { sort = [], limit }: Many["options"] = options;
  const orderBy = sort.map(readSortKey).map(({ path: inner, direction }) => {
    const sorted = `${path}.${inner}`;
    const node = flattenNodes(children).find((other) => other.path === sorted);
    return { path: sorted, direction, nulls: node?.kind === "field" ? node.nulls : undefined };
  });
  return { kind, name, path, within: parent.within, hidden, nullable, children, orderBy, limit };
}
