import { type AnyList, ListContractError, type Source } from "@listwise/core";
import type { Order } from "@listwise/core/backend";
import { planIndexes } from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import {
  type IndexedSorts,
  planAggregateIndexes,
  planSummaryIndexes,
  withoutPrefixes,
} from "@listwise/core/internal/storage";
import { addedPrefix, type BoundPaths } from "./binding/bound.js";
import { hasStoredKey } from "./key-lookup.js";
import type { MongoBackend } from "./mongo-backend.js";
import type { MongoTypes } from "./mongo-types.js";
import { compileSort, type Sort } from "./pipelines/compile-sort.js";
import { findLocalField } from "./summaries/pass-pipeline.js";

/** An index that `suggestIndexes` suggests, ready for `createIndex`. */
export interface MongoIndex {
  readonly collection: string;
  /** What `createIndex` takes. */
  readonly key: Sort;
  /** The sorts and facets, as a URL has them, and the paths of the relations that need it. */
  readonly serves: readonly string[];
}

/**
 * The indexes that a list's sorts, relations and facets need. It reads no database.
 *
 * @example
 * for (const { collection, key } of suggestIndexes(userSource, { scope: ["orgId"] })) {
 *   await db.collection(collection).createIndex(key);
 * }
 */
export function suggestIndexes<TList extends AnyList>(
  source: Source<TList, MongoTypes>,
  options: NoInfer<IndexedSorts<TList>> & {
    /** The stored paths that every query holds to one value, such as a tenant. They lead each sort. */
    readonly scope?: readonly string[];
  } = {},
): MongoIndex[] {
  const { collection, boundFor }: Partial<MongoBackend> = source?.backend ?? {};
  if (!collection || !boundFor) {
    throw new ListContractError("This suggestIndexes takes a mongoSource.");
  }
  assertKnownKeys(options, ["sorts", "scope"], "suggestIndexes");
  const scope = (options.scope ?? []).map(
    (path): Order => ({ path, direction: "asc", nulls: undefined }),
  );

  const forSorts = planIndexes(source.list, options.sorts).flatMap(({ orderBy, serves }) => {
    const { locations } = boundFor({ orderBy });
    if (!orderBy.every(({ path }) => locations.has(path))) return [];
    const stored = orderBy.map((order) => ({ ...order, path: locations.at(order.path).path }));
    const { sort: key } = compileSort([...scope, ...stored]);
    const isComputed = Object.keys(key).some((path) => path.startsWith(addedPrefix));
    return isComputed ? [] : { collection, key, serves: [serves] };
  });
  const bound = boundFor({});
  const isByKey = (facet: string) => !!findLocalField(facet.split(".")[0], bound);
  const toPaths = (fields: readonly string[]) =>
    fields.flatMap((it) => groupedPath(it, bound) ?? []);
  const forSummaries = planSummaryIndexes(source.list, isByKey).flatMap((index) => {
    const paths = toPaths(index.paths);
    // They serve only if they hold all that is grouped by.
    if (paths.length < index.paths.length) return [];
    return {
      collection,
      key: ascending([...(options.scope ?? []), ...paths, ...toPaths(index.covered)]),
      serves: [index.serves],
    };
  });
  const outlines = [
    ...forSorts,
    ...forLookups(collection, bound),
    ...forAggregates(source.list, bound),
    ...forSummaries,
  ]
    .filter(({ key }) => Object.keys(key).join() !== "_id")
    .map((index) => ({
      ...index,
      terms: [index.collection, ...Object.entries(index.key).map(String)],
    }));
  return withoutPrefixes(outlines).map(({ terms, ...index }) => index);
}

/** Both ends of each reference: a lookup finds the related documents, and a filter goes back by their keys. */
function forLookups(collection: string, { locations }: BoundPaths): MongoIndex[] {
  return [...locations.values()].flatMap((relation) => {
    const { node, references } = relation;
    const ends = references.flatMap(({ from, localField, foreignField }, index) => [
      { collection: from, path: foreignField },
      ...(hasStoredKey(relation)
        ? [{ collection: references[index - 1]?.from ?? collection, path: localField }]
        : []),
    ]);
    return ends.map((end) => ({
      collection: end.collection,
      key: ascending([end.path]),
      serves: [node.path],
    }));
  });
}

/** For each referenced `many`, one index from which all its aggregates are computed without reading a document. */
function forAggregates(list: AnyList, { locations }: BoundPaths): MongoIndex[] {
  return planAggregateIndexes(list).flatMap(({ relation, paths, serves }) => {
    const reference = locations.at(relation).references.at(-1);
    if (!reference) return [];
    const read = paths
      .flatMap((path) => locations.get(path) ?? [])
      .flatMap(({ node, path }) => (node.kind === "field" && !node.array ? path : []));
    const covered = read.filter((it) => !it.startsWith(addedPrefix));
    return {
      collection: reference.from,
      key: ascending([reference.foreignField, ...covered]),
      serves,
    };
  });
}

/** The stored path by which a facet is grouped: the field's, or the foreign key that leads to it. */
function groupedPath(facet: string, bound: BoundPaths): string | undefined {
  const path = findLocalField(facet.split(".")[0], bound) ?? bound.locations.get(facet)?.path;
  return path?.startsWith(addedPrefix) ? undefined : path;
}

function ascending(paths: readonly string[]): Sort {
  return Object.fromEntries(paths.map((path) => [path, 1]));
}
