import type { PlainObject } from "@listwise/core/internal/data";
import { keepPreviousData, skipToken, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { findRequired, pickRowChoice, type StateResult, type Summaries } from "./result.js";

/**
 * Fetches facets or stats of the list's rows in a request of their own. The rows do not wait for
 * them, and keep the key that a server prefetches. `wanted` is false while they are not needed.
 */
export function useSummary(
  list: StateResult,
  wanted: PlainObject | false,
): UseQueryResult<Partial<Summaries>> {
  const request = wanted &&
    findRequired(list).length === 0 && { ...pickRowChoice(list), ...wanted };
  const fetch = request && list["~fetch"]?.({ ...request, limit: 1 });
  // The page's summaries have the types of their contract, which `Summaries` leaves out.
  return useQuery(
    fetch
      ? { ...fetch, placeholderData: keepPreviousData }
      : { queryKey: ["listwise", "idle"], queryFn: skipToken },
  ) as UseQueryResult<Partial<Summaries>>;
}
