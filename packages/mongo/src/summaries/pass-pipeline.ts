import { type Condition, conditionPaths } from "@listwise/core/backend";
import { toJson } from "@listwise/core/internal/data";
import {
  type PassGrouping,
  type PassKey,
  type PassQuery,
  splitAlternatives,
} from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import { addedPrefix, type BoundPaths } from "../binding/bound.js";
import { withComputedDefaults } from "../binding/defaults.js";
import { stagesFor } from "../pipelines/stages.js";
import { firstGroups, groupStage, type KeyValues, keyPaths, numbered } from "./group-stages.js";
import { combineAccumulators, statsAccumulators } from "./measures.js";
import { keyFields, keyValues, matching, type PipelineContext } from "./summary-pipeline.js";

/** Holds a group, in a document that also has a foreign key of any name. */
const ownGroup = `${addedPrefix}0_group`;

interface PassContext extends PipelineContext {
  /** The list's collection, if the pipeline may read it once for each foreign key of an OR. */
  readonly unionWith: string | undefined;
  /** Whether to look up every foreign key, even where those of the first groups should do. */
  readonly looksUpAll: boolean;
}

/**
 * Groups the documents once by all keys, and adds those groups up for each grouping. Gives one document, with
 * the groups of grouping i as `groups<i>`, and with `totals: [{ total, combinations }]` unless no document matches.
 */
export function passPipeline(
  { where, groupings: asked }: PassQuery,
  context: PassContext,
): Document[] {
  // `$facet` refuses a lookup that runs over embedded documents, as an aggregate's may.
  const fitsFacet = ({ path }: PassKey) =>
    !toJson(context.bound.locations.at(path).stages).includes('"$documents"');
  const groupings = asked.map((it) => ({
    ...it,
    keys: it.keys.map((key) => (fitsFacet(key) ? key : { ...key, byKeyOf: undefined })),
  }));
  const { scopes, measures, unionWith } = context;
  const distinct = new Map(groupings.flatMap((it) => it.keys).map((key) => [toJson(key), key]));
  const keys = [...distinct.values()];
  const bound = withComputedDefaults(context.bound, keys.flatMap(keyFields));
  const values = keys.map((key) => {
    const localField = findLocalField(key.byKeyOf, bound);
    return localField ? { value: `$${localField}` } : keyValues(key, bound);
  });
  const needed = [
    ...keys.filter(({ byKeyOf }) => !findLocalField(byKeyOf, bound)).flatMap(keyFields),
    ...measures.map(({ field }) => field.path),
  ];
  // Missing values are made null later, in the far fewer groups.
  const _id = numbered(
    "k",
    values.map(({ value }) => value),
  );
  const { $group } = groupStage(values, 1, statsAccumulators(measures));
  const group = (part: Condition) => [
    ...matching(part, scopes, bound),
    ...stagesFor(needed, { within: null, done: conditionPaths(part) }, bound),
    { $group: { ...$group, _id } },
  ];
  const [first = [], ...others] = (unionWith ? splitAlternatives(where) : [{ where }]).map((it) =>
    group(it.where),
  );

  const inCombination = (key: PassKey): KeyValues => {
    const index = [...distinct.keys()].indexOf(toJson(key));
    return { value: `$_id.k${index}`, label: values[index]?.label && `$label${index}` };
  };
  const each = groupings.map((it) =>
    regroup(it, it.keys.map(inCombination), { ...context, bound }),
  );
  const totals = [{ $group: { _id: null, total: { $sum: "$count" }, combinations: { $sum: 1 } } }];
  return [
    ...first,
    ...others.map((pipeline) => ({ $unionWith: { coll: unionWith, pipeline } })),
    { $facet: { ...numbered("groups", each), totals } },
  ];
}

/** The stages that make one grouping's groups of the combinations. Foreign keys are looked up between two rounds of adding up. */
function regroup(grouping: PassGrouping, values: KeyValues[], context: PassContext): Document[] {
  const { keys } = grouping;
  const { bound, looksUpAll } = context;
  const measures = context.measures.filter(({ field }) => grouping.measures.includes(field.path));
  const added = groupStage(values, "$count", combineAccumulators(measures, "$"));
  const localFields = keys.map(({ byKeyOf }) => findLocalField(byKeyOf, bound));
  if (!localFields.some(Boolean)) return [added, ...firstGroups(grouping, measures)];

  const paths = keyPaths(keys);
  const foreignKeys = Object.fromEntries(
    localFields.flatMap((it, at) => (it ? [[it, `$${paths[at]}`]] : [])),
  );
  const hasId = localFields.some((it) => it?.split(".")[0] === "_id");
  const found = keys.map((key, at) =>
    localFields[at]
      ? keyValues(key, bound)
      : { value: `$${ownGroup}.${paths[at]}`, label: key.label && `$${ownGroup}.label${at}` },
  );
  const keepsFirst =
    !looksUpAll &&
    keys.length === 1 &&
    keys.every((it) => !it["~rank"] && isRequiredKey(it, bound));
  const leadsElsewhere = { $max: { $ne: [`$${localFields[0]}`, found[0]?.value] } };
  return [
    added,
    ...(keepsFirst ? firstGroups(grouping, measures) : []),
    { $project: { ...(!hasId && { _id: 0 }), [ownGroup]: "$$ROOT", ...foreignKeys } },
    ...stagesFor(
      keys.filter((_, at) => localFields[at]).flatMap(keyFields),
      { within: null },
      bound,
    ),
    groupStage(found, `$${ownGroup}.count`, {
      ...combineAccumulators(measures, `$${ownGroup}.`),
      ...(keepsFirst && { leadsElsewhere }),
    }),
    ...firstGroups(grouping, measures),
  ];
}

/**
 * Whether a key is the `_id` of a `one` that is never absent. Each foreign key is then its own
 * value, so only the first groups need a lookup. A group has `leadsElsewhere` if its key is not.
 */
function isRequiredKey({ path, edges, byKeyOf = "" }: PassKey, { locations }: BoundPaths): boolean {
  const { node, references, path: related } = locations.at(byKeyOf);
  return (
    !edges &&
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
