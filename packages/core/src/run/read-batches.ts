import type { Row } from "../backend/source.js";
import { readRowPosition } from "../cursor/position.js";
import type { Start } from "../query/plan-seek.js";
import type { Reader } from "./reader.js";

/** In milliseconds. */
const longestTurn = 50;

/**
 * Every matching row. Each batch has a new reader, so nothing stays open between them, each has the
 * whole time limit, and none relies on the related keys that an earlier one has looked up.
 */
export async function* readBatches(
  createReader: () => Reader,
  limit: number,
): AsyncGenerator<readonly Row[]> {
  if (!Number.isSafeInteger(limit) || limit < 1) {
    throw new RangeError(`batchSize must be a whole number from 1, not ${limit}.`);
  }
  let start: Start | undefined;
  let turnBegan = Date.now();
  while (true) {
    const reader = createReader();
    const { rows, hasMore } = await reader.rows({ limit, offset: 0, start, withPositions: true });
    const last = hasMore && rows.at(-1);
    const position = last && readRowPosition(last, reader.plan.order.fields);
    yield rows;
    if (!position) return;
    start = { seek: ">", position };
    // A driver in the same process never waits, so would keep timers and other requests from
    // running, and its own finalizers from freeing each batch's statement.
    if (Date.now() - turnBegan > longestTurn) {
      await new Promise((resolve) => setTimeout(resolve));
      turnBegan = Date.now();
    }
  }
}
