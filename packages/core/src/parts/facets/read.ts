import type { Facet } from "../../backend/tree.js";
import type { SummaryContext } from "../part.js";
import { withoutField } from "./without-field.js";

/** Counts each facet under the filter without that field's own conditions. */
export async function readFacets(
  paths: readonly string[],
  { model, filter, planWhere, callBackend }: SummaryContext,
): Promise<Record<string, Facet<unknown>[]>> {
  const facets: Record<string, Facet<unknown>[]> = {};
  // One after the other, so that a request never takes all of a pool's connections.
  for (const path of paths) {
    const where = planWhere(withoutField(filter, path, model.roots));
    const query = Object.freeze({ where, path, limit: model.limits.facetValues });
    facets[path] = mergeEqualValues(await callBackend((backend, run) => backend.facet(query, run)));
  }
  return facets;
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
