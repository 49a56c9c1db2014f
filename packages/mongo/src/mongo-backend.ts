import { type Backend, type FacetQuery, fieldAt, type Structure } from "@listwise/core/backend";
import type { Document } from "mongodb";
import { addedPrefix, type Bindings, type BoundFor, type BoundPaths } from "./binding/bound.js";
import { withComputedDefaults } from "./binding/defaults.js";
import { createValueReader } from "./bson-values.js";
import { createCommands } from "./commands.js";
import { createKeyLookup } from "./key-lookup.js";
import type { MongoTypes } from "./mongo-types.js";
import { checkFilter } from "./pipelines/check-filter.js";
import { countPipeline, facetPaths, facetPipeline } from "./pipelines/compile-counts.js";
import { facetPassPipeline } from "./pipelines/compile-facet-pass.js";
import { compileQuery } from "./pipelines/compile-query.js";
import { readStats, statsPipeline } from "./pipelines/compile-stats.js";
import { defaultedPaths } from "./pipelines/lacking-documents.js";
import { createRowReader } from "./read-rows.js";
import { createWriter } from "./writes/writer.js";

export interface MongoBackend extends Backend<MongoTypes> {
  readonly collection: string;
  readonly boundFor: BoundFor;
}

/** The server's error code. */
const maxTimeExpired = 50;
/** The facets of a pass come in one document, which holds 16 MB. Each is read with one value beyond its limit. */
const mostValuesInPass = 1_001;

export function createBackend(
  collection: string,
  structure: Structure,
  {
    boundFor,
    unscoped,
    search,
    timeoutMs,
  }: Bindings & Pick<Backend<MongoTypes>, "search" | "timeoutMs">,
): MongoBackend {
  const commands = createCommands(collection);
  const readRows = createRowReader(commands);
  const toField = (path: string) => fieldAt(structure.nodes, path);
  const toFacet = (facet: Pick<FacetQuery, "path" | "label">, groups: Document[]) => {
    const [readValue, readLabel] = facetPaths(facet).map((path) =>
      createValueReader(toField(path)),
    );
    return groups.map(({ _id, label, count }) => ({
      value: readValue?.(_id),
      label: readLabel?.(label),
      count: Number(count),
    }));
  };
  return {
    collection,
    boundFor,
    customPaths: [...boundFor({}).filters.keys()],
    scopesRelations: true,
    searchesArrays: true,
    extendsFacets: true,
    search:
      typeof search === "function"
        ? (text) => checkFilter(search(text), 'The "search" of the source gave', "filter")
        : search,
    writer: createWriter(collection, structure, { boundFor, unscoped, prepare: commands.prepare }),

    keyLookup: createKeyLookup(boundFor, commands),
    timeoutMs,
    isTimeout: (error) => Object(error).code === maxTimeExpired,

    isConcurrent: ({ options }) => !options?.session,
    indexUse(orderBy) {
      const { locations } = boundFor({ orderBy });
      const isStored = orderBy.every(
        ({ path }) => !locations.at(path).path.startsWith(addedPrefix),
      );
      // Of an `$or` with more than two branches, the planner may never get to try the right plan.
      const fieldsPerSeek = orderBy.length > 2 ? 1 : orderBy.length;
      return isStored ? { nulls: "lowest", fieldsPerSeek, skipsEntries: true } : undefined;
    },

    compile(query, scopes, relatedScopes) {
      const compileWith = (bound: BoundPaths) => compileQuery(query, scopes, bound).compiled;
      const bound = boundFor(query, relatedScopes);
      const defaulted = defaultedPaths(query, bound);
      if (defaulted.length === 0) return compileWith(bound);
      const { pipeline } = compileWith(withComputedDefaults(bound, defaulted));
      return { ...compileWith(bound), pipeline, needsPipeline: true };
    },

    rows: async (query, run) => readRows(query, boundFor(query, run.relatedScopes), run),

    async count(query, run) {
      const pipeline = countPipeline(query, run.scopes, boundFor(query, run.relatedScopes));
      const [result] = await commands.aggregate(pipeline, run);
      return Number(result?.count ?? 0);
    },

    async facet(query, run) {
      const pipeline = facetPipeline(query, run.scopes, boundFor(query, run.relatedScopes));
      return toFacet(query, await commands.aggregate(pipeline, run));
    },

    async stats(query, run) {
      const pipeline = statsPipeline(query, run.scopes, boundFor(query, run.relatedScopes));
      const [group = {}] = await commands.aggregate(pipeline, run);
      return { total: Number(group.total ?? 0), stats: readStats(group, query.paths.map(toField)) };
    },

    async facetPass(query, run) {
      if (query.limit > mostValuesInPass) return undefined;
      // A transaction refuses `$unionWith`.
      const unionWith = run.options?.session ? undefined : collection;
      const pipeline = facetPassPipeline(
        query,
        { scopes: run.scopes, unionWith },
        boundFor(query, run.relatedScopes),
      );
      const [counts = {}] = await commands.aggregate(pipeline, run, { allowDiskUse: true });
      const { total = 0, groups = 0, ...accumulated } = counts.totals?.[0] ?? {};
      const facets = query.facets.map((facet, index) =>
        toFacet(facet, counts[`facet${index}`] ?? []),
      );
      const stats = readStats(accumulated, query.stats?.map(toField) ?? []);
      return { total: Number(total), groups: Number(groups), facets, stats };
    },
  };
}
