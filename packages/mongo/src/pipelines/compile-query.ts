import { conditionPaths, type Query } from "@listwise/core/backend";
import type { Document } from "mongodb";
import type { Bound } from "../binding/bound.js";
import type { Filtering } from "./compile-filter.js";
import { compileReturn, projectionOf, type Returning } from "./compile-return.js";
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
export interface Shape extends Returning {
  readonly sort: Sort;
  /** What has to run before the sort, once the filter's stages have. */
  readonly toSort: Document[];
  /** Whether the sort needs no stage of any field. */
  readonly sortsFirst: boolean;
  readonly projection: Document;
}

/** Lookups are costly, so each comes as late as it can, when the fewest documents are left. */
export function compileShape(query: Query, bound: Bound): Shape {
  const filtered = conditionPaths(query.where);
  const sorted = query.orderBy.map(({ path }) => path);
  const { sort, stages: flags } = compileSort(
    query.orderBy.map((order) => ({ ...order, path: bound.locations.at(order.path).path })),
  );
  const returning = compileReturn(query, { within: null, done: [...filtered, ...sorted] }, bound);
  return {
    ...returning,
    sort,
    toSort: [...stagesFor(sorted, { within: null, done: filtered }, bound), ...flags],
    sortsFirst: stagesFor(sorted, { within: null }, bound).length === 0,
    projection: projectionOf(returning.paths),
  };
}

export function compileQuery(query: Query, filtering: Filtering, shape: Shape): MongoQuery {
  return {
    needsPipeline: needsPipeline(filtering, shape),
    filter: wholeFilter(filtering),
    sort: shape.sort,
    skip: query.offset,
    limit: query.limit,
    projection: shape.projection,
    pipeline: pipelineOf(query, filtering, shape),
  };
}

export function needsPipeline({ derived }: Filtering, { toSort, stages }: Shape): boolean {
  return derived.stages.length + toSort.length + stages.length > 0;
}

export function wholeFilter({ stored, derived }: Filtering): Document {
  return allOf([stored.filter, derived.filter]);
}

export function pipelineOf(query: Query, { stored, derived }: Filtering, shape: Shape): Document[] {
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
