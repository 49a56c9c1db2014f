import { searchRanges } from "@listwise/core";
import type { FieldNode } from "@listwise/core/backend";
import { takesNull } from "@listwise/core/internal/contract";
import { isSameValue, toJson } from "@listwise/core/internal/data";
import { checkInput } from "@listwise/core/internal/request";
import { useEffect, useState } from "react";
import { getModel, type StateResult } from "../result.js";
import type { Texts } from "../text/use-texts.js";
import { useSummary } from "../use-summary.js";
import { listKnownValues } from "./editor-kind.js";

export interface Choice {
  readonly value: unknown;
  /** The value as JSON, which is the same with or without a transformer. */
  readonly key: string;
  readonly label: string;
  readonly count?: number | undefined;
}

export interface Choices {
  readonly choices: readonly Choice[];
  readonly isLoading: boolean;
  readonly isTruncated: boolean;
  /** Set if the facet could not be fetched. */
  readonly retry: (() => void) | undefined;
}

interface ChoiceOptions {
  readonly field: FieldNode;
  readonly texts: Texts;
  /** These are offered even if no row has them. */
  readonly chosen: readonly unknown[];
  readonly search?: string;
}

const searchDelay = 200;

/** The values to pick from: a facet's with their counts, an enum's, and those that are chosen. */
export function useChoices(
  list: StateResult,
  { field, texts, chosen, search = "" }: ChoiceOptions,
): Choices {
  const { path } = field;
  const known = listKnownValues(field);
  const typed = useDebounced(search.trim());
  const request = { path, search: typed };
  const isSearchable = () =>
    !checkInput({ facets: [request] }, getModel(list)).issues.some((it) => it.path[0] === "facets");
  // An enum is searched here, where its translated labels are.
  const isRemote = typed !== "" && field.facet && !known && isSearchable();
  const inPage = isRemote ? undefined : list.facets?.[path];
  const query = useSummary(list, field.facet && !inPage && { facets: [isRemote ? request : path] });
  const source = inPage ? list : query.data;
  const counted = source?.facets?.[path];

  const allowsNull = field.operators.some(
    (it) => takesNull(it, field) || (it === "eq" && field.nullable),
  );
  const uncounted = [...(known ?? []), ...(allowsNull ? [null] : []), ...chosen];
  const isTruncated = !!source?.truncatedFacets?.includes(path);
  const isWhole = counted && !isRemote && !isTruncated;
  const byKey = new Map<string, Choice>();
  for (const { value, label, count } of [
    ...(counted ?? []),
    ...uncounted.map((value) => ({ value, label: undefined, count: isWhole ? 0 : undefined })),
  ]) {
    const key = toJson(value);
    if (byKey.has(key) || (value === null && !allowsNull)) continue;
    byKey.set(key, { value, key, label: label ?? texts.value(value, field), count });
  }

  const isFound = ({ label }: Choice) =>
    search
      .trim()
      .split(/\s+/)
      .every((word) => searchRanges(label, word).length > 0);
  const isServers = isRemote && typed === search.trim() && !query.isPlaceholderData;
  const fromServer = new Set(
    isServers
      ? counted
          ?.filter((it) => !chosen.some((one) => isSameValue(one, it.value)))
          .map((it) => toJson(it.value))
      : [],
  );
  // An enum keeps its own order, so that its values stay in place as their counts change.
  const place = ({ value }: Choice) =>
    value === null ? Number.MAX_SAFE_INTEGER : (known?.indexOf(value) ?? 0);
  return {
    choices: [...byKey.values()]
      .filter((choice) => !search.trim() || fromServer.has(choice.key) || isFound(choice))
      .sort((a, b) => place(a) - place(b)),
    isLoading: query.isFetching || (field.facet && !known && typed !== search.trim()),
    isTruncated,
    retry: query.isError ? () => void query.refetch() : undefined,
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
