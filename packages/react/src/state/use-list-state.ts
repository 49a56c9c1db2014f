"use client";

import type { AnyList, ListInput, ListIssue, ParsedListInput } from "@listwise/core";
import type { Model } from "@listwise/core/internal/contract";
import { useCallback, useMemo, useReducer, useState } from "react";
import { type AnyListState, type ListResult, toResult } from "../any-result.js";
import { useUrlParams } from "../url/use-url-params.js";
import { useLatest } from "../use-latest.js";
import { useStable } from "../use-stable.js";
import { createScreen, type ListStateOptions, type ScreenOptions } from "./screen.js";
import { createSetters, type Setters } from "./setters.js";
import { type ListInputState, useListInput } from "./use-list-input.js";
import { useMemoryParams } from "./use-memory-params.js";

/** What {@link useListState} returns: a list's input and its setters. */
export type ListState<TList extends AnyList> = ListValues<TList> & Setters<TList>;

export interface ListValues<TList extends AnyList> extends ListResult<TList> {
  /** For the controls: the valid part of the URL with its defaults, and what is being typed. */
  input: ParsedListInput<TList>;
  /** For the fetcher: debounced, with the fixed filter and the summaries, and plain JSON. */
  request: ListInput<TList>;
  /** What is wrong with the URL, or with the last change, which was then not made. */
  issues: readonly ListIssue[];
  /** The query string with these parts of the input replaced, for a link. It follows the URL. */
  href(changes?: ListInput<TList>): string;
}

/**
 * Keeps a list's filter, search, sort and page in the URL, for any fetcher.
 *
 * @example
 * const list = useListState(userList);
 * const { data } = trpc.users.useQuery(list.request);
 */
export function useListState<TList extends AnyList>(
  list: TList,
  options?: NoInfer<ListStateOptions<TList>>,
): ListState<TList>;
export function useListState(list: AnyList, options: ScreenOptions = {}): unknown {
  return toResult(useWholeState(list, options).state);
}

/** A list's state without the contract's types, and the parts that the query hooks build on. */
export interface WholeState extends Pick<ListInputState, "settled" | "isTyping" | "update"> {
  readonly state: AnyListState;
  readonly model: Model;
  /** False while the server would refuse the request. */
  readonly canFetch: boolean;
}

export function useWholeState(list: AnyList, options: ScreenOptions): WholeState {
  const model = list["~model"];
  const {
    url,
    defaults,
    fixedFilter,
    facets,
    stats,
    groups,
    debounceMs = 300,
    searchParams,
  } = options;
  const settings = useStable({ defaults, fixedFilter, facets, stats, groups });
  const screen = useMemo(() => createScreen(model, settings), [model, settings]);

  // A list in memory needs no nuqs adapter, so it must not call nuqs. The choice never changes.
  const [useParams] = useState(() => (url === false ? useMemoryParams : useUrlParams));
  const params = useParams(model, typeof url === "object" ? url : {}, searchParams);

  const { shown, settled, isTyping, issues, update } = useListInput(screen, params, debounceMs);
  const latestScreen = useLatest(screen);
  // Refused text is in no filter, so its control needs to be told when all are cleared.
  const [clearCount, countClear] = useReducer((count) => count + 1, 0);
  const latestParams = useLatest(params);
  const setters = useMemo(() => {
    const usual = createSetters(update, latestScreen, countClear);
    function reset() {
      usual.reset();
      latestParams.current.writeView({ group: undefined, row: undefined });
    }
    return { ...usual, reset };
  }, [update, latestScreen, latestParams]);
  const request = useMemo(() => screen.request(settled), [screen, settled]);
  const refusals = useMemo(() => screen.refusals(request), [screen, request]);
  const allIssues = useStable([...issues, ...(params.issues ?? []), ...refusals]);
  const changed = useCallback(
    (changes: object = {}) => screen.change(shown, changes).input,
    [screen, shown],
  );
  const href = useCallback(
    (changes?: object) => params.href(screen.write(changed(changes))),
    [params, screen, changed],
  );
  const requestWith = useCallback(
    (changes?: object) => screen.request(changed(changes)),
    [screen, changed],
  );

  const state = {
    ...setters,
    input: shown,
    request,
    issues: allIssues,
    href,
    "~list": list,
    "~screen": screen,
    "~params": params,
    "~update": update,
    "~clearCount": clearCount,
    "~fixedFilter": screen.fixedFilter,
    "~requestWith": requestWith,
  };
  return {
    state,
    model,
    settled,
    isTyping,
    update,
    canFetch: refusals.length === 0,
  };
}
