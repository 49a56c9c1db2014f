import { sortByRank } from "../../backend/rank-places.js";
import type { FacetCount } from "../../backend/summary.js";
import { and } from "../../backend/tree.js";
import { settled } from "../../data/concurrency.js";
import { identifyValue } from "../../query/plan-condition.js";
import { mayLackValues } from "../merge-groups.js";
import type { Answers, PlannedRequest } from "../part.js";
import {
  type CountContext,
  chosenValues,
  countValues,
  mostFrequentFirst,
  toFacetCounts,
} from "./chosen.js";
import type { FacetValues } from "./input.js";
import { listFacets, type PlannedFacet } from "./plan.js";

export async function finishFacets(
  input: FacetValues,
  request: PlannedRequest,
  answers: Answers,
): Promise<object> {
  const all = await settled(
    listFacets(input, request).map(async (facet) => {
      const found = await answers.get(facet.name);
      const shown = toFacetCounts(found.slice(0, facet.limit), request.model);
      const values = await finishFacet(shown, facet, { ...request, ...answers });
      return {
        path: facet.field.path,
        values,
        isTruncated: found.length > facet.limit || mayLackValues(found, facet.field),
      };
    }),
  );
  const truncatedFacets = all.filter((it) => it.isTruncated).map(({ path }) => path);
  return {
    facets: Object.fromEntries(all.map(({ path, values }) => [path, values])),
    ...(truncatedFacets.length > 0 && { truncatedFacets }),
  };
}

/** Adds the chosen values that the limit or the search has left out, or that no row has. */
async function finishFacet(
  shown: readonly FacetCount[],
  facet: PlannedFacet,
  context: CountContext,
): Promise<FacetCount[]> {
  const { field, search } = facet;
  const present = new Set(shown.map(({ value }) => identifyValue(value, field.type)));
  const missing = chosenValues(context.filterWhere, field).filter(
    (value) => !present.has(identifyValue(value, field.type)),
  );
  // A value's rows may differ in their labels, and the search has counted only those that match.
  const recounted = search && field.facetLabel ? shown.map(({ value }) => value) : [];
  const counted = await countValues([...recounted, ...missing], facet, context);
  const found = mostFrequentFirst(
    shown.map((entry, at) =>
      recounted.length > 0 ? { ...entry, count: counted[at]?.count ?? 0 } : entry,
    ),
  );
  const values = [
    ...sortByRank(found, { path: field.path, "~rank": facet.rank }, (it) => it),
    ...mostFrequentFirst(counted.slice(recounted.length)),
  ];
  return field.facetLabel
    ? withLabels(values, facet, context)
    : values.map(({ label, ...entry }) => entry);
}

/** A value without matching rows takes its label from any row in the scope, and never from beyond it. */
async function withLabels(
  values: readonly FacetCount[],
  { field }: PlannedFacet,
  context: CountContext,
): Promise<FacetCount[]> {
  const unseen = values.flatMap(({ value, count }) =>
    count === 0 && value !== null ? [value] : [],
  );
  const inScope = await countValues(
    unseen,
    { field, where: and([]) },
    { ...context, ask: context.askUnsearched },
  );
  const labels = new Map<unknown, unknown>(unseen.map((value, at) => [value, inScope[at]?.label]));
  return values.map(({ value, label, ...counted }) => ({
    value,
    label: value === null ? null : (label ?? labels.get(value) ?? null),
    ...counted,
  }));
}
