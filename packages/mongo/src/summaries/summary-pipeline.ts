import {
  type Condition,
  compileCondition,
  conditionPaths,
  type GroupKey,
  isMultiValued,
  type SummaryQuery,
} from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import { PathMap } from "@listwise/core/internal/data";
import type { Document } from "mongodb";
import { addedPrefix, type BoundPaths } from "../binding/bound.js";
import { withComputedDefaults } from "../binding/defaults.js";
import { unwindMany } from "../binding/lookups.js";
import { compileFilter } from "../pipelines/compile-filter.js";
import { allOf } from "../pipelines/logic.js";
import { matchStages, mongoOperators } from "../pipelines/operators.js";
import { stagesFor } from "../pipelines/stages.js";
import { findBucket } from "./buckets.js";
import { firstGroups, groupStage, type KeyValues, numbered } from "./group-stages.js";
import { type Measure, statsAccumulators } from "./measures.js";

/** Holds what is needed of the list's own document, in each related one that takes its place. */
const ownRow = `${addedPrefix}0_row`;

export interface PipelineContext {
  readonly scopes: readonly Document[];
  readonly bound: BoundPaths;
  readonly measures: readonly Measure[];
}

/** Gives a document for each group. */
export function summaryPipeline(
  query: SummaryQuery,
  { scopes, measures, ...context }: PipelineContext,
): Document[] {
  const { where, keys, limit } = query;
  const paths = keys.flatMap(keyFields);
  const bound = withComputedDefaults(context.bound, paths);
  const rows = [
    ...matching(where, scopes, bound),
    ...stagesFor(
      [...paths, ...query.measures],
      { within: null, done: conditionPaths(where) },
      bound,
    ),
  ];
  const [first] = keys;
  if (!first && measures.length === 0) {
    return [...rows, ...(limit === undefined ? [] : [{ $limit: limit }]), { $count: "count" }];
  }
  const values = keys.map((key) => keyValues(key, bound));
  const node = first && bound.locations.at(first.path).node;
  const grouped =
    first && node?.kind === "field" && isMultiValued(node)
      ? groupOncePerRow(first, { values, measures }, bound)
      : [groupStage(values, 1, statsAccumulators(measures))];
  return [...rows, ...grouped, ...firstGroups(query, measures)];
}

export function matching(
  where: Condition,
  scopes: readonly Document[],
  bound: BoundPaths,
): Document[] {
  const { stored, derived } = compileFilter(where, scopes, bound);
  return [...(bound.sample ?? []), ...matchStages(stored), ...matchStages(derived)];
}

/** The paths of a key's field and of its label. */
export function keyFields({ path, label }: GroupKey): string[] {
  return label ? [path, label] : [path];
}

export function keyValues(key: GroupKey, { locations }: BoundPaths): KeyValues {
  const [value = "", label] = keyFields(key).map((path) => `$${locations.at(path).path}`);
  const { node } = locations.at(key.path);
  return key.edges && node.kind === "field"
    ? { value: findBucket(value, key.edges, node.type) }
    : { value, label };
}

/** For a first key that a row has several values of. The row counts once for each distinct one. */
function groupOncePerRow(
  key: GroupKey,
  { values: [own, ...others], measures }: { values: KeyValues[]; measures: readonly Measure[] },
  bound: BoundPaths,
): Document[] {
  const { node, path } = bound.locations.at(key.path);
  const row = {
    id: "$_id",
    ...numbered(
      "value",
      others.map(({ value }) => value),
    ),
    ...numbered(
      "label",
      others.map(({ label }) => label),
    ),
    ...numbered(
      "measure",
      measures.map(({ value }) => value),
    ),
  };
  const _id = { row: node.within ? `$${ownRow}` : row, value: own?.value };
  const keys = [
    { value: "$_id.value", label: own?.label && "$label" },
    ...others.map(({ label }, at) => ({
      value: `$_id.row.value${at}`,
      label: label && `$_id.row.label${at}`,
    })),
  ];
  const carried = measures.map((it, at) => ({ ...it, value: `$_id.row.measure${at}` }));
  return [
    ...descend(key, row, bound),
    ...(node.kind === "field" && node.array
      ? [{ $match: { [path]: { $type: "array" } } }, { $unwind: `$${path}` }]
      : []),
    { $match: allOf([{ [path]: { $ne: null } }, compileValueWhere(key, bound)]) },
    { $group: { _id, ...(!!own?.label && { label: { $min: own.label } }) } },
    groupStage(keys, 1, statsAccumulators(carried)),
  ];
}

/** It runs after an array is unwound, when the field holds one element. */
function compileValueWhere({ path, valueWhere }: GroupKey, bound: BoundPaths): Document {
  if (!valueWhere) return {};
  const locations = new PathMap(bound.locations);
  const { node, ...location } = locations.at(path);
  if (node.kind === "field") locations.set(path, { ...location, node: { ...node, array: false } });
  return compileCondition(valueWhere, mongoOperators({ ...bound, locations }, []));
}

/** Replaces each document by those that hold the field, by way of every `many` on its path. */
function descend(key: GroupKey, row: Document, bound: BoundPaths): Document[] {
  const manys = [...bound.locations.values()].filter(
    ({ node }) => node.kind === "many" && reaches([key.path], node.path),
  );
  return manys.flatMap((many, index) => [
    ...unwindMany(many, { [ownRow]: index === 0 ? row : `$${ownRow}` }),
    ...stagesFor(keyFields(key), { within: many.node.path }, bound),
  ]);
}
