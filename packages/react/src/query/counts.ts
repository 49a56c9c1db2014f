import type { PlainObject } from "@listwise/core/internal/data";
import { knownTotal, summaryKeys, withRows } from "@listwise/core/internal/request";
import { type AnyPage, emptySummaries } from "../fetchers/any-page.js";

// The total and the summaries belong to a filter, not to a page.

/** The request without its summaries. The server takes the total as given, and does not count for null. */
export function rowsOnly(request: PlainObject, total: number | null | undefined): PlainObject {
  const rows: PlainObject = { ...request };
  if (total !== undefined) rows[knownTotal] = total;
  for (const key of summaryKeys) delete rows[key];
  return rows;
}

/** The request without its rows. The limit is for a resolver that reads them all the same. */
export function countsOnly({ sort, page, offset, cursor, ...request }: PlainObject): PlainObject {
  return { ...request, limit: 1, [withRows]: false };
}

/** Fetches a page's rows, and gives it the counts of another page of its filter, if there is one. */
export async function fetchWithCounts(
  request: PlainObject,
  getCounted: () => AnyPage | undefined,
  fetchPage: (request: PlainObject) => Promise<AnyPage>,
): Promise<AnyPage> {
  const counted = getCounted();
  const { [knownTotal]: _total, [withRows]: _rows, ...unhinted } = request;
  if (request[withRows] === false)
    return fetchPage(request).catch(ifRefused(() => fetchPage(unhinted)));
  if (!counted) return fetchPage(request);
  const { total, totalCapped, totalMargin } = counted;
  const rows = fetchPage(rowsOnly(request, totalCapped ? Number(total) + 1 : total));
  const page = await (total === undefined ? rows : rows.catch(ifRefused(() => undefined)));
  // Only what was asked for, since a resolver may return `stats` of its own.
  const summaries = summaryKeys
    .filter((key) => request[key])
    .flatMap((key) => Object.entries(counted).filter(([name]) => name in emptySummaries[key]));
  // The counts may have been invalidated meanwhile, or the rows may have shown another total.
  const isOutdated = !getCounted() || (summaries.length > 0 && page?.total !== total);
  if (!page || isOutdated) return fetchPage(request);
  // The server gives the total back as it was sent, without knowing that it is an estimate.
  const margin = totalMargin && page.total === total && { totalMargin };
  return { ...page, ...margin, ...Object.fromEntries(summaries) };
}

/** A procedure with a strict input of its own does not know the keys that start with `~`, nor does an old handler. */
function ifRefused<TResult>(instead: () => TResult): (error: unknown) => TResult {
  return (error) => {
    const { data, status } = Object(error);
    if (data?.code === "BAD_REQUEST" || status === 422) return instead();
    throw error;
  };
}
