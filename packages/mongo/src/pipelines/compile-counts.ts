import {
  type Condition,
  type CountQuery,
  conditionPaths,
  type FacetQuery,
  isMultiValued,
} from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import type { Document } from "mongodb";
import { addedPrefix, type BoundPaths } from "../binding/bound.js";
import { withComputedDefaults } from "../binding/defaults.js";
import { lookupMany, unwound } from "../binding/lookups.js";
import { compileFilter } from "./compile-filter.js";
import { compileSort } from "./compile-sort.js";
import { matchStage } from "./logic.js";
import { matchStages } from "./operators.js";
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

/** Gives documents with a value as their `_id`, and a `count`. */
export function facetPipeline(
  query: FacetQuery,
  scopes: readonly Document[],
  stored: BoundPaths,
): Document[] {
  const bound = withComputedDefaults(stored, [query.path]);
  const { node, path } = bound.locations.at(query.path);
  const oncePerRow = [
    ...(node.kind === "field" && node.array
      ? [{ $match: { [path]: { $type: "array" } } }, { $unwind: `$${path}` }]
      : []),
    { $match: { [path]: { $ne: null } } },
    { $group: { _id: { row: node.within ? `$${rowId}` : "$_id", value: `$${path}` } } },
  ];
  const isMulti = node.kind === "field" && isMultiValued(node);
  return [
    ...matching(query.where, scopes, bound),
    ...descend(query, bound),
    ...(isMulti ? oncePerRow : []),
    {
      $group: { _id: isMulti ? "$_id.value" : `$${path}`, count: { $sum: 1 } },
    },
    ...mostFrequent(query.limit),
  ];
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
function descend({ where, path }: FacetQuery, bound: BoundPaths): Document[] {
  const manys = [...bound.locations.values()].filter(
    ({ node }) => node.kind === "many" && reaches([path], node.path),
  );
  return [
    ...stagesFor([path], { within: null, done: conditionPaths(where) }, bound),
    ...manys.flatMap((many, index) => [
      ...(many.references.length > 0 ? lookupMany(many, many.path, []) : []),
      ...unwound(many.path),
      {
        $replaceWith: {
          $mergeObjects: [`$${many.path}`, { [rowId]: index === 0 ? "$_id" : `$${rowId}` }],
        },
      },
      ...matchStage(many.scope),
      ...stagesFor([path], { within: many.node.path }, bound),
    ]),
  ];
}
