import { type AnyList, ListContractError, type Source } from "@listwise/core";
import type { Order } from "@listwise/core/backend";
import { planIndexes } from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { type IndexedSorts, withoutPrefixes } from "@listwise/core/internal/storage";
import { addedPrefix, type BoundPaths } from "./binding/bound.js";
import type { MongoBackend } from "./mongo-backend.js";
import type { MongoTypes } from "./mongo-types.js";
import { compileSort, type Sort } from "./pipelines/compile-sort.js";

export interface MongoIndex {
  readonly collection: string;
  /** What `createIndex` takes. */
  readonly key: Sort;
  /** The sorts, as a URL has them, and the paths of the relations that need it. */
  readonly serves: readonly string[];
}

/**
 * The indexes that a list's sorts and relations need. It reads no database.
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
    const stored = orderBy.map((order) => ({ ...order, path: locations.at(order.path).path }));
    const { sort: key } = compileSort([...scope, ...stored]);
    const isComputed = Object.keys(key).some((path) => path.startsWith(addedPrefix));
    return isComputed ? [] : { collection, key, serves: [serves] };
  });
  const outlines = [...forSorts, ...forLookups(boundFor({}))]
    .filter(({ key }) => Object.keys(key).join() !== "_id")
    .map((index) => ({
      ...index,
      terms: [index.collection, ...Object.entries(index.key).map(String)],
    }));
  return withoutPrefixes(outlines).map(({ terms, ...index }) => index);
}

function forLookups({ locations }: BoundPaths): MongoIndex[] {
  return [...locations.values()].flatMap(({ node, references }) =>
    references.map(({ from, foreignField }) => ({
      collection: from,
      key: { [foreignField]: 1 as const },
      serves: [node.path],
    })),
  );
}
