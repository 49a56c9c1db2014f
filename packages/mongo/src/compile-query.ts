import {
  type Condition,
  compileCondition,
  conditionPaths,
  type Query,
  reaches,
} from "@listwise/core/backend";
import type { Document } from "mongodb";
import type { BoundPaths } from "./bind-paths.js";
import { checkScope } from "./check-scope.js";
import { mongoOperators } from "./operators.js";
import { lookupStages, matchStages, projectionOf, type Sort, sortOf } from "./stages.js";

export interface MongoQuery {
  /** Whether only `pipeline` will do, because of a lookup or of where nulls sort. */
  needsPipeline: boolean;
  filter: Document;
  sort: Sort;
  skip: number;
  limit: number;
  projection: Document;
  /** The whole query, whether or not a `find` could run it too. */
  pipeline: Document[];
  /** Gives `[{ total }]`, or nothing when no document matches. */
  countPipeline: Document[];
}

/** Lookups are costly, so each comes as late as it can, when the fewest documents are left. */
export function compileQuery(
  query: Query,
  scopes: readonly Document[],
  { locations, lookups }: BoundPaths,
): MongoQuery {
  const lookupsFor = (paths: readonly string[]) =>
    lookups.filter((lookup) => reaches(paths, lookup.relation));
  const compile = (part: Condition) => compileCondition(part, mongoOperators, locations.at);
  const isLocal = (part: Condition) => lookupsFor(conditionPaths(part)).length === 0;

  const parts = query.where.kind === "and" ? query.where.conditions : [query.where];
  const local = mongoOperators.and([
    ...scopes.map(checkScope),
    ...parts.filter(isLocal).map(compile),
  ]);
  const related = mongoOperators.and(parts.filter((part) => !isLocal(part)).map(compile));

  const toFilter = lookupsFor(conditionPaths(query.where));
  const toSort = lookupsFor(query.orderBy.map((order) => order.path));
  const toReturn = lookups.filter(
    (lookup) => !toFilter.includes(lookup) && !toSort.includes(lookup),
  );

  const { sort, flags } = sortOf(
    query.orderBy.map((order) => ({ ...order, path: locations.at(order.path).path })),
  );
  const hasFlags = Object.keys(flags).length > 0;
  const relatedStages = [...toFilter.flatMap(lookupStages), ...matchStages(related)];
  const sortStages = [
    ...toSort.filter((lookup) => !toFilter.includes(lookup)).flatMap(lookupStages),
    ...(hasFlags ? [{ $set: flags }] : []),
    { $sort: sort },
  ];
  const projection = projectionOf(query.select.map(locations.at));

  return {
    needsPipeline: lookups.length > 0 || hasFlags,
    filter: mongoOperators.and([local, related]),
    sort,
    skip: query.offset,
    limit: query.limit,
    projection,
    pipeline: [
      ...matchStages(local),
      // Sorting first, where that is possible, lets the lookups stop once the page is full.
      ...(toSort.length === 0
        ? [...sortStages, ...relatedStages]
        : [...relatedStages, ...sortStages]),
      { $skip: query.offset },
      { $limit: query.limit },
      ...toReturn.flatMap(lookupStages),
      { $project: projection },
    ],
    countPipeline: [...matchStages(local), ...relatedStages, { $count: "total" }],
  };
}
