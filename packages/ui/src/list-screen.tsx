"use client";

import type { AnyList } from "@listwise/core";
import type { ReactNode } from "react";
import type { FetchedList } from "./result.js";
import type { ScreenOptions, Slots } from "./screen-options.js";
import { ScreenParts, type ScreenPartsProps } from "./screen-parts.js";
import { type ListTextProps, ListTextProvider } from "./text/settings.js";

type ScreenProps<TList extends AnyList, TItem> = {
  readonly list: FetchedList<TList, TItem>;
} & NoInfer<ScreenOptions<TList, TItem> & Slots<FetchedList<TList, TItem>, TItem>>;

/**
 * All the parts together, for a hook that you call yourself.
 *
 * @example
 * const list = useSuspenseListQuery(trpc.users, userList);
 * return <ListScreen list={list} />;
 */
export function ListScreen<TList extends AnyList, TItem>(
  props: ScreenProps<TList, TItem>,
): ReactNode;
export function ListScreen(given: object): ReactNode {
  // Its callbacks are given only the list's own items.
  const props = given as ScreenPartsProps & ListTextProps;
  const { locale, dir, messages, labels, valueLabels } = props;
  return (
    <ListTextProvider {...{ locale, dir, messages, labels, valueLabels }}>
      <ScreenParts {...props} />
    </ListTextProvider>
  );
}
