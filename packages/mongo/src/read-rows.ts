import type { Query, Row, Run } from "@listwise/core/backend";
import type { BoundPaths } from "./binding/bound.js";
import { withComputedDefaults } from "./binding/defaults.js";
import type { Commands } from "./commands.js";
import type { MongoTypes } from "./mongo-types.js";
import { compileQuery } from "./pipelines/compile-query.js";
import { defaultedPaths, lackingFilter } from "./pipelines/lacking-documents.js";

type ReadRows = (query: Query, bound: BoundPaths, run: Run<MongoTypes>) => Promise<Row[]>;

export function createRowReader(commands: Commands): ReadRows {
  const read: ReadRows = async (query, bound, run) => {
    const { compiled, read: toRow } = compileQuery(query, run.scopes, bound);
    const { needsPipeline, pipeline, filter, ...options } = compiled;
    // Otherwise all beyond the first 101 documents would take a second round trip.
    const batchSize = query.limit + 1;
    const found = needsPipeline
      ? commands.aggregate(pipeline, run, { batchSize })
      : commands.find(filter, run, { ...options, batchSize });
    return (await found).map(toRow);
  };

  return async (query, bound, run) => {
    const defaulted = defaultedPaths(query, bound);
    const asStored = () => read(query, bound, run);
    if (defaulted.length === 0) return asStored();
    const withDefaults = () => read(query, withComputedDefaults(bound, defaulted), run);
    const filter = lackingFilter(query, run.scopes, bound);
    if (!filter) return withDefaults();

    const probe = commands.find(filter, run, { projection: { _id: 1 }, limit: 1 });
    // A session runs one command at a time.
    const [lacking, rows] = await Promise.all([
      probe,
      run.options?.session ? undefined : asStored(),
    ]);
    return lacking.length > 0 ? withDefaults() : (rows ?? asStored());
  };
}
