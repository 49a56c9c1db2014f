import { settled } from "../data/concurrency.js";
import type { CappedTotal } from "../request/infer-page.js";
import type { PageWindow } from "../request/plan-list.js";
import { knownTotal, withRows } from "../request/valid-input.js";
import { countsWithRows } from "../tuning/total-with-rows.js";
import type { Reader, RowWindow } from "./reader.js";

export type Total = { total: number; totalMargin?: number } & Partial<CappedTotal>;

export interface PageContents {
  readonly read: RowWindow;
  readonly total?: Total | undefined;
  readonly summaries: object;
}

/** A page's rows with its total and its summaries, side by side where the database allows it. */
export async function readTogether(reader: Reader): Promise<PageContents> {
  const { page, input } = reader.plan;
  if (input[withRows] === false) return readWithoutRows(reader);
  const withTotal = countsWithRows(reader.plan);
  const rows = reader.rows({ ...page, withTotal });
  if (!reader.connection.isConcurrent) await rows;
  const summaries = reader.summaries();
  // On page 1 the count runs after the rows, and is skipped if they all fit. Later pages run both at once.
  const waitsForRows =
    !reader.connection.isConcurrent ||
    withTotal ||
    reader.plan.model.estimate ||
    (!page.start && page.offset === 0) ||
    input[knownTotal] !== undefined;
  const totalGiven = (read?: RowWindow) =>
    readTotal(
      reader,
      async (cap) =>
        (read && (read.total ?? totalShownBy(read, page))) ??
        (summaries.total && (await summaries.total)) ??
        (read && totalFromClient(input[knownTotal], read, { page, cap })),
      read,
    );
  const total = waitsForRows ? rows.then(totalGiven) : totalGiven();
  const [read, counted, result] = await settled([rows, total, summaries.result]);
  return { read, total: counted, summaries: result };
}

async function readWithoutRows(reader: Reader): Promise<PageContents> {
  const summaries = reader.summaries();
  const known = reader.plan.input[knownTotal];
  const [total, result] = await settled([
    readTotal(reader, async () => (await summaries.total) ?? (known === null ? 0 : known)),
    summaries.result,
  ]);
  return { read: { rows: [], hasMore: false }, total, summaries: result };
}

/** Counts only if `findKnown` gives no total. */
async function readTotal(
  reader: Reader,
  findKnown: (cap: number | undefined) => Promise<number | undefined>,
  read?: RowWindow,
): Promise<Total | undefined> {
  const { total } = reader.plan.model;
  if (!total) return undefined;
  const cap = total === true ? undefined : total.upTo;
  const known = await findKnown(cap);
  // Past the end, only the exact total says where the rows are.
  const estimate =
    known === undefined &&
    cap === undefined &&
    read?.rows.length !== 0 &&
    (await reader.estimate());
  const least = read ? reader.plan.page.offset + read.rows.length + Number(read.hasMore) : 1;
  if (estimate && estimate.count > 0)
    return { total: Math.max(estimate.count, least), totalMargin: estimate.margin };

  const counted = known ?? (await reader.count(cap === undefined ? undefined : cap + 1));
  return cap === undefined
    ? { total: counted }
    : { total: Math.min(counted, cap), totalCapped: counted > cap };
}

/**
 * The total that the client has from another page, unless the rows contradict it. A client that
 * sends null gets its total elsewhere, and is told only how many rows this page shows there to be.
 */
function totalFromClient(
  known: number | null | undefined,
  { rows, hasMore }: RowWindow,
  { page, cap = Number.POSITIVE_INFINITY }: { page: PageWindow; cap: number | undefined },
): number | undefined {
  if (known === undefined || rows.length === 0) return undefined;
  const atLeast = page.offset + rows.length + Number(hasMore);
  if (known === null) return atLeast;
  return known >= Math.min(atLeast, cap + 1) ? known : undefined;
}

/** On the last page the total is the offset plus the rows. An empty page may lie past the end. */
function totalShownBy(
  { rows, hasMore }: RowWindow,
  { start, offset }: PageWindow,
): number | undefined {
  const isLast = !start && !hasMore && (rows.length > 0 || offset === 0);
  return isLast ? offset + rows.length : undefined;
}
