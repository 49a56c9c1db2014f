import { useEffect, useState } from "react";
import { type AnyListQuery, isInfinite } from "../any-result.js";
import { pagings } from "../query/paging.js";
import { getRowKey } from "../row-key.js";
import { type FetchedRow, useRow } from "./use-row.js";

type Way = 1 | -1;

/** The row whose key is in the URL. */
export interface OpenRow extends FetchedRow {
  /** Undefined while none is open. */
  readonly key: string | undefined;
  open(item: unknown): void;
  close(): void;
  canStep(way: Way): boolean;
  /** Opens the next or the previous row, and loads its page if need be. It adds no step to the history. */
  step(way: Way): void;
}

/** Rows to walk in place of the list's own, to which `next` appends. */
interface Walk extends Pick<AnyListQuery, "items" | "hasNext" | "isUpdating" | "next"> {
  readonly status: FetchedRow["status"];
}

export function useOpenRow(list: AnyListQuery, key: string | undefined, walk?: Walk): OpenRow {
  const model = list["~list"]["~model"];
  const { query } = list;
  const { items, hasNext, isUpdating } = walk ?? list;
  const index = key === undefined ? -1 : items.findIndex((it) => getRowKey(it, model) === key);
  /** Set while the page with the neighbouring row is loading. */
  const [awaited, setAwaited] = useState<{ from: string | undefined; way: Way }>();
  const isOnItsWay = !!awaited || (query.isFetching && !query.data);
  const fetched = useRow(list, index < 0 && !isOnItsWay ? key : undefined, list["~fixedFilter"]);
  const status = index >= 0 ? "done" : isOnItsWay ? "loading" : fetched.status;

  // The row stays on show while it is looked up.
  const [last, setLast] = useState<{ key: string | undefined; item: unknown }>();
  const found = items[index] ?? fetched.item;
  if (found !== undefined && found !== last?.item) setLast({ key, item: found });
  const item = found ?? (status !== "done" && last?.key === key ? last?.item : undefined);

  const show = (row: unknown) =>
    list["~params"].writeView(
      { row: getRowKey(row, model) },
      key === undefined ? undefined : "replace",
    );
  const hasPage = (way: Way) => (way > 0 ? hasNext : !walk && list.hasPrevious);
  const canStep = (way: Way) => index >= 0 && (items[index + way] !== undefined || hasPage(way));

  useEffect(() => {
    if (!awaited) return;
    const { from, way } = awaited;
    const hasFailed = walk ? walk.status === "failed" : query.isError && !query.isFetching;
    const neighbour = index < 0 ? items.at(way > 0 ? 0 : -1) : items[index + way];
    const isOver = hasFailed || from !== key;
    if (!isOver && (isUpdating || (neighbour === undefined && hasPage(way)))) return;
    setAwaited(undefined);
    if (!isOver && neighbour !== undefined) show(neighbour);
  });

  return {
    key,
    item,
    status,
    retry: fetched.retry,
    open: show,
    close: () => list["~params"].writeView({ row: undefined }),
    canStep,
    step(way) {
      if (!canStep(way) || awaited || isUpdating) return;
      if (items[index + way] !== undefined) return show(items[index + way]);
      setAwaited({ from: key, way });
      if (walk) return walk.next();
      if (isInfinite(list)) return way > 0 ? list.next() : list.previous();
      const shown = { page: { ...query.data, items: [...items] }, isCurrent: true };
      list["~update"]((input) => pagings[model.pagination].step(input, way, shown) ?? {}, {
        replaces: true,
      });
    },
  };
}
