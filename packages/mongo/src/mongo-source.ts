import type { AnyList, Source } from "@listwise/core";
import {
  assertKnownKeys,
  type CustomFilters,
  defineSource,
  fieldAt,
  type Run,
} from "@listwise/core/backend";
import type { Unless } from "@listwise/core/internal";
import type { Abortable, Document } from "mongodb";
import { bindPaths } from "./bind-paths.js";
import type { DocumentBinding } from "./binding.js";
import { fromStored } from "./bson-values.js";
import { countPipeline, facetPipeline } from "./compile-counts.js";
import { compileQuery } from "./compile-query.js";
import type { Strangers, Values } from "./infer-binding.js";
import type { DriverOptions, MongoTypes } from "./mongo-types.js";
import { writerOf } from "./writer.js";

/**
 * Binds a contract to a MongoDB collection. Call it once, at start-up: a wrong binding throws.
 *
 * @example
 * const userSource = mongoSource(userList, "users", { paths: { id: "_id" } });
 */
export function mongoSource<
  TList extends AnyList,
  const TPaths extends DocumentBinding<TList["~fields"]>["paths"] = undefined,
  const TRelations extends DocumentBinding<TList["~fields"]>["relations"] = undefined,
  TFiltered extends PropertyKey = never,
>(
  list: TList,
  collection: Unless<Strangers<TList["~fields"], { paths: TPaths; relations: TRelations }>, string>,
  binding?: {
    /**
     * The path of each field or embedded relation that has a different name, as in `{ id: "_id" }`,
     * or the aggregation expression that computes a field.
     */
    readonly paths?: TPaths;
    /** A relation is embedded unless it is given `from`, `localField` and `foreignField`. */
    readonly relations?: TRelations;
    /** A filter document for each hidden field that is not stored. */
    readonly filters?: NoInfer<CustomFilters<TList["~fields"], Document>> &
      Record<TFiltered, unknown>;
  },
): Source<
  TList,
  MongoTypes<Values<Omit<TList["~fields"], TFiltered>, { paths: TPaths; relations: TRelations }>>
>;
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
      writer: writerOf(collection, structure, bound),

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
