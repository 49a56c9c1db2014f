import {
  type FacetCount,
  type Group,
  type SummaryQuery,
  summaryQuery,
  toFacetCount,
} from "../../backend/summary.js";
import { and, type Condition, some, test } from "../../backend/tree.js";
import type { Model } from "../../contract/model.js";
import { type FieldNode, isMultiValued } from "../../contract/nodes.js";
import type { Scalar } from "../../contract/valid-filter.js";
import { identifyValue, planAmong } from "../../query/plan-condition.js";
import { fold } from "../../text/fold.js";
import { mergeGroups } from "../merge-groups.js";
import type { Answers, PlannedRequest } from "../part.js";
import { facetKey } from "./plan.js";

// A value that the filter chooses stays in its facet, so that it can be unticked.

type Value = Scalar | null;

export type CountContext = PlannedRequest & Answers;

/** The distinct values that a condition asks a field to have, outside any negation. */
export function chosenValues(where: Condition, field: FieldNode): Value[] {
  const find = (condition: Condition): readonly Value[] => {
    if ("conditions" in condition) return condition.conditions.flatMap(find);
    if (condition.kind === "some") return find(condition.condition);
    if (!("path" in condition) || condition.path !== field.path) return [];
    if (condition.kind === "eq") return [condition.value];
    if (condition.kind === "in" || condition.kind === "hasAny") return condition.values;
    return condition.kind === "isNull" && !isMultiValued(field) ? [null] : [];
  };
  return [...new Map(find(where).map((it) => [identifyValue(it, field.type), it])).values()];
}

/** Counts just these values of a field, in their order. One that no row has gets a count of 0. */
export async function countValues(
  values: readonly unknown[],
  { field, where }: { field: FieldNode; where: Condition },
  context: CountContext,
): Promise<FacetCount[]> {
  if (values.length === 0) return [];
  // A facet's values have the types of a filter's.
  const groups = await context.ask(planValueCount(values as Value[], { field, where }, context));
  const found = toFacetCounts(groups, context.model);
  const identify = (value: unknown) => identifyValue(value, field.type);
  const byValue = new Map(found.map((entry) => [identify(entry.value), entry]));
  // A collation may take "RED" for the stored "red". Those rows were found, but under another spelling.
  const asked = new Set(values.map(identify));
  const isExact = !isMultiValued(field) || context.supportsValueWhere;
  const respelled = found.filter(({ value }) => isExact && !asked.has(identify(value)));
  const bySpelling = new Map(respelled.map((entry) => [loosely(entry.value), entry]));
  return values.map((value) => {
    const entry = byValue.get(identify(value));
    const { value: _spelling, ...counted } = bySpelling.get(loosely(value)) ?? { value, count: 0 };
    return entry ?? { value, ...counted };
  });
}

/** A value as a collation that ignores case, accents and trailing spaces sees it. */
export function loosely(value: unknown): unknown {
  return typeof value === "string" ? fold(value).trimEnd() : value;
}

function planValueCount(
  values: readonly Value[],
  { field, where }: { field: FieldNode; where: Condition },
  { model, supportsValueWhere }: CountContext,
): SummaryQuery {
  const { path, array } = field;
  const among = planAmong(values, path);
  // A value may be stored in more than one form, and each is a group.
  const limit = 3 * values.length;
  if (!isMultiValued(field))
    return summaryQuery(and([where, among]), { keys: [facetKey(field)], limit });

  let holds = array
    ? test({ kind: "hasAny", path, values: values.filter((it) => it !== null) })
    : among;
  for (let many = field.within; many; many = model.nodes.get(many)?.within ?? null) {
    holds = some(many, holds);
  }
  // A backend without `valueWhere` counts all the values of those rows.
  const grouping = supportsValueWhere
    ? { keys: [facetKey(field, among)], limit }
    : { keys: [facetKey(field)], limit: 2 ** 31 - 1 };
  return summaryQuery(and([where, holds]), grouping);
}

/** Each value once, in whatever forms it is stored. */
export function toFacetCounts(groups: readonly Group[], model: Model): FacetCount[] {
  const order = { by: "count", direction: "desc" } as const;
  return mergeGroups(groups, { order, measures: [] }, model).map(toFacetCount);
}

/** Values with equal counts keep their order. */
export function mostFrequentFirst(facet: FacetCount[]): FacetCount[] {
  return facet.sort((a, b) => b.count - a.count);
}
