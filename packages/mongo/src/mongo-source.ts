import type { AnyList, Source } from "@listwise/core";
import {
  assertKnownKeys,
  type CustomFilters,
  defineSource,
  fieldAt,
  type Run,
  type RunOptions,
} from "@listwise/core/backend";
import type { Abortable, AggregateOptions, Db, Document } from "mongodb";
import { bindPaths } from "./bind-paths.js";
import type { DocumentBinding } from "./binding.js";
import { fromStored } from "./bson-values.js";
import { countPipeline, facetPipeline } from "./compile-counts.js";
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
  binding?: NoInfer<
    DocumentBinding<TList["~fields"]> & {
      /** A filter document for each hidden field that is not stored. */
      readonly filters?: CustomFilters<TList["~fields"], Document>;
    }
  >,
): Source<TList, MongoTypes>;
export function mongoSource(
  list: AnyList,
  collection: string,
  binding?: object,
): Source<AnyList, MongoTypes> {
  assertKnownKeys(binding, ["paths", "relations", "filters"], "mongoSource");
  return defineSource<AnyList, MongoTypes>(list, (structure) => {
    const bound = bindPaths(structure, binding);
    const aggregate = (pipeline: Document[], { db, options }: Run<MongoTypes>) =>
      db.collection(collection).aggregate(pipeline, driverOptions(options)).toArray();
    return {
      customPaths: [...bound.filters.keys()],

      compile(query, scopes) {
        const { read, ...compiled } = compileQuery(query, scopes, bound);
        return compiled;
      },

      async rows(query, run) {
        const { needsPipeline, pipeline, filter, read, ...clauses } = compileQuery(
          query,
          run.scopes,
          bound,
        );
        if (needsPipeline) return (await aggregate(pipeline, run)).map(read);
        const options = { ...driverOptions(run.options), ...clauses };
        return (await run.db.collection(collection).find(filter, options).toArray()).map(read);
      },

      async count(query, run) {
        const [result] = await aggregate(countPipeline(query, run.scopes, bound), run);
        return Number(result?.count ?? 0);
      },

      async facet(query, run) {
        const { type } = fieldAt(structure.nodes, query.path);
        const groups = await aggregate(facetPipeline(query, run.scopes, bound), run);
        return groups.map(({ _id, count }) => ({
          value: fromStored(type, _id),
          count: Number(count),
        }));
      },
    };
  });
}

function driverOptions({ signal, ...rest }: MongoTypes["options"] = {}): DriverOptions & Abortable {
  return signal ? { ...rest, signal } : rest;
}
