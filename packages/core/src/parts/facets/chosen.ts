import { and, type Condition, type FacetCount, some, test } from "../../backend/tree.js";
import { type FieldNode, isMultiValued } from "../../contract/nodes.js";
import type { Scalar } from "../../contract/valid-filter.js";
import { identifyValue, planAmong } from "../../query/plan-condition.js";
import { fold } from "../../text/fold.js";
import type { SummaryContext } from "../part.js";
import type { Pass } from "./plan.js";
import { mergeEqualValues, readPass } from "./read-pass.js";

// A value that the filter chooses stays in its facet, so that it can be unticked.

type Value = Scalar | null;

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
  values: readonly Value[],
  { field, where }: { field: FieldNode; where: Condition },
  context: SummaryContext,
): Promise<FacetCount[]> {
  if (values.length === 0) return [];
  const { facets } = await readPass(planValuePass(values, { field, where }, context), context);
  const found = mergeEqualValues(facets.flat());
  const identify = (value: unknown) => identifyValue(value, field.type);
  const byValue = new Map(found.map((entry) => [identify(entry.value), entry]));
  // A collation may take "RED" for the stored "red". Those rows were found, but under another spelling.
  const asked = new Set(values.map(identify));
  const isExact = !isMultiValued(field) || context.backend.extendsFacets;
  const respelled = found.filter(({ value }) => isExact && !asked.has(identify(value)));
  const bySpelling = new Map(respelled.map((entry) => [loosely(entry.value), entry]));
  return values.map((value) => {
    const entry = byValue.get(identify(value));
    return entry ?? { count: 0, ...bySpelling.get(loosely(value)), value };
  });
}

function loosely(value: unknown): unknown {
  return typeof value === "string" ? fold(value).trimEnd() : value;
}

function planValuePass(
  values: readonly Value[],
  { field, where }: { field: FieldNode; where: Condition },
  { model, backend }: SummaryContext,
): Pass {
  const { path, array } = field;
  const among = planAmong(values, path);
  // A value may be stored in more than one form, and each is a group.
  const limit = 3 * values.length;
  if (!isMultiValued(field)) return { where: and([where, among]), fields: [field], limit };

  let holds = array
    ? test({ kind: "hasAny", path, values: values.filter((it) => it !== null) })
    : among;
  for (let many = field.within; many; many = model.nodes.get(many)?.within ?? null) {
    holds = some(many, holds);
  }
  const pass = { where: and([where, holds]), fields: [field] };
  // An older backend counts all the values of those rows.
  return backend.extendsFacets
    ? { ...pass, valueWhere: among, limit }
    : { ...pass, limit: 2 ** 31 - 1 };
}
