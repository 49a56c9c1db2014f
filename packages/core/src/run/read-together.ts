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
  // On page 1 the count runs after the rows, and is skipped if they all fit. Later pages run both at once.
  const isFirst = !page.start && page.offset === 0;
  const total = isFirst ? rows.then((read) => readTotal(reader, read)) : readTotal(reader);
  const summaries = reader.summaries();
  // Wait for all of them even if one fails, since the caller may then release the connection.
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

/** On the last page the total is the offset plus the rows. An empty page may lie past the end. */
function totalShownBy(
  { rows, hasMore }: RowWindow,
  { start, offset }: PageWindow,
): number | undefined {
  const isLast = !start && !hasMore && (rows.length > 0 || offset === 0);
  return isLast ? offset + rows.length : undefined;
}
