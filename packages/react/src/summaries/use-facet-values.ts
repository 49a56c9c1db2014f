"use client";

import { type AnyList, type ListPage, searchRanges } from "@listwise/core";
import type { FieldNode } from "@listwise/core/backend";
import { findField } from "@listwise/core/internal/contract";
import { type At, toJson } from "@listwise/core/internal/data";
import { checkInput, rankFacetValues } from "@listwise/core/internal/request";
import { useEffect, useState } from "react";
import { type ListResult, readResult } from "../any-result.js";
import type { AnySummaries } from "../fetchers/any-page.js";
import { type RequestState, type SummaryRequest, useListSummary } from "./use-list-summary.js";

type FacetsOf<TList extends AnyList> = AnyList extends TList
  ? AnySummaries["facets"]
  : NonNullable<At<ListPage<TList>, "facets">>;
type ValueOf<TList extends AnyList, TPath> = Extract<
  At<FacetsOf<TList>, TPath>,
  readonly unknown[]
>[number];

/** What {@link useFacetValues} returns. */
export interface FacetValues<TValue> extends RequestState {
  /** Those that match the search, with their counts. Undefined until the facet has arrived. */
  readonly values: readonly TValue[] | undefined;
  /** Whether more values match than the list's limit allows. */
  readonly isTruncated: boolean;
}

interface FacetOptions<TList extends AnyList, TValue> {
  /** What the user has typed. Each word must occur in a value or in its label. */
  readonly search?: string | undefined;
  /** Takes the place of the user's filter. */
  readonly filter?: At<SummaryRequest<TList>, "filter"> | undefined;
  /** The label to search, if you show another than the facet's own. */
  getLabel?(value: TValue): string;
}

const searchDelay = 200;

/**
 * The values of a facet, for a picker. It searches them in the browser, and also on the server if the facet is cut short.
 *
 * @example
 * const { values, status } = useFacetValues(list, "owner.id", { search });
 */
export function useFacetValues<TList extends AnyList, TPath extends keyof FacetsOf<TList> & string>(
  list: ListResult<TList>,
  path: TPath,
  options?: NoInfer<FacetOptions<TList, ValueOf<TList, TPath>>>,
): FacetValues<ValueOf<TList, TPath>>;
export function useFacetValues(
  result: ListResult<AnyList>,
  path: string,
  {
    filter,
    getLabel = ({ label }) => label ?? "",
    ...options
  }: FacetOptions<AnyList, ValueOf<AnyList, string>> = {},
): FacetValues<ValueOf<AnyList, string>> {
  const list = readResult(result);
  const model = list["~list"]["~model"];
  const field = findField(path, model);
  const search = options.search?.trim() ?? "";

  const isInPage = !filter && list.facets?.[path];
  const fetched = useListSummary(list, !!field?.facet && !isInPage && { filter, facets: [path] });
  const first = isInPage ? list : fetched;
  const isTruncated = !!first.truncatedFacets?.includes(path);

  // The server does not know the labels that an app gives an enum's values.
  const isRemote = (text: string) =>
    text !== "" &&
    isTruncated &&
    !field?.values &&
    !checkInput({ facets: [{ path, search: text }] }, model).issues.some(
      (it) => it.path[0] === "facets",
    );
  const sent = useDebounced(search);
  const found = useListSummary(
    list,
    isRemote(sent) && { filter, facets: [{ path, search: sent }] },
  );

  const listed = first.facets?.[path];
  const keys = new Set(listed?.map(({ value }) => toJson(value)));
  const further = found.facets[path]?.filter(({ value }) => !keys.has(toJson(value))) ?? [];
  const { status, retry } = isRemote(search) ? found : fetched;
  const values = listed
    ?.concat(further)
    .filter((it) => isFound({ ...it, label: getLabel(it) }, search, field));
  return {
    values: values && field ? rankFacetValues(values, { search, field }, model) : values,
    isTruncated: isRemote(search) ? found.truncatedFacets.includes(path) : isTruncated,
    status: isRemote(search) && sent !== search ? "loading" : status,
    retry,
  };
}

/** Whether each word of a search occurs in a value or in its label. */
export function isFound(
  { value, label }: { value: unknown; label: string },
  search: string,
  field: FieldNode | undefined,
): boolean {
  return (search.match(/"[^"]*"?|\S+/g) ?? []).every(
    (word) =>
      searchRanges(label, word).length + searchRanges(`${value ?? ""}`, word, field).length > 0,
  );
}

function useDebounced(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), searchDelay);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
