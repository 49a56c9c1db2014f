import { ListContractError } from "@listwise/core";
import {
  assertKnownKeys,
  type ContractNode,
  type FieldType,
  PathMap,
  type RelationNode,
} from "@listwise/core/backend";
import { own } from "@listwise/core/internal";
import type { DocumentBinding, Reference } from "./binding.js";

/** Where a field or relation is in a document, once its lookups have run. */
export interface Location {
  readonly path: string;
  readonly type: FieldType | "relation";
}

export interface Lookup extends Reference {
  /** The relation's path in the contract. */
  readonly relation: string;
  readonly as: string;
}

export interface BoundPaths {
  readonly locations: PathMap<Location>;
  /** Each after the one that it depends on. */
  readonly lookups: Lookup[];
}

/** A document or subdocument. Its prefix is empty, or its path and a dot. */
interface Level extends DocumentBinding {
  readonly prefix: string;
}

/** Starts every name that a pipeline adds to a document, so that none hides a stored field. */
export const addedPrefix = "_listwise_";

export function bindPaths(
  nodes: readonly ContractNode[],
  level: Level,
  bound: BoundPaths = { locations: new PathMap(), lookups: [] },
): BoundPaths {
  const relations = nodes.filter((node) => node.kind === "one");
  assertKnownKeys(
    level.paths,
    nodes.map(({ name }) => name),
    '"paths"',
  );
  assertKnownKeys(
    level.relations,
    relations.map(({ name }) => name),
    '"relations"',
  );
  for (const node of nodes) {
    const path = level.prefix + checkedPath(own(level.paths, node.name) ?? node.name, node);
    if (node.kind === "field") bound.locations.set(node.path, { path, type: node.type });
    else bindRelation(node, { level, embeddedAt: path }, bound);
  }
  return bound;
}

function bindRelation(
  relation: RelationNode,
  { level, embeddedAt }: { level: Level; embeddedAt: string },
  bound: BoundPaths,
): void {
  const binding = own(level.relations, relation.name) ?? {};
  const keys = ["from", "localField", "foreignField", "paths", "relations"];
  assertKnownKeys(binding, keys, `the relation "${relation.path}"`);
  const { from, localField, foreignField } = binding;
  let path = embeddedAt;
  if (from && localField && foreignField) {
    path = addedPrefix + relation.path.replaceAll(".", "__");
    bound.lookups.push({
      relation: relation.path,
      from,
      localField: level.prefix + checkedPath(localField, relation),
      foreignField: checkedPath(foreignField, relation),
      as: path,
    });
  } else if (from || localField || foreignField) {
    throw new ListContractError(
      `The relation "${relation.path}" needs all of "from", "localField" and "foreignField".`,
    );
  }
  bound.locations.set(relation.path, { path, type: "relation" });
  bindPaths(relation.children, { ...binding, prefix: `${path}.` }, bound);
}

function checkedPath(path: string, node: ContractNode): string {
  if (path.split(".").every((name) => /^[^$\0][^\0]*$/.test(name))) return path;
  throw new ListContractError(`"${path}", given for "${node.path}", is not a path in a document.`);
}
