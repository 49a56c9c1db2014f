import type { AnyList, ListInput } from "@listwise/core";
import type { Model } from "@listwise/core/internal/contract";
import { pickRowChoice, type RowChoiceKey } from "@listwise/core/internal/request";
import type { AnyListQuery } from "@listwise/react";
import type { AnyResult, ListResult } from "@listwise/react/internal/ui";

/** The result of one of the hooks that fetch. */
export interface FetchedList<TList extends AnyList, TItem> extends ListResult<TList, AnyListQuery> {
  readonly items: readonly TItem[];
}

export type StateResult = AnyResult;
export type QueryResult = AnyResult<AnyListQuery>;

export function getModel(list: StateResult): Model {
  return list["~list"]["~model"];
}

export function getTimeZone(list: StateResult): string {
  return list.request.timeZone ?? getModel(list).timeZone;
}

/** Undefined while the list has no total to show. */
export function findTotal(list: QueryResult): number | undefined {
  const isKnown = getModel(list).total && list.query.data && !list.isCounting && !list.countError;
  return isKnown ? list.total : undefined;
}

/** The part of a list's request that chooses its rows, with the screen's defaults and fixed filter. */
export type RowChoice<TList extends AnyList = AnyList> = Pick<
  ListInput<TList>,
  keyof ListInput<TList> & RowChoiceKey
>;

/** Changes as soon as the user asks for other rows, also by the fetcher's own input. */
export function getRowsKey(list: StateResult): unknown {
  return list["~fetch"]?.(pickRowChoice(list["~requestWith"]())).queryKey;
}

/** The paths of the required fields that are not narrowed yet. Nothing is fetched while there is one. */
export function findRequired({ issues }: StateResult): string[] {
  return issues.flatMap(({ code, path }) => (code === "required" ? path.slice(1).join(".") : []));
}

/** The same, but also undefined if it is capped or an estimate. */
export function findExactTotal(list: QueryResult): number | undefined {
  return list.totalCapped || list.totalMargin ? undefined : findTotal(list);
}
