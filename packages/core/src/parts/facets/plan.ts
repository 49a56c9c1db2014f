import type { RankPart } from "../../backend/computed.js";
import { type GroupKey, type SummaryQuery, summaryQuery } from "../../backend/summary.js";
import { and, type Condition, nullTest } from "../../backend/tree.js";
import type { Model } from "../../contract/model.js";
import { type FieldNode, fieldAt, isMultiValued } from "../../contract/nodes.js";
import type { PlannedRequest } from "../part.js";
import { planSearch } from "../search/plan.js";
import { type FacetValues, listFacetRequests } from "./input.js";
import { listSearchedFields, planFacetRank } from "./searched.js";
import { withoutField } from "./without-field.js";

export interface PlannedFacet {
  /** That of its query. */
  readonly name: string;
  readonly field: FieldNode;
  /** The request's condition, without those on the field itself. */
  readonly where: Condition;
  /** What a value, or its label, must meet. */
  readonly search: Condition | undefined;
  /** On a list with `rank`, what puts the values that match best first. */
  readonly rank: readonly RankPart[] | undefined;
  readonly limit: number;
}

export function planFacets(
  input: FacetValues,
  request: PlannedRequest,
): Record<string, SummaryQuery> {
  const entries = listFacets(input, request).map(({ name, field, where, search, rank, limit }) => {
    const [rows, valueWhere] =
      search && !isMultiValued(field) ? [and([where, search])] : [where, search];
    const key = { ...facetKey(field, valueWhere), ...(rank && { "~rank": rank }) };
    // One value more than the limit shows that the facet is cut short.
    const query = summaryQuery(rows, { keys: [key], limit: limit + 1 });
    // A search is how people find the rare values that a sample lacks.
    return [name, search && request.model.estimate ? { ...query, "~exact": true } : query];
  });
  return Object.fromEntries(entries);
}

export function listFacets(
  values: FacetValues,
  { model, input, planWhere }: PlannedRequest,
): PlannedFacet[] {
  return listFacetRequests(values).map((it) => {
    const {
      path,
      search,
      limit = model.limits.facetValues,
    } = typeof it === "string" ? { path: it } : it;
    const field = fieldAt(model.nodes, path);
    return {
      name: `facets.${path}`,
      field,
      where: planWhere(withoutField(input.filter, path, model.roots)),
      search: search === undefined ? undefined : planFacetSearch(search, field, model),
      rank: planFacetRank(search, field, model),
      limit,
    };
  });
}

export function facetKey({ path, facetLabel }: FieldNode, valueWhere?: Condition): GroupKey {
  return { path, ...(facetLabel && { label: facetLabel }), ...(valueWhere && { valueWhere }) };
}

function planFacetSearch(search: string, field: FieldNode, model: Model): Condition {
  const fields = listSearchedFields(field, model);
  const matches = planSearch(search, { roots: fields, fields });
  // Null has no label, even in a row that holds one.
  return field.facetLabel && field.nullable ? and([nullTest(field.path, false), matches]) : matches;
}
