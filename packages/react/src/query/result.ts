import type { AnyList, ListPage } from "@listwise/core";
import type { SummaryKey } from "@listwise/core/internal/request";
import type { InfiniteData, UseInfiniteQueryResult, UseQueryResult } from "@tanstack/react-query";
import type { NarrowingSetters } from "../state/setters.js";
import type { ListState, ListValues } from "../state/use-list-state.js";

/** A page of any list, as the hooks read it. */
export interface AnyPage extends Partial<Record<SummaryKey, object>> {
  readonly items: unknown[];
  readonly total?: number;
  readonly totalCapped?: boolean;
  readonly offset?: number;
  readonly hasNext?: boolean;
  readonly nextCursor?: string | null;
  readonly prevCursor?: string | null;
}

/** Until the first page has arrived, `items` and `facets` are empty, and `total` and `pages` are 0. */
export type ListQueryResult<
  TList extends AnyList,
  TPage = ListPage<TList>,
  TQuery = UseQueryResult<TPage, unknown>,
> = ListState<TList> &
  Shown<TPage, Counted | "page" | "pages" | "offset" | "nextCursor" | "prevCursor"> &
  Steps & { limit: number; query: TQuery };

export type InfiniteListQueryResult<
  TList extends AnyList,
  TPage = ListPage<TList>,
  TError = unknown,
> = ListValues<TList> &
  NarrowingSetters<TList> &
  Shown<TPage, Counted> &
  Steps & { query: UseInfiniteQueryResult<InfiniteData<TPage>, TError> };

type Counted = "items" | "total" | "totalCapped" | SummaryKey;

type Shown<TPage, TKey> = Required<Pick<TPage, TKey & keyof TPage>> & {
  /** Whether the rows are still those of an earlier input, because of typing or a fetch. */
  isUpdating: boolean;
};

interface Steps {
  hasNext: boolean;
  hasPrevious: boolean;
  /** Does nothing at the end. */
  next(): void;
  /** Does nothing at the start. */
  previous(): void;
}

const nothing = { items: [], total: 0, totalCapped: false, facets: {} };

export function pageValues(page: AnyPage | undefined): Required<Pick<AnyPage, Counted>> {
  const { items, total, totalCapped, facets } = { ...nothing, ...page };
  return { items, total, totalCapped, facets };
}
