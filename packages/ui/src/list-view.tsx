"use client";

import type { AnyList } from "@listwise/core";
import { useInfiniteListQuery, useListQuery } from "@listwise/react";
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
import { ListScreen, type ScreenOptions } from "./list-screen.js";
import type { FetchedList } from "./result.js";

type ViewOptions<TList extends AnyList, TDef extends FetcherTypes> = FetchOptions<TList, TDef> &
  ScreenOptions<TList, TDef["output"]["items"][number]> &
  (
    | ({ readonly infinite?: false | undefined } & PagedOptions<TDef>)
    | ({
        /** Loads more rows as the user scrolls. It needs a contract with `pagination: "cursor"`. */
        readonly infinite: TList["~paging"]["pagination"] extends "cursor" ? true : never;
      } & InfiniteOptions<TDef>)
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

type AnyHook = (fetcher: unknown, list: unknown, options: object) => FetchedList<AnyList, unknown>;

/** The hook and the screen each pick their own options. The key keeps the choice of hook from changing. */
function View({ fetcher, list, infinite, ...options }: AnyViewProps): ReactNode {
  const useList = (infinite ? useInfiniteListQuery : useListQuery) as unknown as AnyHook;
  return <ListScreen {...options} list={useList(fetcher, list, options)} />;
}
