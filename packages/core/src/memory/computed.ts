import type { Aggregate, Computed, Rank, Reach } from "../backend/computed.js";
import { createConverter } from "../backend/convert-stored.js";
import { compileCondition } from "../backend/operator-table.js";
import { createScorer } from "../backend/rank-places.js";
import { finishStats } from "../parts/stats/finish.js";
import { memoryOperators } from "./operators.js";
import type { Properties } from "./properties.js";
import { readList } from "./properties.js";
import { takeStats } from "./take-stats.js";

/** A source's own rank: it gives a row's points for a search's text. */
export type OwnRank = (text: string) => { rank(row: unknown): number }["rank"];

/** Adds a request's computed fields to its properties. Each is computed once for a row, when it is first read. */
export function addComputed(
  properties: Properties,
  computed: readonly Computed[],
  ownRank: OwnRank | undefined,
): void {
  for (const it of computed) {
    if (it.kind === "sample") throw new Error("An array is counted exactly.");
    const { path, type, within, nulls } = it.field;
    const compute =
      it.kind === "aggregate"
        ? createAggregator(it, properties)
        : (ownRank?.(it.search) ?? createRanker(it, properties));
    const convert = createConverter(it.field);
    const known = new Map<unknown, unknown>();
    const read = (row: unknown) => {
      if (!known.has(row)) {
        const value = compute(row) ?? (it.kind === "rank" ? 0 : null);
        known.set(row, value === null ? null : convert(value));
      }
      return known.get(row);
    };
    properties.set(path, { type, within, mayBeNull: !!nulls, read });
  }
}

function createAggregator(aggregate: Aggregate, properties: Properties): (row: unknown) => unknown {
  const { take, of, where, holder } = aggregate;
  const matches = compileCondition(where, memoryOperators(properties));
  return (row) => {
    if (holder && properties.at(holder).read(row) === null) return null;
    const rows = reach(row, aggregate, properties).filter(matches);
    if (!of || take === "count") return rows.length;
    const stats = takeStats(rows, properties.at(of.path));
    return take === "min" || take === "max"
      ? stats[take]
      : Reflect.get(finishStats(stats, of), take);
  };
}

function createRanker({ parts }: Rank, properties: Properties): (row: unknown) => number {
  const scorers = parts.map((part) => {
    const [score, { read }] = [createScorer(part), properties.at(part.field.path)];
    return (row: unknown) => score(reach(row, part, properties).map(read));
  });
  return (row) => scorers.reduce((sum, score) => sum + score(row), 0);
}

/** A property reads through the `one`s before it by itself. */
function reach(row: unknown, { through }: Reach, { at }: Properties): unknown[] {
  return through
    .filter(({ kind }) => kind === "many")
    .reduce((rows, { path }) => rows.flatMap((it) => readList(at(path), it)), [row]);
}
