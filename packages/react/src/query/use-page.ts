import { isSameValue } from "@listwise/core/internal/data";
import { type UseQueryResult, useQueryClient } from "@tanstack/react-query";
import { useEffect, useMemo } from "react";
import { type AnyListQuery, toResult } from "../any-result.js";
import type { AnyPage } from "../fetchers/any-page.js";
import type { WholeState } from "../state/use-list-state.js";
import { useLatest } from "../use-latest.js";
import type { Arguments } from "./arguments.js";
import { createSideFetch, fetchOptions } from "./fetch-options.js";
import { pagings } from "./paging.js";
import { type Counts, pageValues } from "./result.js";
import { useRecovery } from "./use-recovery.js";

interface Fetched {
  readonly query: AnyListQuery["query"] & Pick<UseQueryResult<AnyPage>, "data" | "isSuccess">;
  readonly counts: Counts | undefined;
  /** False while the query's data is that of an earlier input. */
  readonly isCurrent: boolean;
}

/** Joins a list's state with its fetched page, and moves from page to page. */
export function usePage(
  [procedure, , options]: Arguments,
  whole: WholeState,
  { query, counts, isCurrent }: Fetched,
): object {
  const { state, settled, isTyping, update } = whole;
  const screen = state["~screen"];
  const paging = pagings[whole.model.pagination];
  const page = query.data;

  const latest = useLatest({ paging, settled, page, isCurrent, procedure, options });
  const steps = useMemo(() => {
    const step = (way: 1 | -1) => () =>
      update((input) => {
        const { paging, settled, page, isCurrent } = latest.current;
        const isSame = isSameValue(input, settled);
        return paging.step(input, way, { page, isCurrent: isCurrent && isSame }) ?? {};
      });
    return { next: step(1), previous: step(-1) };
  }, [update, latest]);

  // A cached page may be out of date, so only a settled answer can tell that it is gone.
  const answer = isCurrent && query.isSuccess && !query.isFetching ? page : undefined;
  useRecovery(whole, answer && paging.recovery(settled, answer));

  const queryClient = useQueryClient();
  const prefetchFrom = options.prefetchNext ? answer : undefined;
  useEffect(() => {
    const onward = prefetchFrom && paging.step(settled, 1, { page: prefetchFrom, isCurrent: true });
    if (!onward) return;
    const { procedure, options } = latest.current;
    const request = screen.request(screen.change(settled, onward).input);
    queryClient.prefetchQuery(fetchOptions(procedure, request, options, () => () => prefetchFrom));
  }, [prefetchFrom, paging, settled, screen, queryClient, latest]);

  const values = pageValues(page, counts, query.error);
  return toResult({
    ...state,
    ...values,
    ...paging.facts(settled, page, values.total),
    ...steps,
    isUpdating: isTyping || !isCurrent,
    query,
    "~fetch": createSideFetch(procedure, options),
  } satisfies AnyListQuery);
}
