import type { PlainObject } from "@listwise/core/internal/data";
import { useQueries, useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import type { AnyListState } from "../any-result.js";
import type { AnyPage } from "../fetchers/any-page.js";
import type { Fetch } from "../fetchers/procedure.js";
import { rowsOnly } from "../query/counts.js";
import { getRowKey } from "../row-key.js";
import type { RequestState } from "../summaries/use-list-summary.js";

export interface WantedPages {
  /** While a changed request loads, the rows that had this id stay. */
  readonly id: string;
  readonly request: PlainObject;
  /** How many pages to read, from the first. */
  readonly count: number;
}

export interface Pages extends RequestState {
  readonly items: readonly unknown[];
  readonly hasNext: boolean;
  /** Whether the rows are still those of an earlier request. */
  readonly isUpdating: boolean;
}

/**
 * Reads the first pages of other requests to a list, by offset or by cursor, and counts nothing. Each
 * page is a query of its own, so whatever invalidates or updates the list's pages reaches these too.
 */
export function usePages(list: AnyListState, wanted: readonly WantedPages[]): Pages[] {
  const client = useQueryClient();
  const model = list["~list"]["~model"];

  function listFetches({ request: { page, offset, cursor, ...request }, count }: WantedPages) {
    const fetches: Fetch[] = [];
    for (let paging: object | undefined = {}; paging && fetches.length < count; ) {
      const fetch = list["~fetch"]?.(rowsOnly({ ...request, ...paging }, null));
      if (!fetch) break;
      fetches.push(fetch);
      paging = findNext(client.getQueryData(fetch.queryKey), fetches.length);
    }
    return fetches;
  }

  const chains = wanted.map(listFetches);
  const results = [...useQueries({ queries: chains.flat() })];
  const shown = useRef(new Map<string, readonly unknown[]>());
  const all = wanted.map(({ id }, at): Pages => {
    const own = results.splice(0, chains[at]?.length);
    const pages = own.flatMap(({ data }) => data ?? []);
    const waiting = own.find(({ data, isError }) => !data && !isError);
    const failed = own.find(({ isError, isFetching }) => isError && !isFetching);
    const old = waiting && pages.length === 0 ? shown.current.get(id) : undefined;
    // A row that was added meanwhile pushes another on to the next page, which then repeats it.
    const rows = pages
      .flatMap(({ items }) => items)
      .map((it) => [getRowKey(it, model) ?? it, it] as const);
    return {
      items: old ?? [...new Map(rows).values()],
      hasNext: !!findNext(pages.at(-1), 0),
      isUpdating: !!old?.length,
      status: failed ? "failed" : !waiting ? "done" : waiting.isPaused ? "offline" : "loading",
      retry: () => void failed?.refetch(),
    };
  });
  useEffect(() => {
    shown.current = new Map(wanted.map(({ id }, at) => [id, all[at]?.items ?? []]));
  });
  return all;
}

function findNext(page: AnyPage | undefined, number: number): object | undefined {
  if (page?.nextCursor) return { cursor: page.nextCursor };
  return page?.hasNext ? { page: number + 1 } : undefined;
}
