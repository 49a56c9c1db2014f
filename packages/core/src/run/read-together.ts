import type { CappedTotal } from "../request/infer-page.js";
import type { PageWindow } from "../request/plan-list.js";
import type { Reader, RowWindow } from "./reader.js";

export type Total = { total: number } & Partial<CappedTotal>;

export interface PageContents {
  readonly read: RowWindow;
  readonly total?: Total | undefined;
  readonly summaries: object;
}

/** A page's rows with its total and its summaries, side by side where the database allows it. */
export async function readTogether(reader: Reader): Promise<PageContents> {
  const { page } = reader.plan;
  if (!reader.isConcurrent()) {
    const read = await reader.rows(page);
    return { read, total: await readTotal(reader, read), summaries: await reader.summaries() };
  }
  const rows = reader.rows(page);
  // A first page is often short, and then spares the count. A later one is seldom the last.
  const isFirst = !page.start && page.offset === 0;
  const total = isFirst ? rows.then((read) => readTotal(reader, read)) : readTotal(reader);
  const summaries = reader.summaries();
  // If one fails, the others still end before the caller hears of it and lets go of the database.
  await Promise.allSettled([rows, total, summaries]);
  return { read: await rows, total: await total, summaries: await summaries };
}

async function readTotal(reader: Reader, read?: RowWindow): Promise<Total | undefined> {
  const { total } = reader.plan.model;
  if (!total) return undefined;
  const known = read && totalShownBy(read, reader.plan.page);
  if (total === true) return { total: known ?? (await reader.count()) };
  const counted = known ?? (await reader.count(total.upTo + 1));
  return { total: Math.min(counted, total.upTo), totalCapped: counted > total.upTo };
}

/** The last page tells the total, if we know how far in it starts. An empty one may be past the end. */
function totalShownBy(
  { rows, hasMore }: RowWindow,
  { start, offset }: PageWindow,
): number | undefined {
  const isLast = !start && !hasMore && (rows.length > 0 || offset === 0);
  return isLast ? offset + rows.length : undefined;
}
