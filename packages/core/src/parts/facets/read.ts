import { and, type FacetCount } from "../../backend/tree.js";
import type { Scalar } from "../../contract/valid-filter.js";
import { settled } from "../../data/concurrency.js";
import { toJson } from "../../data/to-json.js";
import { identifyValue } from "../../query/plan-condition.js";
import type { PendingSummary, SummaryContext } from "../part.js";
import { chosenValues, countValues } from "./chosen.js";
import { type FacetValues, listFacetRequests } from "./input.js";
import { countsRows, type PlannedFacet, planFacet, planPasses } from "./plan.js";
import { mergeEqualValues, mostFrequentFirst, readPass } from "./read-pass.js";

export function readFacets(
  input: FacetValues & { readonly stats?: readonly string[] },
  context: SummaryContext,
): PendingSummary {
  const facets = listFacetRequests(input).map((it) =>
    planFacet(typeof it === "string" ? { path: it } : it, context),
  );
  const passes = planPasses(facets);
  const pageWhere = toJson(context.where);
  const ofPage =
    context.backend.facetPass &&
    passes.find((it) => countsRows(it) && toJson(it.where) === pageWhere);
  const counts = passes.map((it) =>
    readPass(it === ofPage ? { ...it, stats: input.stats } : it, context),
  );

  const finished = facets.map(async (facet) => {
    const at = passes.findIndex(({ fields }) => fields.includes(facet.field));
    const found = (await counts[at])?.facets[passes[at]?.fields.indexOf(facet.field) ?? 0] ?? [];
    const values = await finishFacet(found.slice(0, facet.limit), facet, context);
    return { path: facet.field.path, values, isTruncated: found.length > facet.limit };
  });
  // A failure is reported by the result.
  const shared = ofPage && counts[passes.indexOf(ofPage)]?.catch(() => undefined);
  return {
    total: shared?.then((it) => it?.total),
    stats: shared?.then((it) => it?.stats && { total: it.total ?? 0, stats: it.stats }),
    result: settled(finished).then((all) => {
      const truncatedFacets = all.filter((it) => it.isTruncated).map(({ path }) => path);
      return {
        facets: Object.fromEntries(all.map(({ path, values }) => [path, values])),
        ...(truncatedFacets.length > 0 && { truncatedFacets }),
      };
    }),
  };
}

/** Adds the chosen values that the limit or the search has left out, or that no row has. */
async function finishFacet(
  found: readonly FacetCount[],
  facet: PlannedFacet,
  context: SummaryContext,
): Promise<FacetCount[]> {
  const { field, search } = facet;
  const shown = mergeEqualValues(found);
  const present = new Set(shown.map(({ value }) => identifyValue(value, field.type)));
  const missing = chosenValues(context.filterWhere, field).filter(
    (value) => !present.has(identifyValue(value, field.type)),
  );
  // A value's rows may differ in their labels, and the search has counted only those that match.
  const recounted = search && field.facetLabel ? shown.map(({ value }) => value as Scalar) : [];
  const counted = await countValues([...recounted, ...missing], facet, context);
  const values = [
    ...mostFrequentFirst(
      shown.map((entry, at) =>
        recounted.length > 0 ? { ...entry, count: counted[at]?.count ?? 0 } : entry,
      ),
    ),
    ...mostFrequentFirst(counted.slice(recounted.length)),
  ];
  return field.facetLabel
    ? withLabels(values, facet, context)
    : values.map(({ value, count }) => ({ value, count }));
}

/** A value without matching rows takes its label from any row in the scope, and never from beyond it. */
async function withLabels(
  values: readonly FacetCount[],
  { field }: PlannedFacet,
  context: SummaryContext,
): Promise<FacetCount[]> {
  const unseen = values.flatMap(({ value, count }) =>
    count === 0 && value !== null ? [value as Scalar] : [],
  );
  const inScope = await countValues(unseen, { field, where: and([]) }, withoutSearchScope(context));
  const labels = new Map<unknown, unknown>(unseen.map((value, at) => [value, inScope[at]?.label]));
  return values.map(({ value, label, count }) => ({
    value,
    label: value === null ? null : (label ?? labels.get(value) ?? null),
    count,
  }));
}

function withoutSearchScope(context: SummaryContext): SummaryContext {
  const { callBackend, searchScope } = context;
  return {
    ...context,
    callBackend: (call) =>
      callBackend((backend, run) => {
        // Only its first place, since the same object may also be a real scope.
        const at = run.scopes.indexOf(searchScope);
        return call(backend, { ...run, scopes: run.scopes.filter((_, index) => index !== at) });
      }),
  };
}
