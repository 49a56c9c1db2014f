import { type Condition, conditionPaths, type FacetPassQuery } from "@listwise/core/backend";
import { splitAlternatives } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import { addedPrefix, type BoundPaths } from "../binding/bound.js";
import { withComputedDefaults } from "../binding/defaults.js";
import { facetPaths, leastLabel, matching, mostFrequent } from "./compile-counts.js";
import { type Complete, combineAccumulators, statsAccumulators } from "./compile-stats.js";
import { stagesFor } from "./stages.js";

/** Holds a group's count, in a document that also has a foreign key of any name. */
const groupSize = `${addedPrefix}0_size`;

interface PassContext {
  readonly scopes: readonly Document[];
  /** The list's collection, if the pipeline may read it once for each foreign key of an OR. */
  readonly unionWith: string | undefined;
  /** Whether to look up every foreign key, even where the most frequent ones should do. */
  readonly looksUpAll: boolean;
}

/**
 * Groups the documents once by all facets, and adds those groups up for each. Gives one document, with
 * facet i as `facet<i>`, and with `totals: [{ total, groups }]` and the stats in it unless no document matches.
 */
export function facetPassPipeline(
  { where, facets, limit, stats = [], complete }: FacetPassQuery & Complete,
  { scopes, unionWith, looksUpAll }: PassContext,
  stored: BoundPaths,
): Document[] {
  const bound = withComputedDefaults(stored, facets.flatMap(facetPaths));
  const parts = facets.map((facet, index) =>
    planFacet({ ...facet, index, limit: looksUpAll ? undefined : limit }, bound),
  );
  const keys = parts.map(({ key }, index) => [`k${index}`, key]);
  const labels = Object.assign({}, ...parts.map(({ accumulators }) => accumulators));
  const accumulators = statsAccumulators({ paths: stats, complete }, bound);
  const each = parts.map(({ stages }, index) => [
    `facet${index}`,
    [...stages, ...mostFrequent(limit)],
  ]);
  const totals = [
    {
      $group: {
        _id: null,
        total: { $sum: "$count" },
        groups: { $sum: 1 },
        ...combineAccumulators(accumulators),
      },
    },
  ];
  const group = (part: Condition) => [
    ...matching(part, scopes, bound),
    ...stagesFor(
      [...parts.flatMap(({ needs }) => needs), ...stats],
      { within: null, done: conditionPaths(part) },
      bound,
    ),
    { $group: { _id: Object.fromEntries(keys), count: { $sum: 1 }, ...labels, ...accumulators } },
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

/** What the documents are grouped by for one facet, and the stages that make the facet of those groups. */
function planFacet(
  facet: FacetPassQuery["facets"][number] & { index: number; limit: number | undefined },
  bound: BoundPaths,
) {
  const { index, limit } = facet;
  const paths = facetPaths(facet);
  const [value, label] = paths.map((path) => bound.locations.at(path).path);
  // Only the groups are given `$ifNull`, since for each document it would add a third to the time.
  const sumBy = (path: string | undefined, size: string, labelPath?: string) => ({
    $group: {
      _id: { $ifNull: [`$${path}`, null] },
      count: { $sum: `$${size}` },
      ...leastLabel(labelPath),
    },
  });
  const localField = findLocalField(facet.byKeyOf, bound);
  if (!localField) {
    return {
      needs: paths,
      key: `$${value}`,
      accumulators: leastLabel(label, `label${index}`),
      stages: [sumBy(`_id.k${index}`, "count", label && `label${index}`)],
    };
  }
  const byValue = sumBy(value, groupSize, label);
  const keepsFirst = limit !== undefined && isRequiredKey(facet, bound);
  const leadsElsewhere = { $max: { $ne: [`$${localField}`, `$${value}`] } };
  const stages = [
    sumBy(`_id.k${index}`, "count"),
    ...(keepsFirst ? mostFrequent(limit) : []),
    {
      $project: {
        ...(localField.split(".")[0] !== "_id" && { _id: 0 }),
        [groupSize]: "$count",
        [localField]: "$_id",
      },
    },
    ...stagesFor(paths, { within: null }, bound),
    keepsFirst ? { $group: { ...byValue.$group, leadsElsewhere } } : byValue,
  ];
  return { needs: [], key: `$${localField}`, accumulators: {}, stages };
}

/**
 * Whether a facet counts the `_id` of a `one` that is never absent. Each foreign key is then its own
 * value, so only the most frequent need a lookup. A group has `leadsElsewhere` if its key is not.
 */
function isRequiredKey(
  { path, byKeyOf = "" }: FacetPassQuery["facets"][number],
  { locations }: BoundPaths,
): boolean {
  const { node, references, path: related } = locations.at(byKeyOf);
  return (
    !node.nullable &&
    references[0]?.foreignField === "_id" &&
    locations.at(path).path === `${related}._id`
  );
}

/** The foreign key of a relation, unless a subdocument around it has a part in what its fields hold. */
export function findLocalField(
  relation: string | undefined,
  { locations }: BoundPaths,
): string | undefined {
  const location = relation === undefined ? undefined : locations.at(relation);
  return location?.node.name === relation ? location?.references[0]?.localField : undefined;
}
