import type {
  AnyList,
  ListInput,
  ListIssue,
  ListItem,
  Page,
  ParsedListInput,
} from "@listwise/core";
import { offsetOf, pageFacts, toJson } from "@listwise/core/internal";
import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { TRPCClientErrorLike } from "@trpc/client";
import type { DecorateQueryProcedure, ResolverDef } from "@trpc/tanstack-react-query";
import { useEffect, useMemo } from "react";
import { createSetters, type ListSetters } from "./setters.js";
import { useLatest } from "./use-latest.js";
import { useUrlInput } from "./use-url-input.js";

/** Paging facts follow the URL at once. Until the first page has arrived, `total` and `pages` are 0. */
export interface ListQueryResult<
  TList extends AnyList,
  TPage extends Page<unknown> = Page<ListItem<TList>>,
  TError = unknown,
> extends Page<TPage["items"][number]>,
    ListSetters<TList["~fields"]> {
  /** The valid part of the URL, with defaults filled in. */
  input: ParsedListInput<TList>;
  /** What is wrong with the URL, or with the last change, which was then not made. */
  issues: readonly ListIssue[];
  query: UseQueryResult<TPage, TError>;
  /** The query string of the list with these changes, for a link. */
  href(changes?: ListInput<TList>): string;
}

interface ListProcedureDef extends ResolverDef {
  output: Page<unknown> & { totalCapped?: boolean };
}

/** Every part of an input is optional, so it takes the names of the filters to tell lists apart. */
type Matching<TList extends AnyList, TInput> = [
  ListInput<TList>,
  FilterName<ListInput<TList>>,
] extends [TInput, FilterName<TInput>]
  ? TList
  : "The procedure does not accept this list's input.";

type FilterName<TInput> = TInput extends { filter?: infer TFilter }
  ? keyof NonNullable<TFilter>
  : never;

const noItems: unknown[] = [];

/**
 * Fetches a list through its tRPC procedure, and keeps its filter, sort and page in the URL.
 *
 * @example
 * const list = useListQuery(trpc.users, userList);
 * const showActive = () => list.setFilter("status", { in: ["active"] });
 */
export function useListQuery<TDef extends ListProcedureDef, TList extends AnyList>(
  procedure: DecorateQueryProcedure<TDef>,
  list: Matching<TList, TDef["input"]>,
): ListQueryResult<
  TList,
  TDef["output"],
  TRPCClientErrorLike<{ transformer: TDef["transformer"]; errorShape: TDef["errorShape"] }>
>;
export function useListQuery(
  procedure: DecorateQueryProcedure<ListProcedureDef>,
  list: AnyList | string,
): unknown {
  // The string is only the type error of `Matching`.
  const { input, issues, update, href } = useUrlInput((list as AnyList)["~model"]);

  // As plain JSON, the input needs no transformer, and TanStack Query can hash it if it has a bigint.
  const request = useMemo(() => JSON.parse(toJson(input)), [input]);
  const query = useQuery(
    procedure.queryOptions(request, {
      placeholderData: keepPreviousData,
      trpc: { abortOnUnmount: true },
    }),
  );

  const facts = pageFacts(query.data?.total ?? 0, { limit: input.limit, offset: offsetOf(input) });
  // A capped total says nothing of where the list ends, so there only the page itself can tell.
  if (query.data?.totalCapped) facts.hasNext = query.data.hasNext;
  const total = useLatest(query.data?.totalCapped && facts.hasNext ? undefined : query.data?.total);
  const setters = useMemo(() => createSetters(update, total), [update, total]);

  // A cached total may be out of date, so only a settled answer can tell that the page is gone.
  const isPastEnd =
    query.isSuccess &&
    !query.isFetching &&
    !query.isPlaceholderData &&
    query.data.items.length === 0 &&
    facts.offset >= Math.max(facts.total, 1);
  useEffect(() => {
    if (isPastEnd) update(() => ({ page: Math.max(facts.pages, 1) }), "replace");
  }, [isPastEnd, facts.pages, update]);

  return { items: query.data?.items ?? noItems, ...facts, ...setters, input, issues, query, href };
}
