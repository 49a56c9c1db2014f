import type { PlainObject } from "@listwise/core/internal/data";
import { pickRowChoice } from "@listwise/core/internal/request";
import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { findRequired, type StateResult, type Summaries } from "./result.js";

export interface RequestState {
  readonly status: "loading" | "offline" | "failed" | "done";
  retry(): void;
}

export interface Summary extends RequestState {
  /** While it is loading, those of the request before. */
  readonly data: Partial<Summaries> | undefined;
}

/**
 * Fetches facets or stats of the list's rows in a request of their own. The rows do not wait for
 * them, and keep the key that a server prefetches. `wanted` is false while they are not needed.
 */
export function useSummary(list: StateResult, wanted: PlainObject | false): Summary {
  const request = wanted &&
    findRequired(list).length === 0 && { ...pickRowChoice(list.request), ...wanted };
  const fetch = request && list["~fetch"]?.({ ...request, limit: 1 });
  const query = useQuery(
    fetch
      ? { ...fetch, placeholderData: keepPreviousData }
      : { queryKey: ["listwise", "idle"], queryFn: skipToken },
  );
  const isWaiting = !!fetch && (query.isPending || query.isPlaceholderData);
  const waiting = query.isPaused ? "offline" : "loading";
  return {
    // The page's summaries have the types of their contract, which `Summaries` leaves out.
    data: query.data as Partial<Summaries> | undefined,
    status: isWaiting ? waiting : query.isError ? "failed" : "done",
    retry: () => void query.refetch(),
  };
}
