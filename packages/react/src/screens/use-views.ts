import { isSameValue, type PlainObject, toJson } from "@listwise/core/internal/data";
import { pickRowChoice } from "@listwise/core/internal/request";
import { useQueries } from "@tanstack/react-query";
import type { AnyListState } from "../any-result.js";
import type { AnyPage } from "../fetchers/any-page.js";
import { countsOnly } from "../query/counts.js";

export interface View {
  /** What it lacks is as in the screen's defaults. */
  readonly input?: PlainObject | undefined;
  readonly groupBy?: string | undefined;
}

export interface BoundView {
  readonly href: string;
  /**
   * 0 unless the list has the view's filter and search, and the sort and grouping that it names.
   * Otherwise it is the greater, the more of the list's state is the view's.
   */
  readonly match: number;
  /** A page with its total and no rows. */
  readonly counted: AnyPage | undefined;
  open(): void;
}

/** Gives each view its link, and with `counts` its total. A view keeps the list's page size. */
export function useViews(list: AnyListState, views: readonly View[], counts: boolean): BoundView[] {
  const { input: current, "~screen": screen, "~params": params } = list;
  const bare = { ...screen.read("").input, limit: current.limit };
  const checked = views.map(({ input }) => screen.change(bare, { filter: bare.filter, ...input }));

  const fetches = checked.map(({ input }) => {
    const request = countsOnly(pickRowChoice(screen.request(input)));
    const canCount = counts && list["~list"]["~model"].total && !screen.refusals(request).length;
    return canCount ? list["~fetch"]?.(request) : undefined;
  });
  // Views that differ only in their order share a count.
  const queries = new Map(
    fetches.flatMap((it) => (it ? [[toJson(it.queryKey), it] as const] : [])),
  );
  const results = useQueries({ queries: [...queries.values()] });

  return checked.map(({ input, issues }, at) => {
    const { input: given = {}, groupBy: group } = views[at] ?? {};
    const isSame = (key: "filter" | "search" | "sort") => isSameValue(input[key], current[key]);
    const [hasSort, hasGroup] = [isSame("sort"), group === params.view.group];
    const matches =
      isSame("filter") && isSame("search") && (hasSort || !given.sort) && (hasGroup || !group);
    const written = screen.write(input);
    // A view from before a change of the contract opens like an old link, which says what it left out.
    for (const key of ["filter", "sort"]) {
      if (!issues.some(({ path }) => path[0] === key)) continue;
      for (const other of screen.write({ ...bare, [key]: Object(input)[key] }).keys())
        if (other !== "limit") written.delete(other);
      written.set(key, key === "sort" ? `${given.sort}` : toJson(given.filter));
    }
    return {
      href: params.href(written, { group, row: undefined }),
      match: matches ? 1 + Number(hasSort) + Number(hasGroup) : 0,
      counted: results[[...queries.keys()].indexOf(toJson(fetches[at]?.queryKey))]?.data,
      open() {
        if (issues.length > 0) params.write(written);
        else list["~update"](() => ({ search: undefined, timeZone: undefined, ...input }));
        params.writeView({ group, row: undefined });
      },
    };
  });
}
