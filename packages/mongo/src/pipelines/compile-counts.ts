import {
  type Condition,
  type CountQuery,
  compileCondition,
  conditionPaths,
  type FacetQuery,
  isMultiValued,
} from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import { PathMap } from "@listwise/core/internal/data";
import type { Document } from "mongodb";
import { addedPrefix, type BoundPaths } from "../binding/bound.js";
import { withComputedDefaults } from "../binding/defaults.js";
import { lookupMany, unwound } from "../binding/lookups.js";
import { compileFilter } from "./compile-filter.js";
import { compileSort } from "./compile-sort.js";
import { allOf, matchStage } from "./logic.js";
import { matchStages, mongoOperators } from "./operators.js";
import { stagesFor } from "./stages.js";

/** Holds the `_id` of the list's own document, in each related one that takes its place. */
const rowId = `${addedPrefix}0_row`;

/** Gives `[{ count }]`, or nothing when no document matches. */
export function countPipeline(
  { where, limit }: CountQuery,
  scopes: readonly Document[],
  bound: BoundPaths,
): Document[] {
  const stop = limit === undefined ? [] : [{ $limit: limit }];
  return [...matching(where, scopes, bound), ...stop, { $count: "count" }];
}

/** Gives documents with a value as their `_id`, a `count` and any `label`. */
export function facetPipeline(
  query: FacetQuery,
  scopes: readonly Document[],
  stored: BoundPaths,
): Document[] {
  const bound = withComputedDefaults(stored, facetPaths(query));
  const { node, path } = bound.locations.at(query.path);
  const label = query.label && bound.locations.at(query.label).path;
  const groupBy = (_id: unknown, from: string | undefined) => ({
    $group: { _id, count: { $sum: 1 }, ...leastLabel(from) },
  });
  const oncePerRow = [
    ...(node.kind === "field" && node.array
      ? [{ $match: { [path]: { $type: "array" } } }, { $unwind: `$${path}` }]
      : []),
    { $match: allOf([{ [path]: { $ne: null } }, compileValueWhere(query, bound)]) },
    groupBy({ row: node.within ? `$${rowId}` : "$_id", value: `$${path}` }, label),
    groupBy("$_id.value", label && "label"),
  ];
  const isMulti = node.kind === "field" && isMultiValued(node);
  return [
    ...matching(query.where, scopes, bound),
    ...descend(query, bound),
    ...(isMulti ? oncePerRow : [groupBy(`$${path}`, label)]),
    ...mostFrequent(query.limit),
  ];
}

export function facetPaths({ path, label }: Pick<FacetQuery, "path" | "label">): string[] {
  return label ? [path, label] : [path];
}

/** The accumulator of a group's label, if the documents have one at a path. */
export function leastLabel(path: string | undefined, name = "label"): Document {
  return path ? { [name]: { $min: `$${path}` } } : {};
}

/** It runs after an array is unwound, when the field holds one element. */
function compileValueWhere({ path, valueWhere }: FacetQuery, bound: BoundPaths): Document {
  if (!valueWhere) return {};
  const locations = new PathMap(bound.locations);
  const { node, ...location } = locations.at(path);
  if (node.kind === "field") locations.set(path, { ...location, node: { ...node, array: false } });
  return compileCondition(valueWhere, mongoOperators({ ...bound, locations }, []));
}

/** Puts groups in a facet's order, and keeps the first. */
export function mostFrequent(limit: number): Document[] {
  const { sort, stages } = compileSort([
    { path: "count", direction: "desc", nulls: undefined },
    { path: "_id", direction: "asc", nulls: "last" },
  ]);
  return [...stages, { $sort: sort }, { $limit: limit }];
}

export function matching(
  where: Condition,
  scopes: readonly Document[],
  bound: BoundPaths,
): Document[] {
  const { stored, derived } = compileFilter(where, scopes, bound);
  return [...matchStages(stored), ...matchStages(derived)];
}

/** Replaces each document by those that hold the field, by way of every `many` on its path. */
function descend(query: FacetQuery, bound: BoundPaths): Document[] {
  const { where, path } = query;
  const manys = [...bound.locations.values()].filter(
    ({ node }) => node.kind === "many" && reaches([path], node.path),
  );
  return [
    ...stagesFor(facetPaths(query), { within: null, done: conditionPaths(where) }, bound),
    ...manys.flatMap((many, index) => [
      ...(many.references.length > 0 ? lookupMany(many, many.path, []) : []),
      ...unwound(many.path),
      {
        $replaceWith: {
          $mergeObjects: [`$${many.path}`, { [rowId]: index === 0 ? "$_id" : `$${rowId}` }],
        },
      },
      ...matchStage(many.scope),
      ...stagesFor(facetPaths(query), { within: many.node.path }, bound),
    ]),
  ];
}
