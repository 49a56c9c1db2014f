import { type PlainObject, toJson } from "@listwise/core/internal/data";
import {
  type Query,
  type QueryKey,
  type UseQueryResult,
  useQueries,
  useQueryClient,
} from "@tanstack/react-query";
import { useEffect, useMemo, useRef, useState } from "react";
import type { AnyPage } from "../fetchers/any-page.js";
import type { Fetch, Procedure } from "../fetchers/procedure.js";
import { countsOnly } from "./counts.js";
import { fetchOptions, getQuery, type HookOptions, type TakeCounts } from "./fetch-options.js";
import type { Counts } from "./result.js";

interface CountSource {
  readonly take: TakeCounts;
  /** Makes an answered query the one whose counts the next page takes. */
  keep(rows: { queryKey: QueryKey }): void;
  /** The query for deferred counts. */
  readonly deferred: Fetch[];
}

/**
 * Counts once for each filter. The first fetch after a change of page or sort takes the counts of
 * the page before it. Any other fetch is a refetch, and renews them.
 */
export function useCountSource(
  procedure: Procedure,
  request: PlainObject,
  options: HookOptions,
): CountSource {
  const client = useQueryClient();
  const counting = {
    ...fetchOptions(procedure, countsOnly(request), { ...options, counts: undefined }),
    initialData: undefined,
    placeholderData: undefined,
    // It follows the rows, which would wait for it in a batch or on one connection.
    enabled: false,
    staleTime: Number.POSITIVE_INFINITY,
  };
  const deferred = options.counts === "deferred" ? [counting] : [];
  const filterKey = toJson(counting.queryKey);
  const shown = useRef<Record<string, Query>>({});
  // biome-ignore lint/correctness/useExhaustiveDependencies: only the first fetch of each request may reuse the counts.
  const reusable = useMemo(
    () => ({ query: shown.current[filterKey] }),
    [filterKey, toJson(request)],
  );
  return {
    deferred,
    take() {
      const { query } = reusable;
      reusable.query = undefined;
      const getData = () => !query?.state.isInvalidated && query?.state.data;
      if (!getData()) {
        shown.current = {};
        for (const it of deferred) getQuery(client, it).invalidate();
      }
      return () => firstPage(getData());
    },
    keep(rows) {
      reusable.query = undefined;
      shown.current = { [filterKey]: getQuery(client, rows) };
      for (const it of deferred) client.prefetchQuery(it);
    },
  };
}

/** Follows the query of the rows. It gives the counts only if they are deferred. */
export function useCounts(
  { keep, deferred }: CountSource,
  options: { queryKey: QueryKey },
  rows: Pick<UseQueryResult, "isSuccess" | "isFetching" | "dataUpdatedAt"> & {
    isPlaceholderData?: boolean;
  },
): Counts | undefined {
  const isSettled = rows.isSuccess && !rows.isFetching && !rows.isPlaceholderData;
  // biome-ignore lint/correctness/useExhaustiveDependencies: once for each answer.
  useEffect(() => {
    if (isSettled) keep(options);
  }, [isSettled, toJson(options.queryKey), rows.dataUpdatedAt]);

  const [counts] = useQueries({ queries: deferred });
  const [last, setLast] = useState<AnyPage>();
  const page = counts && (counts.data ?? last);
  if (page !== last) setLast(page);
  return counts && { page, isCurrent: !!counts.data, error: counts.error };
}

function firstPage(data: unknown): AnyPage | undefined {
  const { pageParams, pages } = Object(data);
  return pageParams ? pages[0] : ((data || undefined) as AnyPage | undefined);
}
