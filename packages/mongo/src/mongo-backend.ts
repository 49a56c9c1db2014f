import {
  type Backend,
  fieldAt,
  type Query,
  type Row,
  type Run,
  type Structure,
} from "@listwise/core/backend";
import { boundedCache, remembered, shapeOf } from "@listwise/core/internal";
import type { Abortable, Db, Document } from "mongodb";
import { addedPrefix, type Bindings, type Bound, type BoundFor } from "./binding/bound.js";
import { withComputedDefaults } from "./binding/defaults.js";
import { createValueReader } from "./bson-values.js";
import type { DriverOptions, MongoTypes } from "./mongo-types.js";
import { countPipeline, facetPipeline } from "./pipelines/compile-counts.js";
import { compileFilter } from "./pipelines/compile-filter.js";
import {
  compileQuery,
  compileShape,
  needsPipeline,
  pipelineOf,
  type Shape,
  wholeFilter,
} from "./pipelines/compile-query.js";
import { defaultedPaths, lackingFilter } from "./pipelines/lacking-documents.js";
import { stagedPaths } from "./pipelines/stages.js";
import { writerOf } from "./writes/writer.js";

export interface MongoBackend extends Backend<MongoTypes> {
  readonly collection: string;
  readonly boundFor: BoundFor;
}

export function backendOf(
  collection: string,
  structure: Structure,
  { boundFor, unscoped }: Bindings,
): MongoBackend {
  const shapes = boundedCache<Shape>();
  const collectionIn = remembered((db: Db) => db.collection(collection));
  const aggregate = (pipeline: Document[], { db, options }: Run<MongoTypes>) =>
    collectionIn(db).aggregate(pipeline, driverOptions(options)).toArray();

  async function readRows(query: Query, bound: Bound, run: Run<MongoTypes>): Promise<Row[]> {
    const filtering = compileFilter(query.where, run.scopes, bound);
    const build = () => compileShape(query, bound);
    // A binding that was made for one request has stages that others must not get.
    const shape = bound.isPerRequest
      ? build()
      : shapes(shapeOf(query, stagedPaths(query.where, bound)), build);
    const { sort, projection } = shape;
    const { limit, offset: skip } = query;
    // Otherwise all beyond the first 101 documents would take a second round trip.
    const batchSize = limit + 1;
    const [stored, options] = [collectionIn(run.db), run.options && driverOptions(run.options)];
    const found = needsPipeline(filtering, shape)
      ? stored.aggregate(pipelineOf(query, filtering, shape), { batchSize, ...options })
      : stored.find(wholeFilter(filtering), {
          sort,
          projection,
          skip,
          limit,
          batchSize,
          ...options,
        });
    return (await found.toArray()).map(shape.read);
  }

  return {
    collection,
    boundFor,
    customPaths: [...boundFor({}).filters.keys()],
    scopesRelations: true,
    writer: writerOf(collection, structure, { boundFor, unscoped }),

    isConcurrent: ({ options }) => !options?.session,
    indexUse: remembered((orderBy) => {
      const { locations } = boundFor({ orderBy });
      const isStored = orderBy.every(
        ({ path }) => !locations.at(path).path.startsWith(addedPrefix),
      );
      // Of an `$or` with more than two branches, the planner may never get to try the right plan.
      const fieldsPerSeek = orderBy.length > 2 ? 1 : orderBy.length;
      return isStored ? { nulls: "lowest", fieldsPerSeek, skipsEntries: true } : undefined;
    }),

    compile(query, scopes, relatedScopes) {
      // Not from the cache, since the caller may change it.
      const compileWith = (bound: Bound) =>
        compileQuery(query, compileFilter(query.where, scopes, bound), compileShape(query, bound));
      const bound = boundFor(query, relatedScopes);
      const defaulted = defaultedPaths(query, bound);
      if (defaulted.length === 0) return compileWith(bound);
      const { pipeline } = compileWith(withComputedDefaults(bound, defaulted));
      return { ...compileWith(bound), pipeline, needsPipeline: true };
    },

    async rows(query, run) {
      const bound = boundFor(query, run.relatedScopes);
      const defaulted = defaultedPaths(query, bound);
      if (defaulted.length === 0) return readRows(query, bound, run);
      const filter = lackingFilter(query, run.scopes, bound);
      const withDefaults = () => readRows(query, withComputedDefaults(bound, defaulted), run);
      if (!filter) return withDefaults();
      const isLacking = async () =>
        (await aggregate([{ $match: filter }, { $limit: 1 }, { $project: { _id: 1 } }], run))
          .length > 0;
      if (run.options?.session)
        return (await isLacking()) ? withDefaults() : readRows(query, bound, run);
      const [needsDefaults, rows] = await Promise.all([isLacking(), readRows(query, bound, run)]);
      return needsDefaults ? withDefaults() : rows;
    },

    async count(query, run) {
      const [result] = await aggregate(
        countPipeline(query, run.scopes, boundFor(query, run.relatedScopes)),
        run,
      );
      return Number(result?.count ?? 0);
    },

    async facet(query, run) {
      const read = createValueReader(fieldAt(structure.nodes, query.path));
      const groups = await aggregate(
        facetPipeline(query, run.scopes, boundFor(query, run.relatedScopes)),
        run,
      );
      return groups.map(({ _id, count }) => ({
        value: read(_id),
        count: Number(count),
      }));
    },
  };
}

function driverOptions({ signal, ...rest }: MongoTypes["options"] = {}): DriverOptions & Abortable {
  return signal ? { ...rest, signal } : rest;
}
