import { conditionPaths, type Query } from "@listwise/core/backend";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";
import { compileFilter } from "./compile-filter.js";
import { buildProjection, compileReturn, type Selection } from "./compile-return.js";
import { compileSort, type Sort } from "./compile-sort.js";
import { allOf } from "./logic.js";
import { matchStages } from "./operators.js";
import { stagesFor } from "./stages.js";

/** What `compile()` returns: a pipeline, and the arguments for a plain `find`. */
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

/** Gives the query, and the function that turns each of its documents into a row. */
export function compileQuery(
  query: Query,
  scopes: readonly Document[],
  bound: BoundPaths,
): { compiled: MongoQuery; read: Selection["read"] } {
  const { stored, derived } = compileFilter(query.where, scopes, bound);
  const filtered = conditionPaths(query.where);
  const sorted = query.orderBy.map(({ path }) => path);
  const { sort, stages: nullFlags } = compileSort(
    query.orderBy.map((order) => ({ ...order, path: bound.locations.at(order.path).path })),
  );
  // Lookups are costly, so each comes as late as it can, when the fewest documents are left.
  const beforeSort = [...stagesFor(sorted, { within: null, done: filtered }, bound), ...nullFlags];
  const selection = compileReturn(query, { within: null, done: [...filtered, ...sorted] }, bound);
  const [sorting, matching] = [[...beforeSort, { $sort: sort }], matchStages(derived)];
  // Sorting first, where that is possible, lets the filter's lookups stop once the page is full.
  const sortsFirst = stagesFor(sorted, { within: null }, bound).length === 0;
  const projection = buildProjection(selection.paths);
  const compiled = {
    needsPipeline: derived.stages.length + beforeSort.length + selection.stages.length > 0,
    filter: allOf([stored.filter, derived.filter]),
    sort,
    skip: query.offset,
    limit: query.limit,
    projection,
    pipeline: [
      ...matchStages(stored),
      ...(sortsFirst ? [...sorting, ...matching] : [...matching, ...sorting]),
      { $skip: query.offset },
      { $limit: query.limit },
      ...selection.stages,
      { $project: projection },
    ],
  };
  return { compiled, read: selection.read };
}
