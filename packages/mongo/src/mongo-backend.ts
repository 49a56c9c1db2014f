import type { BackendDefinition, Structure } from "@listwise/core/backend";
import type { Tuning } from "@listwise/core/internal/storage";
import { addedPrefix, type Bindings, type BoundFor, type BoundPaths } from "./binding/bound.js";
import { withComputedDefaults } from "./binding/defaults.js";
import { createCommands } from "./commands.js";
import { isTimeout } from "./driver-errors.js";
import { createKeyLookup } from "./key-lookup.js";
import type { MongoTypes } from "./mongo-types.js";
import { checkFilter } from "./pipelines/check-filter.js";
import { compileQuery } from "./pipelines/compile-query.js";
import { defaultedPaths } from "./pipelines/lacking-documents.js";
import { createRowReader } from "./read-rows.js";
import { createSampling } from "./sampling.js";
import { createSummaryReaders } from "./summaries/read-summaries.js";
import { createWriter } from "./writes/writer.js";

export interface MongoBackend extends BackendDefinition<MongoTypes>, Tuning<MongoTypes> {
  readonly collection: string;
  readonly boundFor: BoundFor;
}

export function createBackend(
  collection: string,
  structure: Structure,
  {
    boundFor,
    unscoped,
    search,
    timeoutMs,
  }: Bindings & Pick<BackendDefinition<MongoTypes>, "search" | "timeoutMs">,
): MongoBackend {
  const commands = createCommands(collection);
  const readRows = createRowReader(commands);
  return {
    collection,
    boundFor,
    customPaths: [...boundFor({}).filters.keys()],
    "~computes": true,
    scopesRelations: true,
    searchesArrays: true,
    search:
      typeof search === "function"
        ? (text) => checkFilter(search(text), 'The "search" of the source gave', "filter")
        : search,
    writer: createWriter(collection, structure, { boundFor, unscoped, prepare: commands.prepare }),

    keyLookup: createKeyLookup(boundFor, commands),
    sampling: createSampling(collection, commands),
    timeoutMs,
    isTimeout,

    isConcurrent: ({ options }) => !options?.session,
    indexUse(orderBy) {
      const { locations } = boundFor({ orderBy });
      const isStored = orderBy.every(
        ({ path }) => locations.get(path)?.path.startsWith(addedPrefix) === false,
      );
      // Given an `$or` and several indexes that could serve it, the planner may never try the right plan.
      return isStored ? { nulls: "lowest", fieldsPerSeek: 1, skipsEntries: true } : undefined;
    },

    compile(query, scopes, relatedScopes, computed) {
      const compileWith = (bound: BoundPaths) => compileQuery(query, scopes, bound).compiled;
      const bound = boundFor(query, { relatedScopes, "~computed": computed });
      const defaulted = defaultedPaths(query, bound);
      if (defaulted.length === 0) return compileWith(bound);
      const { pipeline } = compileWith(withComputedDefaults(bound, defaulted));
      return { ...compileWith(bound), pipeline, needsPipeline: true };
    },

    rows: async (query, run) => readRows(query, boundFor(query, run), run),
    ...createSummaryReaders(collection, structure, { boundFor, commands }),
  };
}
