"use client";

import type { AnyList, ListInput, ListPage } from "@listwise/core";
import {
  type AskingFor,
  pickRowChoice,
  type SummaryKey,
  type WithGroups,
} from "@listwise/core/internal/request";
import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { type ListResult, readResult } from "../any-result.js";
import { type AnySummaries, readSummaries } from "../fetchers/any-page.js";
import { summaryOptions } from "./batch.js";

export interface RequestState {
  /** `offline` means that the request waits for the network. */
  readonly status: "loading" | "offline" | "failed" | "done";
  retry(): void;
}

/** What {@link useListSummary} returns. While it is loading, the values are those of the request before, or empty. */
export type ListSummary<TList extends AnyList> = RequestState &
  (AnyList extends TList
    ? AnySummaries
    : Required<Pick<ListPage<TList>, keyof AnySummaries & keyof ListPage<TList>>>);

export type SummaryRequest<TList extends AnyList> = AnyList extends TList
  ? { readonly [TKey in SummaryKey]?: readonly unknown[] } & {
      readonly filter?: object | undefined;
    }
  : Pick<ListInput<TList>, (SummaryKey | "filter") & keyof ListInput<TList>>;

/**
 * Fetches facets, stats or groups of a list's matching rows, in a request that the rows do not wait for. A
 * `filter` takes the place of the user's. Pass `false` while nothing is needed.
 *
 * @example
 * const { stats } = useListSummary(list, { stats: ["amount"] });
 */
export function useListSummary<TList extends AnyList, const TGroups = unknown>(
  list: ListResult<TList>,
  wanted: AskingFor<SummaryRequest<TList>, TList["~fields"], TGroups> | false,
): WithGroups<ListSummary<TList>, TList["~fields"], TGroups, true>;
export function useListSummary(
  result: ListResult<AnyList>,
  wanted: SummaryRequest<AnyList> | false,
): ListSummary<AnyList> {
  const list = readResult(result);
  const { filter, ...summaries } = wanted || {};
  const rows = {
    ...pickRowChoice(list.request),
    ...(list.request.exact === true && { exact: true }),
    ...(filter && { filter: list["~requestWith"]({ filter }).filter }),
  };
  // The server would refuse the request.
  const lacksRequired = list.issues.some(({ code }) => code === "required");
  const asksForAny = Object.values(summaries).some((entries) => entries?.length);
  const toFetch = asksForAny && !lacksRequired && list["~fetch"];
  const query = useQuery(
    toFetch
      ? { ...summaryOptions(toFetch, rows, summaries), placeholderData: keepPreviousData }
      : { queryKey: ["listwise", "idle"], queryFn: skipToken },
  );
  const isWaiting = !!toFetch && (query.isPending || query.isPlaceholderData);
  const waiting = query.isPaused ? "offline" : "loading";
  return {
    ...readSummaries(query.data),
    status: isWaiting ? waiting : query.isError ? "failed" : "done",
    retry: () => void query.refetch(),
  };
}
