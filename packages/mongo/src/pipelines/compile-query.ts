import type { Row } from "@listwise/core/backend";
import { conditionPaths, type Query } from "@listwise/core/backend";
import { totalKey } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import type { BoundPaths } from "../binding/bound.js";
import { addedPrefix } from "../binding/bound.js";
import { compileFilter } from "./compile-filter.js";
import { buildProjection, compileReturn } from "./compile-return.js";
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
): { compiled: MongoQuery; read(document: Document): Row } {
  const { stored, derived } = compileFilter(query.where, scopes, bound);
  const filtered = conditionPaths(query.where);
  const sorted = query.orderBy.map(({ path }) => path);
  const { sort, stages: nullFlags } = compileSort(
    query.orderBy.map((order) => ({ ...order, path: bound.locations.at(order.path).path })),
  );
  // Lookups are costly, so each comes as late as it can, when the fewest documents are left.
  const beforeSort = [...stagesFor(sorted, { within: null, done: filtered }, bound), ...nullFlags];
  const selection = compileReturn(query, { within: null, done: [...filtered, ...sorted] }, bound);
  const matching = matchStages(derived);
  // Sorting first, where that is possible, lets the filter's lookups stop once the page is full.
  const sortsFirst = stagesFor(sorted, { within: null }, bound).length === 0;
  const projection = buildProjection(selection.paths);
  const window = [{ $skip: query.offset }, { $limit: query.limit }];
  const paging = [{ $sort: sort }, ...window];
  const withTotal = !!query["~withTotal"] && !sortsFirst;
  const page = sortsFirst
    ? [...beforeSort, { $sort: sort }, ...matching, ...window]
    : [...matching, ...beforeSort, ...(withTotal ? countBeside(paging) : paging)];

  const compiled = {
    needsPipeline: derived.stages.length + beforeSort.length + selection.stages.length > 0,
    filter: allOf([stored.filter, derived.filter]),
    sort,
    skip: query.offset,
    limit: query.limit,
    projection,
    pipeline: [
      ...matchStages(stored),
      ...page,
      ...selection.stages,
      { $project: withTotal ? { ...projection, [total]: 1 } : projection },
    ],
  };
  if (!withTotal) return { compiled, read: selection.read };
  return {
    compiled,
    read: (document) => ({ ...selection.read(document), [totalKey]: document[total] }),
  };
}

const total = `${addedPrefix}0_total`;

/** Adds to each result of a pipeline the count of the documents that went into it. */
function countBeside(pipeline: Document[]): Document[] {
  return [
    { $facet: { row: pipeline, all: [{ $count: total }] } },
    { $unwind: "$row" },
    { $replaceWith: { $mergeObjects: ["$row", { $first: "$all" }] } },
  ];
}
