import { ListContractError } from "@listwise/core";
import {
  assertScopable,
  bindFilters,
  type ContractNode,
  type Predicate,
  type RelatedScope,
  type RelationNode,
  type Structure,
} from "@listwise/core/backend";
import { assertKnownKeys, isDeclared } from "@listwise/core/internal/contract";
import { isPlainObject, own, PathMap } from "@listwise/core/internal/data";
import { assertNotAggregates, scopesAt } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import { checkFilter } from "../pipelines/check-filter.js";
import { allOf } from "../pipelines/logic.js";
import { addedName, type BoundPaths, type Location } from "./bound.js";
import { bindDefault } from "./defaults.js";
import { lookupOne } from "./lookups.js";
import type { DocumentBinding, Reference, Referenced } from "./options.js";

interface SourceBinding extends DocumentBinding {
  readonly filters?: Readonly<Record<string, Predicate<Document>>>;
}

/** A document or subdocument. Its prefix is empty, or its path and a dot. */
interface DocumentLevel extends DocumentBinding {
  readonly prefix: string;
  /** The path of the nearest nullable `one` around it, if there is one in its document. */
  readonly parent?: string | undefined;
  readonly relatedScopes: readonly RelatedScope<Document>[] | undefined;
}

/** With `relatedScopes`, the relations have those scopes and their own. Without, they have none. */
export function bindPaths(
  structure: Structure,
  binding: SourceBinding | undefined,
  relatedScopes?: readonly RelatedScope<Document>[],
): BoundPaths {
  const filters = bindFilters(binding?.filters, structure);
  const stored = structure.roots.filter((node) => isDeclared(node) && !filters.has(node.path));
  const locations = locate(stored, { ...binding, prefix: "", relatedScopes });
  return {
    filters,
    locations: new PathMap(locations.map((it) => [it.node.path, it])),
  };
}

function locate(nodes: readonly ContractNode[], level: DocumentLevel): Location[] {
  const names = (some: readonly ContractNode[]) => some.map(({ name }) => name);
  assertNotAggregates(nodes, level.paths, "paths");
  assertKnownKeys(level.paths, names(nodes), '"paths"');
  assertKnownKeys(
    level.relations,
    names(nodes.filter(({ kind }) => kind !== "field")),
    '"relations"',
  );
  return nodes.flatMap((node) => {
    // It is located for each request.
    if (node.kind === "field" && node.aggregate) return [];
    const given = own(level.paths, node.name) ?? node.name;
    if (node.kind === "field" && isPlainObject(given))
      return withDefault(computed(node, given, level), level);
    const location = {
      node,
      path: level.prefix + checkedPath(given, node),
      stages: [],
      references: [],
    };
    return node.kind === "field"
      ? withDefault(location, level)
      : locateRelation({ ...location, node }, level);
  });
}

function withDefault(location: Location, { parent }: DocumentLevel): Location {
  const { node, path } = location;
  const fallback = node.kind === "field" && bindDefault(node, { path, parent });
  return fallback ? { ...location, fallback } : location;
}

function locateRelation(
  stored: Location & { node: RelationNode },
  level: DocumentLevel,
): Location[] {
  const { node } = stored;
  const { prefix, relatedScopes } = level;
  const binding = own(level.relations, node.name) ?? {};
  const keys = ["from", "localField", "foreignField", "through", "where", "paths", "relations"];
  assertKnownKeys(binding, keys, `the relation "${node.path}"`);
  const scope = relatedScopes && combineScopes(node, binding, scopesAt(node.path, relatedScopes));
  const references = listReferences(node, { ...binding, where: scope ?? {} }, prefix);
  const locateRelated = () => locate(node.children, { ...binding, prefix: "", relatedScopes });
  const location =
    references.length > 0
      ? { ...stored, path: addedName(node), references, locateRelated }
      : { ...stored, scope };
  if (node.kind === "many") return [location, ...locateRelated()];
  const isLookedUp = references.length > 0 || scope !== undefined;
  const path = isLookedUp ? addedName(node) : stored.path;
  const parent = node.nullable ? path : level.parent;
  return [
    { ...location, path, stages: isLookedUp ? lookupOne(location, path) : [] },
    ...locate(node.children, { ...binding, prefix: `${path}.`, parent, relatedScopes }),
  ];
}

/** A binding's own `where` together with a request's scopes. Undefined if they ask nothing. */
function combineScopes(
  node: RelationNode,
  binding: object,
  added: readonly Document[] = [],
): Document | undefined {
  const given = "where" in binding ? [binding.where as Document, ...added] : added;
  if (given.length > 0) assertScopable(node);
  const scope = allOf(
    given.map((it) => checkFilter(it, `The scope of "${node.path}" has`, "scope")),
  );
  return Object.keys(scope).length > 0 ? scope : undefined;
}

type Loose<TShape> = { readonly [TKey in keyof TShape]?: TShape[TKey] | undefined };

function listReferences(
  node: RelationNode,
  binding: Loose<Referenced>,
  prefix: string,
): Reference[] {
  if (!(binding.from ?? binding.localField ?? binding.foreignField ?? binding.through)) return [];
  const junctions = [binding.through ?? []].flat().map((junction) => {
    assertKnownKeys(
      junction,
      ["from", "localField", "foreignField", "where"],
      `"through" of "${node.path}"`,
    );
    return { ...junction, where: combineScopes(node, junction) };
  });
  return [...junctions, binding].map(({ from, localField, foreignField, where = {} }, index) => {
    if (!from || !localField || !foreignField) {
      throw new ListContractError(
        `The relation "${node.path}" needs all of "from", "localField" and "foreignField".`,
      );
    }
    return {
      from,
      localField: (index === 0 ? prefix : "") + checkedPath(localField, node),
      foreignField: checkedPath(foreignField, node),
      where,
    };
  });
}

function computed(node: ContractNode, expression: Document, { prefix }: DocumentLevel): Location {
  const path = addedName(node);
  // Like the other fields of an absent relation, it is null there.
  const value = prefix
    ? { $cond: [`$${prefix.slice(0, -1)}`, withPrefix(expression, prefix), null] }
    : expression;
  return { node, path, stages: [{ $set: { [path]: value } }], references: [] };
}

/** An expression over a subdocument's fields, as it must read from the document around it. */
function withPrefix(expression: unknown, prefix: string): unknown {
  if (typeof expression === "string") return expression.replace(/^\$(?!\$)/, () => `$${prefix}`);
  if (Array.isArray(expression)) return expression.map((part) => withPrefix(part, prefix));
  if (!isPlainObject(expression) || "$literal" in expression) return expression;
  return Object.fromEntries(
    Object.entries(expression).map(([key, part]) => [key, withPrefix(part, prefix)]),
  );
}

function checkedPath(path: unknown, node: ContractNode): string {
  if (typeof path === "string" && path.split(".").every((name) => /^[^$\0][^\0]*$/.test(name))) {
    return path;
  }
  throw new ListContractError(
    `${JSON.stringify(path)}, given for "${node.path}", is not a path in a document.`,
  );
}
