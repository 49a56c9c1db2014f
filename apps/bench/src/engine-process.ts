import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { chartOf } from "./chart.js";
import type { EngineName } from "./engines/engine.js";
import { openEngine } from "./engines/open-engine.js";
import { load } from "./load.js";
import { measureAggregates } from "./measures/aggregates.js";
import { measureDepth, measureNulls, measureOffset } from "./measures/depth.js";
import { measureCurves } from "./measures/drizzle-cursor.js";
import { measureEstimates } from "./measures/estimates.js";
import { measureGroups } from "./measures/groups.js";
import type { Result, Setting } from "./measures/measure.js";
import { measureMemory } from "./measures/memory.js";
import { measureMongoCursorPagination } from "./measures/mongo-cursor-pagination.js";
import { measureNestjsPaginate } from "./measures/nestjs-paginate.js";
import { measureOverhead } from "./measures/overhead.js";
import { measureScreens, measureStats } from "./measures/screens.js";
import { measureRank, measureSearch } from "./measures/search.js";
import type { MeasureName, Options } from "./options.js";
import { progress } from "./progress.js";
import { readTrueOrder } from "./true-order.js";

// The process that main.ts starts for each engine.

export interface Job {
  readonly name: EngineName;
  readonly url: string;
  readonly options: Options;
}

export interface Outcome {
  readonly version: string;
  readonly results: Result[];
}

type Measure = (setting: Setting & Options) => Promise<Result[]>;

const measures: { readonly [TName in MeasureName]?: Measure } = {
  depth: async (setting) => [
    ...(await measureDepth(setting)),
    ...(await measureNulls(setting)),
    ...(await measureOffset(setting)),
  ],
  overhead: measureOverhead,
  memory: measureMemory,
  screens: measureScreens,
  stats: measureStats,
  groups: measureGroups,
  async peers(setting) {
    if (setting.engine.name === "MongoDB") return measureMongoCursorPagination(setting);
    if (setting.engine.name !== "Postgres") return [];
    const { results, curves } = await measureCurves(setting);
    if (setting.chart) await writeFile(setting.chart, chartOf(curves, setting.rows));
    return [...results, ...(await measureNestjsPaginate(setting))];
  },
};

const [{ name: column, url, options }] = (await once(process, "message")) as [Job];
const engine = await openEngine[column](url);
const results: Result[] = [];
const onFlights = options.only.filter((name) => measures[name]);
if (onFlights.length > 0) {
  await load(engine, options.rows);
  const setting = { ...options, engine, trueOrder: await readTrueOrder(options.rows) };
  for (const name of onFlights) {
    progress(`${column}: measuring ${name}`);
    results.push(...((await measures[name]?.(setting)) ?? []));
  }
}
// These load data of their own.
const others = {
  aggregates: measureAggregates,
  search: measureSearch,
  rank: measureRank,
  estimates: measureEstimates,
};
for (const [name, measure] of Object.entries(others)) {
  if (!options.only.some((asked) => asked === name)) continue;
  progress(`${column}: measuring ${name}`);
  results.push(...(await measure({ ...options, engine })));
}

const outcome: Outcome = {
  version: await engine.version(),
  results: results.map((result) => ({ column, ...result })),
};
await engine.close();
process.send?.(outcome, () => process.exit());
