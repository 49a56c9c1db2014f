import { searchRanges } from "@listwise/core";
import type { FieldNode } from "@listwise/core/backend";
import { isTextType, takesNull } from "@listwise/core/internal/contract";
import { type PlainObject, toJson } from "@listwise/core/internal/data";
import { checkInput } from "@listwise/core/internal/request";
import { useEffect, useState } from "react";
import { getModel, type StateResult } from "../result.js";
import type { Texts } from "../text/use-texts.js";
import { type RequestState, useSummary } from "../use-summary.js";
import { listKnownValues } from "./editor-kind.js";
import { isRuledOut } from "./fixed-filter.js";

export interface Choice {
  readonly value: unknown;
  /** The value as JSON, which is the same with or without a transformer. */
  readonly key: string;
  readonly label: string;
  /** The value as text, if it has a label and people know it too, as they know JFK. */
  readonly code?: string | undefined;
  readonly count?: number | undefined;
}

export interface Choices extends RequestState {
  readonly choices: readonly Choice[];
  readonly isTruncated: boolean;
}

interface ChoiceOptions {
  readonly field: FieldNode;
  readonly texts: Texts;
  /** These are offered even if no row has them. */
  readonly chosen: readonly unknown[];
  readonly search: string;
  /** In the place of the list's. */
  readonly filter: PlainObject | undefined;
}

const searchDelay = 200;

/** The values to pick from: a facet's with their counts, an enum's, and those that are chosen. */
export function useChoices(list: StateResult, options: ChoiceOptions): Choices {
  const { field, texts, chosen, filter } = options;
  const { path } = field;
  const known = listKnownValues(field);
  const search = options.search.trim();
  const under = filter && { filter: list["~requestWith"]({ filter }).filter };

  const inPage = !filter && list.facets?.[path] && list;
  const first = useSummary(list, field.facet && !inPage && { ...under, facets: [path] });
  const source = inPage || first.data;
  const isTruncated = !!source?.truncatedFacets?.includes(path);

  // A whole facet is searched here, and so is an enum, where its translated labels are.
  const isSearchable = (text: string) =>
    !checkInput({ facets: [{ path, search: text }] }, getModel(list)).issues.some(
      (it) => it.path[0] === "facets",
    );
  const isRemote = (text: string) => text !== "" && isTruncated && !known && isSearchable(text);
  const sent = useDebounced(search);
  const found = useSummary(list, isRemote(sent) && { ...under, facets: [{ path, search: sent }] });

  const allowsNull = field.operators.some(
    (it) => takesNull(it, field) || (it === "eq" && field.nullable),
  );
  const uncounted = [...(known ?? []), ...(allowsNull ? [null] : []), ...chosen];
  const counted = source?.facets?.[path];
  const hasCodes =
    field.facetLabel && (isTextType(field.type) || (field.searchable && field.type === "int"));
  const byKey = new Map<string, Choice>();
  for (const { value, label, count } of [
    ...(counted ?? []),
    ...(found.data?.facets?.[path] ?? []),
    ...uncounted.map((value) => ({
      value,
      label: undefined,
      count: counted && !isTruncated ? 0 : undefined,
    })),
  ]) {
    const key = toJson(value);
    if (byKey.has(key) || (value === null && !allowsNull)) continue;
    const shown = label?.trim() || texts.operand(value, field);
    const code = hasCodes && value !== null && shown !== `${value}` ? `${value}` : undefined;
    byKey.set(key, { value, key, label: shown, code, count });
  }

  const isChosen = ({ key }: Choice) => chosen.some((value) => toJson(value) === key);
  const isFound = ({ label, value }: Choice) =>
    (search.match(/"[^"]*"?|\S+/g) ?? []).every(
      (word) =>
        searchRanges(label, word).length + searchRanges(`${value ?? ""}`, word, field).length > 0,
    );
  // An enum keeps its own order, so that its values stay in place as their counts change.
  const place = ({ value }: Choice) =>
    value === null ? Number.MAX_SAFE_INTEGER : (known?.indexOf(value) ?? 0);
  const { status, retry } = isRemote(search) ? found : first;
  return {
    choices: [...byKey.values()]
      .filter(
        (choice) => isFound(choice) && (isChosen(choice) || !isRuledOut(list, field, choice.value)),
      )
      .sort((a, b) => place(a) - place(b)),
    status: isRemote(search) && sent !== search ? "loading" : status,
    retry,
    isTruncated: isRemote(search) ? !!found.data?.truncatedFacets?.includes(path) : isTruncated,
  };
}

function useDebounced(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), searchDelay);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
