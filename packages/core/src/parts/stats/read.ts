import type { StatsPass, StatsQuery } from "../../backend/tree.js";
import { fieldAt } from "../../contract/nodes.js";
import { matchesNothing } from "../../query/simplify.js";
import type { PendingSummary, SummaryContext } from "../part.js";
import { finishStats } from "./finish.js";

/** Takes the stats from the facets' pass if that has the page's condition, and else from one of its own. */
export function readStats(
  { stats: paths }: { stats: readonly string[] },
  context: SummaryContext,
  earlier: readonly PendingSummary[],
): PendingSummary {
  const pass =
    earlier.find(({ stats }) => stats)?.stats ??
    context.withKeys(context.where, (where) => queryStats({ where, paths }, context));
  return {
    // A failure is reported by the result.
    total: pass.then((it) => it?.total).catch(() => undefined),
    result: pass.then((it) => {
      const entries = paths.map((path, at) => [
        path,
        finishStats(it?.stats[at], fieldAt(context.model.nodes, path)),
      ]);
      return { stats: Object.fromEntries(entries) };
    }),
  };
}

export async function queryStats(
  query: StatsQuery,
  { callBackend }: SummaryContext,
): Promise<StatsPass> {
  const pass =
    !matchesNothing(query.where) &&
    (await callBackend(async (backend, run) => backend.stats?.(Object.freeze(query), run)));
  return pass || { total: 0, stats: [] };
}
