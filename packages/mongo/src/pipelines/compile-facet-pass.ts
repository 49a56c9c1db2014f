import { type Condition, conditionPaths, type FacetPassQuery } from "@listwise/core/backend";
import { splitAlternatives } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import { addedPrefix, type BoundPaths } from "../binding/bound.js";
import { withComputedDefaults } from "../binding/defaults.js";
import { matching, mostFrequent } from "./compile-counts.js";
import { stagesFor } from "./stages.js";

/** Holds a group's count, in a document that also has a foreign key of any name. */
const groupSize = `${addedPrefix}0_size`;

interface PassContext {
  readonly scopes: readonly Document[];
  /** The list's collection, if the pipeline may read it once for each foreign key of an OR. */
  readonly unionWith: string | undefined;
}

/**
 * Groups the documents once by all facets, and adds those groups up for each. Gives one document, with
 * facet i as `facet<i>`, and with `totals: [{ total, groups }]` unless no document matches.
 */
export function facetPassPipeline(
  { where, facets, limit }: FacetPassQuery,
  { scopes, unionWith }: PassContext,
  stored: BoundPaths,
): Document[] {
  const bound = withComputedDefaults(
    stored,
    facets.map(({ path }) => path),
  );
  // Only the groups are given this, since for each document it would add a third to the time.
  const orNull = (path: string) => ({ $ifNull: [`$${path}`, null] });
  const parts = facets.map(({ path, byKeyOf }, index) => {
    const { path: storedPath } = bound.locations.at(path);
    const sumBy = (_id: unknown, size: string) => ({
      $group: { _id, count: { $sum: `$${size}` } },
    });
    const byValue = sumBy(orNull(`_id.k${index}`), "count");
    const localField = findLocalField(byKeyOf, bound);
    if (!localField) return { needs: [path], key: `$${storedPath}`, stages: [byValue] };
    const stages = [
      byValue,
      {
        $project: {
          ...(localField.split(".")[0] !== "_id" && { _id: 0 }),
          [groupSize]: "$count",
          [localField]: "$_id",
        },
      },
      ...stagesFor([path], { within: null }, bound),
      sumBy(orNull(storedPath), groupSize),
    ];
    return { needs: [], key: `$${localField}`, stages };
  });
  const keys = parts.map(({ key }, index) => [`k${index}`, key]);
  const each = parts.map(({ stages }, index) => [
    `facet${index}`,
    [...stages, ...mostFrequent(limit)],
  ]);
  const totals = [{ $group: { _id: null, total: { $sum: "$count" }, groups: { $sum: 1 } } }];
  const group = (part: Condition) => [
    ...matching(part, scopes, bound),
    ...stagesFor(
      parts.flatMap(({ needs }) => needs),
      { within: null, done: conditionPaths(part) },
      bound,
    ),
    { $group: { _id: Object.fromEntries(keys), count: { $sum: 1 } } },
  ];
  const [first = [], ...others] = (unionWith ? splitAlternatives(where) : [{ where }]).map((it) =>
    group(it.where),
  );
  return [
    ...first,
    ...others.map((pipeline) => ({ $unionWith: { coll: unionWith, pipeline } })),
    { $facet: { ...Object.fromEntries(each), totals } },
  ];
}

/** The foreign key of a relation, unless a subdocument around it has a part in what its fields hold. */
export function findLocalField(
  relation: string | undefined,
  { locations }: BoundPaths,
): string | undefined {
  const location = relation === undefined ? undefined : locations.at(relation);
  return location?.node.name === relation ? location?.references[0]?.localField : undefined;
}
