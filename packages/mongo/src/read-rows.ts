import type { Query, Row, Run } from "@listwise/core/backend";
import type { BoundPaths } from "./binding/bound.js";
import { withComputedDefaults } from "./binding/defaults.js";
import type { Commands } from "./commands.js";
import type { MongoTypes } from "./mongo-types.js";
import { compileFilter } from "./pipelines/compile-filter.js";
import {
  buildPipeline,
  compileShape,
  needsPipeline,
  wholeFilter,
} from "./pipelines/compile-query.js";
import { defaultedPaths, lackingFilter } from "./pipelines/lacking-documents.js";

type ReadRows = (query: Query, bound: BoundPaths, run: Run<MongoTypes>) => Promise<Row[]>;

export function createRowReader(commands: Commands): ReadRows {
  const read: ReadRows = async (query, bound, run) => {
    const splitFilter = compileFilter(query.where, run.scopes, bound);
    const shape = compileShape(query, bound);
    const { sort, projection } = shape;
    const { limit, offset: skip } = query;
    // Otherwise all beyond the first 101 documents would take a second round trip.
    const batchSize = limit + 1;
    const found = needsPipeline(splitFilter, shape)
      ? commands.aggregate(buildPipeline(query, splitFilter, shape), run, { batchSize })
      : commands.find(wholeFilter(splitFilter), run, { sort, projection, skip, limit, batchSize });
    return (await found).map(shape.read);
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
