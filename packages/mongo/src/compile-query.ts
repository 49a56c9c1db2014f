import { conditionPaths, type Query } from "@listwise/core/backend";
import type { Document } from "mongodb";
import { type Bound, stagesFor } from "./bound.js";
import { compileFilter } from "./compile-filter.js";
import { compileReturn, projectionOf, type Returning } from "./compile-return.js";
import { compileSort, type Sort } from "./compile-sort.js";
import { allOf, matchStages } from "./operators.js";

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

/** Lookups are costly, so each comes as late as it can, when the fewest documents are left. */
export function compileQuery(
  query: Query,
  scopes: readonly Document[],
  bound: Bound,
): MongoQuery & Pick<Returning, "read"> {
  const { stored, derived } = compileFilter(query.where, scopes, bound);
  const filtered = conditionPaths(query.where);
  const sorted = query.orderBy.map(({ path }) => path);
  const { sort, stages: flags } = compileSort(
    query.orderBy.map((order) => ({ ...order, path: bound.locations.at(order.path).path })),
  );
  const sortsFirst = stagesFor(sorted, { within: null }, bound).length === 0;
  const toSort = [...stagesFor(sorted, { within: null, done: filtered }, bound), ...flags];
  const sorting = [...toSort, { $sort: sort }];
  const returning = compileReturn(query, { within: null, done: [...filtered, ...sorted] }, bound);
  const projection = projectionOf(returning.paths);

  return {
    needsPipeline: [derived.stages, toSort, returning.stages].some((stages) => stages.length > 0),
    filter: allOf([stored.filter, derived.filter]),
    sort,
    skip: query.offset,
    limit: query.limit,
    projection,
    pipeline: [
      ...matchStages(stored),
      // Sorting first, where that is possible, lets the lookups stop once the page is full.
      ...(sortsFirst
        ? [...sorting, ...matchStages(derived)]
        : [...matchStages(derived), ...sorting]),
      { $skip: query.offset },
      { $limit: query.limit },
      ...returning.stages,
      { $project: projection },
    ],
    read: returning.read,
  };
}
