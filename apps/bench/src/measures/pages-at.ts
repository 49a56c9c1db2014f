import { flightFeed, flightPages, type Sort } from "../contract.js";
import { pageSize } from "../engines/engine.js";
import { sizeOf } from "../load.js";
import type { Contender } from "../race.js";
import type { Part } from "../tables.js";
import type { Setting } from "./measure.js";

interface Place {
  readonly sort: Sort;
  /** How far in, from 0 to 1. */
  readonly depth: number;
  /** How many pages further. */
  readonly pagesOn?: number;
  readonly part?: Part;
}

type Pages = Record<"next" | "previous" | "byOffset", Contender & { ids: number[] }>;

/** The pages on either side of a place in a sort, each with the rows that it must return. */
export async function pagesAt(
  { engine, rows, trueOrder }: Setting,
  { sort, depth, pagesOn = 0, part = "all" }: Place,
): Promise<Pages & { offset: number; lastId: number | undefined }> {
  const [feed, pages] = [engine.bind(flightFeed, { part }), engine.bind(flightPages, { part })];
  const order = trueOrder(sort, sizeOf(part, rows));
  const offset = Math.floor(order.length * depth) + pagesOn * pageSize;
  const ids = (from: number, count = pageSize) => [...order.subarray(from, from + count)];
  const read = (cursor: string | null) => async () => (await feed.page({ sort, cursor })).items;

  // A cursor is not bound to a scope, so the page before this place can be had without a walk.
  const before =
    offset > 0 ? await feed.pageAmong(ids(offset - pageSize, pageSize + 1), { sort }) : undefined;
  const next = before?.nextCursor ?? null;
  const { prevCursor } = await feed.page({ sort, cursor: next });
  return {
    offset,
    lastId: order[offset - 1],
    next: { run: read(next), ids: ids(offset) },
    previous: { run: read(prevCursor), ids: ids(Math.max(0, offset - pageSize)) },
    byOffset: { run: async () => (await pages.page({ sort, offset })).items, ids: ids(offset) },
  };
}
