import type { AnyList, Source } from "@listwise/core";
import { assertKnownKeys, defineSource, type RunOptions, readPath } from "@listwise/core/backend";
import type { Abortable, AggregateOptions, Db, Document } from "mongodb";
import { bindPaths } from "./bind-paths.js";
import type { DocumentBinding } from "./binding.js";
import { fromStored } from "./bson-values.js";
import { compileQuery, type MongoQuery } from "./compile-query.js";

type DriverOptions = Pick<
  AggregateOptions,
  "session" | "collation" | "maxTimeMS" | "readPreference"
>;

export interface MongoTypes {
  /** A filter on the collection's own documents, by their stored paths. */
  scope: Document;
  compiled: MongoQuery;
  database: Db;
  options: RunOptions & DriverOptions;
}

/**
 * Binds a contract to a MongoDB collection. Call it once, at start-up: a wrong binding throws.
 *
 * @example
 * const userSource = mongoSource(userList, "users", { paths: { id: "_id" } });
 */
export function mongoSource<TList extends AnyList>(
  list: TList,
  collection: string,
  binding?: NoInfer<DocumentBinding<TList["~fields"]>>,
): Source<TList, MongoTypes>;
export function mongoSource(
  list: AnyList,
  collection: string,
  binding?: DocumentBinding,
): Source<AnyList, MongoTypes> {
  assertKnownKeys(binding, ["paths", "relations"], "mongoSource");
  return defineSource<AnyList, MongoTypes>(list, (nodes) => {
    const bound = bindPaths(nodes, { ...binding, prefix: "" });
    const readerOf = (path: string) => {
      const location = bound.locations.at(path);
      const names = location.path.split(".");
      return (document: Document) => [path, fromStored(location, readPath(document, names))];
    };
    return {
      compile: (query, scopes) => compileQuery(query, scopes, bound),

      async rows({ query, compiled, db, options }) {
        const { filter, sort, skip, limit, projection } = compiled;
        const documents = db.collection(collection);
        const cursor = compiled.needsPipeline
          ? documents.aggregate(compiled.pipeline, driverOptions(options))
          : documents.find(filter, { ...driverOptions(options), sort, skip, limit, projection });
        const readers = query.select.map(readerOf);
        return (await cursor.toArray()).map((document) =>
          Object.fromEntries(readers.map((read) => read(document))),
        );
      },

      async count({ compiled, db, options }) {
        const cursor = db
          .collection(collection)
          .aggregate(compiled.countPipeline, driverOptions(options));
        const [result] = await cursor.toArray();
        return Number(result?.total ?? 0);
      },
    };
  });
}

function driverOptions({ signal, ...rest }: MongoTypes["options"] = {}): DriverOptions & Abortable {
  return signal ? { ...rest, signal } : rest;
}
