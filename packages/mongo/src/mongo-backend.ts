import { type Backend, fieldAt, type Run, type Structure } from "@listwise/core/backend";
import type { Abortable, Document } from "mongodb";
import type { BoundFor } from "./bound.js";
import { fromStored } from "./bson-values.js";
import { countPipeline, facetPipeline } from "./compile-counts.js";
import { compileQuery } from "./compile-query.js";
import type { DriverOptions, MongoTypes } from "./mongo-types.js";
import { writerOf } from "./writer.js";

export function backendOf(
  collection: string,
  structure: Structure,
  boundFor: BoundFor,
): Backend<MongoTypes> {
  const aggregate = (pipeline: Document[], { db, options }: Run<MongoTypes>) =>
    db.collection(collection).aggregate(pipeline, driverOptions(options)).toArray();
  return {
    customPaths: [...boundFor({}).filters.keys()],
    writer: writerOf(collection, structure, boundFor),

    compile(query, scopes) {
      const { read, ...compiled } = compileQuery(query, scopes, boundFor(query));
      return compiled;
    },

    async rows(query, run) {
      const compiled = compileQuery(query, run.scopes, boundFor(query));
      const { needsPipeline, pipeline, filter, read, ...clauses } = compiled;
      if (needsPipeline) return (await aggregate(pipeline, run)).map(read);
      const options = { ...driverOptions(run.options), ...clauses };
      return (await run.db.collection(collection).find(filter, options).toArray()).map(read);
    },

    async count(query, run) {
      const [result] = await aggregate(countPipeline(query, run.scopes, boundFor(query)), run);
      return Number(result?.count ?? 0);
    },

    async facet(query, run) {
      const { type } = fieldAt(structure.nodes, query.path);
      const groups = await aggregate(facetPipeline(query, run.scopes, boundFor(query)), run);
      return groups.map(({ _id, count }) => ({
        value: fromStored(type, _id),
        count: Number(count),
      }));
    },
  };
}

function driverOptions({ signal, ...rest }: MongoTypes["options"] = {}): DriverOptions & Abortable {
  return signal ? { ...rest, signal } : rest;
}
