"use client";

import type { AnyList } from "@listwise/core";
import {
  type UseQueryResult,
  type UseSuspenseQueryResult,
  useQuery,
  useSuspenseQuery,
} from "@tanstack/react-query";
import type { TRPCClientErrorLike } from "@trpc/client";
import type { DecorateQueryProcedure } from "@trpc/tanstack-react-query";
import { useDeferredValue } from "react";
import { useWholeState } from "../state/use-list-state.js";
import { useStable } from "../use-stable.js";
import { fetchOptions, untypedArguments, withOldRows } from "./fetch-options.js";
import type {
  FetchOptions,
  ListProcedureDef,
  Matching,
  OptionsArgument,
  PagedOptions,
} from "./procedure.js";
import type { ListQueryResult } from "./result.js";
import { useCountSource, useCounts } from "./use-counts.js";
import { usePage } from "./use-page.js";

/**
 * Fetches a list through its tRPC procedure, and keeps its filter, sort and page in the URL.
 *
 * @example
 * const list = useListQuery(trpc.users, userList);
 * const showActive = () => list.setFilter("status", { in: ["active"] });
 */
export function useListQuery<TDef extends ListProcedureDef, TList extends AnyList>(
  procedure: DecorateQueryProcedure<TDef>,
  list: Matching<TList, TDef>,
  ...options: NoInfer<OptionsArgument<FetchOptions<TList, TDef> & PagedOptions<TDef>>>
): ListQueryResult<
  TList,
  TDef["output"],
  UseQueryResult<TDef["output"], TRPCClientErrorLike<TDef>>
>;
export function useListQuery(...given: unknown[]): unknown {
  const args = untypedArguments(given);
  const [procedure, list, options] = args;
  const whole = useWholeState(list, options);
  const source = useCountSource(procedure, whole.state.request, options);
  const fetch = fetchOptions(procedure, whole.state.request, options, source.take);
  const query = useQuery(withOldRows(fetch, whole.canFetch));
  const counts = useCounts(source, fetch, query);
  return usePage(args, whole, { query, counts, isCurrent: !query.isPlaceholderData });
}

type NotInSuspense = "enabled" | "throwOnError" | "placeholderData";

/** Like {@link useListQuery}, but suspends until its first page has arrived, and only then. */
export function useSuspenseListQuery<TDef extends ListProcedureDef, TList extends AnyList>(
  procedure: DecorateQueryProcedure<TDef>,
  list: Matching<TList, TDef>,
  ...options: NoInfer<
    OptionsArgument<FetchOptions<TList, TDef> & PagedOptions<TDef, NotInSuspense>>
  >
): ListQueryResult<
  TList,
  TDef["output"],
  UseSuspenseQueryResult<TDef["output"], TRPCClientErrorLike<TDef>>
>;
export function useSuspenseListQuery(...given: unknown[]): unknown {
  const args = untypedArguments(given);
  const [procedure, list, options] = args;
  const whole = useWholeState(list, options);
  const wanted = useStable({ request: whole.state.request, input: options.input });
  // React waits for the new page in the background, and keeps the old one meanwhile.
  const shown = useDeferredValue(wanted);
  const shownOptions = { ...options, input: shown.input };
  const source = useCountSource(procedure, shown.request, shownOptions);
  const fetch = fetchOptions(procedure, shown.request, shownOptions, source.take);
  const query = useSuspenseQuery(fetch);
  const counts = useCounts(source, fetch, query);
  return usePage(args, whole, { query, counts, isCurrent: shown === wanted });
}
