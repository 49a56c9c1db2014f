import { and, type Condition, nullTest } from "../../backend/tree.js";
import { isIdType, isTextType } from "../../contract/field-types.js";
import { type FieldNode, fieldAt, isMultiValued } from "../../contract/nodes.js";
import { toJson } from "../../data/to-json.js";
import type { SummaryContext } from "../part.js";
import { planSearch } from "../search/plan.js";
import type { FacetRequest } from "./input.js";
import { withoutField } from "./without-field.js";

export interface PlannedFacet {
  readonly field: FieldNode;
  /** The request's condition, without those on the field itself. */
  readonly where: Condition;
  /** What a value, or its label, must meet. */
  readonly search: Condition | undefined;
  readonly limit: number;
}

/** Facets that can be counted together, since their conditions agree. */
export interface Pass {
  readonly where: Condition;
  readonly fields: readonly FieldNode[];
  /** For the one facet of a field that a row can have several values of. */
  readonly valueWhere?: Condition | undefined;
  /** The most values to read of each. */
  readonly limit: number;
  /** The fields whose stats it takes too. */
  readonly stats?: readonly string[] | undefined;
}

/** Each further facet multiplies the groups. */
const mostInPass = 4;

export function planFacet(request: FacetRequest, context: SummaryContext): PlannedFacet {
  const { model, filter, planWhere } = context;
  const { path, search, limit = model.limits.facetValues } = request;
  const field = fieldAt(model.nodes, path);
  return {
    field,
    where: planWhere(withoutField(filter, path, model.roots)),
    search: search === undefined ? undefined : planFacetSearch(search, field, context),
    limit,
  };
}

/** It looks in the label. It looks in the value if there is no label, or if the list's search does. */
function planFacetSearch(search: string, field: FieldNode, { model }: SummaryContext): Condition {
  const { path, type, facetLabel } = field;
  const searchesValue = (isTextType(type) || isIdType(type)) && (!facetLabel || field.searchable);
  const fields = [...(facetLabel ? [facetLabel] : []), ...(searchesValue ? [path] : [])].map(
    (it) => ({ ...fieldAt(model.nodes, it), searchable: true }),
  );
  const matches = planSearch(search, { roots: fields, fields });
  // Null has no label, even in a row that holds one.
  return facetLabel && field.nullable ? and([nullTest(path, false), matches]) : matches;
}

export function planPasses(facets: readonly PlannedFacet[]): Pass[] {
  const passes: Pass[] = [];
  const open = new Map<string, number>();
  for (const { field, where, search, limit } of facets) {
    // One value more than the limit shows that the facet is cut short.
    const own = { where, fields: [field], limit: limit + 1 };
    if (isMultiValued(field)) {
      passes.push({ ...own, valueWhere: search });
      continue;
    }
    const narrowed = search ? and([where, search]) : where;
    const text = toJson(narrowed);
    const at = open.get(text) ?? -1;
    const shared = passes[at];
    if (shared && shared.fields.length < mostInPass) {
      const fields = [...shared.fields, field];
      passes[at] = { ...shared, fields, limit: Math.max(shared.limit, own.limit) };
    } else {
      open.set(text, passes.push({ ...own, where: narrowed }) - 1);
    }
  }
  return passes;
}

/** False if a row can have several values of its facet. The counts then add up to no total. */
export function countsRows({ fields }: Pass): boolean {
  return !fields.some(isMultiValued);
}
