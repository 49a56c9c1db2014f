import type { Backend, BackendTypes } from "../../backend/source.js";
import type { Condition, Facet } from "../../backend/tree.js";
import { settled } from "../../data/concurrency.js";
import { ExpiringMap } from "../../data/expiring-map.js";
import { memoize } from "../../data/memoize.js";
import { matchesNothing } from "../../query/plan-lookups.js";
import type { PendingSummary, SummaryContext } from "../part.js";
import { type Pass, planPasses } from "./plan.js";

interface Counts {
  readonly total?: number | undefined;
  readonly facets: readonly Facet<unknown>[][];
}

/** With this many combinations of values, a pass for each facet is cheaper than a shared one. */
const mostGroups = 100_000;

/** The facets of a source that were in such a pass lately, and are counted alone for that reason. */
const countedAlone = memoize((_: Backend<BackendTypes>) => new ExpiringMap<true>(600_000));

export function readFacets(paths: readonly string[], context: SummaryContext): PendingSummary {
  const passes = planPasses(paths, context).map((pass) => ({
    ...pass,
    counts: context.withKeys(pass.where, (where) => readPass({ ...pass, where }, context)),
  }));
  const withTotal = context.backend.facetPass && passes.find((it) => it.isOfPage && it.countsRows);
  return {
    // A failure is reported by the result.
    total: withTotal?.counts.then(({ total }) => total).catch(() => undefined),
    result: settled(passes.map(({ counts }) => counts)).then((counts) => {
      const asked = passes.flatMap((pass) => pass.paths);
      const facets = counts.flatMap((it) => it.facets).map(mergeEqualValues);
      return Object.fromEntries(paths.map((path) => [path, facets[asked.indexOf(path)]]));
    }),
  };
}

async function readPass(pass: Pass, context: SummaryContext): Promise<Counts> {
  const { where, paths, countsRows } = pass;
  if (matchesNothing(where)) return { total: 0, facets: paths.map(() => []) };
  const counts = countsRows && (await readInOnePass(pass, context));
  if (counts) return counts;
  const [path] = paths;
  if (path !== undefined && paths.length === 1) return readOne(path, where, context);
  const each = await settled(paths.map((it) => readPass({ ...pass, paths: [it] }, context)));
  return {
    total: each.find(({ total }) => total !== undefined)?.total,
    facets: each.flatMap(({ facets }) => facets),
  };
}

async function readInOnePass(
  { where, paths }: Pass,
  { model, backend, callBackend, groupingRelation }: SummaryContext,
): Promise<Counts | undefined> {
  const alone = countedAlone(backend);
  const isShared = paths.length > 1;
  if (!backend.facetPass || (isShared && paths.every((path) => alone.get(path)))) return undefined;
  const facets = await settled(
    paths.map(async (path) => ({ path, byKeyOf: await groupingRelation(path) })),
  );
  if (!isShared && !facets[0]?.byKeyOf) return undefined;
  const query = Object.freeze({ where, facets, limit: model.limits.facetValues });
  const counts = await callBackend(async (_, run) => backend.facetPass?.(query, run));
  if (isShared && counts && counts.groups > mostGroups) {
    for (const path of paths) alone.set(path, true);
  }
  return counts;
}

async function readOne(path: string, where: Condition, context: SummaryContext): Promise<Counts> {
  const query = Object.freeze({ where, path, limit: context.model.limits.facetValues });
  const facet = await context.callBackend((backend, run) => backend.facet(query, run));
  const sum = facet.reduce((all, { count }) => all + count, 0);
  return { total: facet.length < query.limit ? sum : undefined, facets: [facet] };
}

/** A database counts a value apart for each form that it is stored in, such as 12 and "12". */
function mergeEqualValues(facet: Facet<unknown>[]): Facet<unknown>[] {
  const counts = new Map<unknown, number>();
  for (const { value, count } of facet) counts.set(value, (counts.get(value) ?? 0) + count);
  if (counts.size === facet.length) return facet;
  return Array.from(counts, ([value, count]) => ({ value, count })).sort(
    (a, b) => b.count - a.count,
  );
}
