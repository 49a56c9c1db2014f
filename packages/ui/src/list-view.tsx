"use client";

import type { AnyList } from "@listwise/core";
import type { InfiniteListQueryResult, ListQueryResult } from "@listwise/react";
import type {
  FetcherTypes,
  FetchOptions,
  HookFetcher,
  InferTypes,
  InfiniteOptions,
  Matching,
  PagedOptions,
} from "@listwise/react/internal/ui";
import type { ReactNode } from "react";
import { useAnyInfiniteListQuery, useAnyListQuery } from "./any-hooks.js";
import { ListScreen } from "./list-screen.js";
import type { ScreenOptions, Slots } from "./screen-options.js";

type ItemOf<TDef extends FetcherTypes> = TDef["output"]["items"][number];

type ViewOptions<TList extends AnyList, TDef extends FetcherTypes> = FetchOptions<TList, TDef> &
  ScreenOptions<TList, ItemOf<TDef>> &
  (
    | ({ readonly infinite?: false | undefined } & PagedOptions<TDef> &
        Slots<ListQueryResult<TList, TDef["output"]>, ItemOf<TDef>>)
    | ({
        /** Loads more rows as the user scrolls. It needs a contract with `pagination: "cursor"`. */
        readonly infinite: TList["~paging"]["pagination"] extends "cursor" ? true : never;
      } & InfiniteOptions<TDef> &
        Slots<InfiniteListQueryResult<TList, TDef["output"]>, ItemOf<TDef>>)
  );

/**
 * A whole list screen from a contract: search, filters, table and pages, with its state in the URL.
 * It takes the options of `useListQuery` and of `ListScreen`.
 *
 * @example
 * <ListView fetcher={trpc.users} list={userList} columns={["email", "company.name"]} />
 */
export function ListView<TDef extends FetcherTypes, TList extends AnyList, TSource = never>(
  props: {
    readonly fetcher: HookFetcher<TDef, TSource, TList>;
    readonly list: Matching<TList, InferTypes<TDef, TSource, TList>>;
  } & NoInfer<ViewOptions<TList, InferTypes<TDef, TSource, TList>>>,
): ReactNode;
export function ListView(props: AnyViewProps): ReactNode {
  return <View key={`${props.infinite}`} {...props} />;
}

interface AnyViewProps {
  readonly fetcher: unknown;
  readonly list: unknown;
  readonly infinite?: boolean | undefined;
}

/** The hook and the screen each pick their own options. The key keeps the choice of hook from changing. */
function View({ fetcher, list, infinite, ...options }: AnyViewProps): ReactNode {
  const useList = infinite ? useAnyInfiniteListQuery : useAnyListQuery;
  return <ListScreen {...options} list={useList(fetcher, list, options)} />;
}
