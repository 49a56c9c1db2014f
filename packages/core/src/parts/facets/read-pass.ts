import type { Backend, BackendTypes } from "../../backend/source.js";
import type { FacetCount, FieldStats } from "../../backend/tree.js";
import { isTooComplex, ListInputError } from "../../contract/input-error.js";
import type { FieldNode } from "../../contract/nodes.js";
import { settled } from "../../data/concurrency.js";
import { ExpiringMap } from "../../data/expiring-map.js";
import { memoize } from "../../data/memoize.js";
import { matchesNothing } from "../../query/simplify.js";
import type { SummaryContext } from "../part.js";
import { queryStats } from "../stats/read.js";
import { countsRows, type Pass } from "./plan.js";

export interface Counts {
  readonly total?: number | undefined;
  /** In the order of the pass's fields. */
  readonly facets: readonly FacetCount[][];
  readonly stats?: readonly FieldStats[] | undefined;
}

/** With this many combinations of values, a pass for each facet is cheaper than a shared one. */
const mostGroups = 100_000;

/** The facets of a source that were in such a pass lately, and are counted alone for that reason. */
const countedAlone = memoize((_: Backend<BackendTypes>) => new ExpiringMap<true>(600_000));

/** Counts a pass's facets in one query if the backend can, and otherwise in one each. */
export function readPass(pass: Pass, context: SummaryContext): Promise<Counts> {
  return context.withKeys(pass.where, (where) => readCounts({ ...pass, where }, context));
}

async function readCounts(pass: Pass, context: SummaryContext): Promise<Counts> {
  const { where, fields, stats } = pass;
  if (matchesNothing(where)) return { total: 0, facets: fields.map(() => []), stats: [] };
  const together = countsRows(pass) ? await readInOnePass(pass, context) : undefined;
  const counts = together ?? readApart(pass, context);
  if (!stats || together?.stats) return counts;
  const [counted, taken] = await settled([counts, queryStats({ where, paths: stats }, context)]);
  return { ...counted, ...taken };
}

/** Counts each facet alone, and takes no stats. */
async function readApart({ stats, ...pass }: Pass, context: SummaryContext): Promise<Counts> {
  const [field, second] = pass.fields;
  if (field && !second) {
    // The pass may have been declined only for its stats.
    return (stats && (await readInOnePass(pass, context))) || readOne(field, pass, context);
  }
  const each = await settled(
    pass.fields.map((it) => readCounts({ ...pass, fields: [it] }, context)),
  );
  return {
    total: each.find(({ total }) => total !== undefined)?.total,
    facets: each.flatMap(({ facets }) => facets),
  };
}

async function readInOnePass(
  { where, fields, limit, stats }: Pass,
  { backend, callBackend, groupingRelation }: SummaryContext,
): Promise<Counts | undefined> {
  const alone = countedAlone(backend);
  const isShared = fields.length > 1;
  if (!backend.facetPass || (isShared && fields.every(({ path }) => alone.get(path))))
    return undefined;
  const facets = await settled(
    fields.map(async (field) => ({
      ...facetPaths(field),
      byKeyOf: await groupingRelation(field.path),
    })),
  );
  if (!isShared && !stats && !facets[0]?.byKeyOf) return undefined;
  const query = Object.freeze({ where, facets, limit, ...(stats && { stats }) });
  const counts = await callBackend(async (_, run) => backend.facetPass?.(query, run)).catch(
    (error) => {
      // Each query alone is smaller.
      if (!isTooComplex(error)) throw error;
      return undefined;
    },
  );
  if (isShared && counts && counts.groups > mostGroups) {
    for (const { path } of fields) alone.set(path, true);
  }
  return counts;
}

async function readOne(
  field: FieldNode,
  { where, valueWhere, limit }: Pass,
  context: SummaryContext,
): Promise<Counts> {
  if (valueWhere && !context.backend.extendsFacets) {
    const message = `The facet "${field.path}" cannot be searched on this backend.`;
    throw new ListInputError([{ code: "invalid_value", path: ["facets"], message }]);
  }
  const query = Object.freeze({
    where,
    ...facetPaths(field),
    limit,
    ...(valueWhere && { valueWhere }),
  });
  const facet = await context.callBackend((backend, run) => backend.facet(query, run));
  const sum = facet.reduce((all, { count }) => all + count, 0);
  return { total: facet.length < limit ? sum : undefined, facets: [facet] };
}

function facetPaths({ path, facetLabel }: FieldNode): { path: string; label?: string } {
  return facetLabel ? { path, label: facetLabel } : { path };
}

/** A database counts a value apart for each form that it is stored in, such as 12 and "12". */
export function mergeEqualValues(facet: readonly FacetCount[]): FacetCount[] {
  const merged = new Map<unknown, FacetCount>();
  for (const entry of facet) {
    const earlier = merged.get(entry.value);
    merged.set(entry.value, earlier ? { ...earlier, count: earlier.count + entry.count } : entry);
  }
  return mostFrequentFirst([...merged.values()]);
}

/** Values with equal counts keep their order. */
export function mostFrequentFirst(facet: FacetCount[]): FacetCount[] {
  return facet.sort((a, b) => b.count - a.count);
}
