import type { FieldNode } from "@listwise/core/backend";
import { findField, isTextOperator, takesBoolean } from "@listwise/core/internal/contract";
import { memoize, toJson } from "@listwise/core/internal/data";
import { useListSummary } from "@listwise/react";
import { type Group, listValues, type Rule, writeTree } from "../groups/tree.js";
import type { RequestState } from "../request-note.js";
import { getModel, type StateResult } from "../result.js";
import { type Texts, useTexts } from "../text/use-texts.js";
import { allows } from "./editor-kind.js";
import { readFieldRules } from "./field-rules.js";

/** The labels that a list's pickers have shown, so that ticking one needs no request. */
const labelsOf = memoize((_: StateResult["~update"]) => new Map<string, string>());

const toKey = (value: unknown, { path }: FieldNode) => toJson([path, value]);

export function rememberLabel(
  list: StateResult,
  field: FieldNode,
  { value, label }: { value: unknown; label: string },
): void {
  labelsOf(list["~update"]).set(toKey(value, field), label);
}

/** Texts that give the ids in these rules their labels. A filter has only the ids, and labels come with a facet. */
export function useLabels(
  list: StateResult,
  rules: readonly Rule[],
): { texts: Texts; request: RequestState } {
  const texts = useTexts(list);
  const model = getModel(list);
  const findIn = (facets: StateResult["facets"], value: unknown, field: FieldNode) =>
    facets?.[field.path]?.find((it) => toKey(it.value, field) === toKey(value, field));
  const findKnown = (value: unknown, field: FieldNode) =>
    findIn(list.facets, value, field)?.label ?? labelsOf(list["~update"]).get(toKey(value, field));

  const missing = rules.flatMap(({ path, operator, operand }) => {
    const field = findField(path, model);
    if (!field?.facetLabel || takesBoolean(operator) || isTextOperator(operator)) return [];
    const values = [operand ?? []].flat().filter((it) => it !== null && !findKnown(it, field));
    return values.length > 0 ? { field, values } : [];
  });
  const paths = [...new Set(missing.map(({ field }) => field.path))];
  // They follow the first rows, which would wait for them in a batch, and so go with the footer's stats.
  const awaitsRows = !!Object(list).query?.isLoading;
  const request = useListSummary(
    list,
    paths.length > 0 &&
      !awaitsRows && {
        filter: withChosen(list, missing),
        facets: paths,
      },
  );
  const operand: Texts["operand"] = (value, field) => {
    const found = findIn(request.facets, value, field);
    const isAwaited =
      (awaitsRows || request.status === "loading") &&
      !found &&
      value !== null &&
      paths.includes(field.path);
    const label = findKnown(value, field) ?? found?.label;
    return label?.trim() || (isAwaited ? texts.messages.loading : texts.operand(value, field));
  };
  return { texts: { ...texts, operand }, request };
}

/**
 * A facet labels the values that its filter asks for, and none under a negation. This filter asks for
 * them all. It is undefined if the list's own does, so that the request can be shared with others.
 */
function withChosen(
  list: StateResult,
  missing: readonly { field: FieldNode; values: unknown[] }[],
): object | undefined {
  const { filter } = list.input;
  const children = missing.flatMap(({ field, values }): Rule[] => {
    const { path } = field;
    const asked = readFieldRules(filter, field, getModel(list))
      .filter(({ operator }) => operator === "in" || operator === "eq")
      .flatMap(listValues)
      .map(toJson);
    if (values.every((value) => asked.includes(toJson(value)))) return [];
    if (allows(field, "in")) return [{ path, operator: "in", operand: values }];
    return allows(field, "eq") ? values.map((operand) => ({ path, operator: "eq", operand })) : [];
  });
  const chosen: Group = { match: "any", children };
  if (children.length === 0) return undefined;
  return { ...filter, AND: [...(filter.AND ?? []), writeTree(chosen, getModel(list))] };
}
