import type { RankPart } from "../../backend/computed.js";
import { sortByRank } from "../../backend/rank-places.js";
import { isIdType, isTextType } from "../../contract/field-types.js";
import type { Model } from "../../contract/model.js";
import type { FieldNode } from "../../contract/nodes.js";
import { fieldAt } from "../../contract/nodes.js";
import { planRankParts } from "../search/rank.js";

/** A facet's search looks in the label. It looks in the value if there is no label, or if the list's search does. */
export function listSearchedFields(field: FieldNode, model: Model): FieldNode[] {
  const { path, type, facetLabel } = field;
  const searchesValue = (isTextType(type) || isIdType(type)) && (!facetLabel || field.searchable);
  const paths = new Set([...(facetLabel ? [facetLabel] : []), ...(searchesValue ? [path] : [])]);
  return [...paths].map((it) => ({ ...fieldAt(model.nodes, it), searchable: true }));
}

/** Undefined unless the list ranks its searches. */
export function planFacetRank(
  search: string | undefined,
  field: FieldNode,
  model: Model,
): RankPart[] | undefined {
  return search && model.rank ? planRankParts(search, listSearchedFields(field, model)) : undefined;
}

/** Puts the values that match a facet's search best first, in place, if the list ranks its searches. */
export function rankFacetValues<
  TValue extends { readonly value: unknown; readonly label?: unknown },
>(
  values: TValue[],
  { search, field }: { search: string; field: FieldNode },
  model: Model,
): TValue[] {
  return sortByRank(
    values,
    { path: field.path, "~rank": planFacetRank(search, field, model) },
    (it) => it,
  );
}
