import { conditionPaths, type Query } from "@listwise/core/backend";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";
import type { SplitFilter } from "./compile-filter.js";
import { buildProjection, compileReturn, type Selection } from "./compile-return.js";
import { compileSort, type Sort } from "./compile-sort.js";
import { allOf } from "./logic.js";
import { matchStages } from "./operators.js";
import { stagesFor } from "./stages.js";

export interface MongoQuery {
  /** Whether only `pipeline` will do: for a lookup, a computed field or where nulls sort. */
  needsPipeline: boolean;
  filter: Document;
  sort: Sort;
  skip: number;
  limit: number;
  projection: Document;
  /** The whole query, whether or not a `find` could run it too. */
  pipeline: Document[];
}

/** All of a query but its filter and its paging. */
export interface Shape extends Selection {
  readonly sort: Sort;
  /** What has to run before the sort, once the filter's stages have. */
  readonly toSort: Document[];
  /** Whether the sort needs no stage of any field. */
  readonly sortsFirst: boolean;
  readonly projection: Document;
}

/** Lookups are costly, so each comes as late as it can, when the fewest documents are left. */
export function compileShape(query: Query, bound: BoundPaths): Shape {
  const filtered = conditionPaths(query.where);
  const sorted = query.orderBy.map(({ path }) => path);
  const { sort, stages: flags } = compileSort(
    query.orderBy.map((order) => ({ ...order, path: bound.locations.at(order.path).path })),
  );
  const selection = compileReturn(query, { within: null, done: [...filtered, ...sorted] }, bound);
  return {
    ...selection,
    sort,
    toSort: [...stagesFor(sorted, { within: null, done: filtered }, bound), ...flags],
    sortsFirst: stagesFor(sorted, { within: null }, bound).length === 0,
    projection: buildProjection(selection.paths),
  };
}

export function compileQuery(query: Query, splitFilter: SplitFilter, shape: Shape): MongoQuery {
  return {
    needsPipeline: needsPipeline(splitFilter, shape),
    filter: wholeFilter(splitFilter),
    sort: shape.sort,
    skip: query.offset,
    limit: query.limit,
    projection: shape.projection,
    pipeline: buildPipeline(query, splitFilter, shape),
  };
}

export function needsPipeline({ derived }: SplitFilter, { toSort, stages }: Shape): boolean {
  return derived.stages.length + toSort.length + stages.length > 0;
}

export function wholeFilter({ stored, derived }: SplitFilter): Document {
  return allOf([stored.filter, derived.filter]);
}

export function buildPipeline(
  query: Query,
  { stored, derived }: SplitFilter,
  shape: Shape,
): Document[] {
  const sorting = [...shape.toSort, { $sort: shape.sort }];
  return [
    ...matchStages(stored),
    // Sorting first, where that is possible, lets the lookups stop once the page is full.
    ...(shape.sortsFirst
      ? [...sorting, ...matchStages(derived)]
      : [...matchStages(derived), ...sorting]),
    { $skip: query.offset },
    { $limit: query.limit },
    ...shape.stages,
    { $project: shape.projection },
  ];
}
