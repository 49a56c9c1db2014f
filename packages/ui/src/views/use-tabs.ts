import type { AnyList, ListInput } from "@listwise/core";
import type { PathWith } from "@listwise/core/internal/contract";
import { type BoundView, useViews } from "@listwise/react/internal/ui";
import { useState } from "react";
import type { LayoutState } from "../columns/use-list-columns.js";
import type { StateResult } from "../result.js";
import type { SavedView } from "../storage/format.js";
import type { StorageOptions, StoredSettings } from "../storage/use-settings.js";
import { useTextSettings } from "../text/settings.js";

/** A tab. What its input lacks is as in the screen's defaults. */
export interface ListTab<TList extends AnyList> {
  readonly name: string;
  readonly input?:
    | Pick<ListInput<TList>, keyof ListInput<TList> & ("filter" | "search" | "sort" | "timeZone")>
    | undefined;
  readonly groupBy?: PathWith<TList["~fields"], "group"> | undefined;
}

type AnyTab = Partial<SavedView> & { readonly name: string };

export interface TabOptions<TTab = AnyTab> {
  /** Tabs, each of which sets the list's state. With a `storageKey` users can add their own, unless this is `false`. */
  readonly views?: readonly TTab[] | false | undefined;
  /** Shows each tab's number of rows, which takes a request for each. */
  readonly viewCounts?: boolean | undefined;
}

export interface Tab extends BoundView {
  readonly name: string;
  /** Set if it is the user's own. */
  readonly saved: SavedView | undefined;
}

export interface Tabs extends LayoutState {
  readonly tabs: readonly Tab[];
  readonly current: Tab | undefined;
  /** Makes this view the current one, if others match just as well. */
  prefer(name: string): void;
}

const wholeMatch = 3;

/** The tabs, and the layout of the columns, of which each saved view has its own. */
export function useTabs(
  list: StateResult,
  { settings, change }: StoredSettings,
  options: TabOptions & StorageOptions,
): Tabs {
  const given = options.views || [];
  const isShown = options.views ?? options.storageKey !== undefined;
  const { messages } = useTextSettings();
  const hasDefaults = Object.keys(list["~screen"].read("").input.filter).length > 0;
  const first = { name: hasDefaults ? messages.defaultView : messages.allRows };
  const views: AnyTab[] = isShown ? [first, ...given, ...settings.views] : [];
  const [preferred, prefer] = useState<string>();
  const all = useViews(list, views, !!options.viewCounts).map((bound, at) => {
    const name = views[at]?.name ?? "";
    const open = () => {
      prefer(name);
      bound.open();
    };
    return { ...bound, name, saved: settings.views[at - given.length - 1], open };
  });
  // The app may have a tab of its own for the defaults.
  const isTwice = given.some(({ groupBy }, at) => !groupBy && all[at + 1]?.href === all[0]?.href);
  const tabs = all.slice(Number(isTwice));
  const best = tabs.filter(({ match }) => match > 0 && tabs.every((it) => it.match <= match));
  const current = best.find(({ name }) => name === preferred) ?? best[0];

  // A saved view's columns stay as the user sorts or filters it, until another tab's state is reached.
  const [last, setLast] = useState<string>();
  const owner = current?.match === wholeMatch ? current.saved?.name : last;
  if (owner !== last) setLast(owner);
  const borrowed = settings.views.find(({ name }) => name === owner)?.layout;

  return {
    tabs,
    current,
    prefer,
    layout: borrowed ?? settings.layout,
    change(edit) {
      // Once the list has left the view, its columns become the user's usual ones, and the view stays as it was.
      if (borrowed && current?.saved?.name === owner) {
        return change((latest) => ({
          ...latest,
          views: latest.views.map((it) =>
            it.name === owner ? { ...it, layout: edit(it.layout) } : it,
          ),
        }));
      }
      setLast(undefined);
      change((latest) => ({ ...latest, layout: edit(borrowed ?? latest.layout) }));
    },
  };
}
