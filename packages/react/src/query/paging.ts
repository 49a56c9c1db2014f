import { getOffset, pageFacts, type ValidInput } from "@listwise/core/internal/request";
import type { AnyPage } from "../fetchers/any-page.js";
import { pagesAway } from "../state/changes.js";

/** How offset or cursor pagination describes the current page and moves from it. */
export interface Paging {
  facts(
    input: ValidInput,
    page: AnyPage | undefined,
    total: number,
  ): { hasNext: boolean; hasPrevious: boolean };
  /** The changes that lead a page on or back, if there is such a page. */
  step(input: ValidInput, way: 1 | -1, shown: ShownPage): object | undefined;
  /** The parameters to go to instead, if the input's own page has turned out to be gone. */
  recovery(input: ValidInput, page: AnyPage): string | undefined;
}

export interface ShownPage {
  readonly page: AnyPage | undefined;
  /** False while it is the page of an earlier input. */
  readonly isCurrent: boolean;
}

const byOffset: Paging = {
  facts: (input, page, total) => ({
    ...pageFacts(total, { limit: input.limit, offset: getOffset(input) }),
    hasNext: page !== undefined && goesOn(input, page),
  }),
  step(input, way, { page }) {
    const isThere = way < 0 ? getOffset(input) > 0 : !page || goesOn(input, page);
    return isThere ? pagesAway(input, way) : undefined;
  },
  recovery(input, { items, total = 0 }) {
    if (items.length > 0 || getOffset(input) < Math.max(total, 1)) return undefined;
    const last = Math.ceil(total / input.limit);
    return last > 1 ? `page=${last}` : "";
  },
};

/** Whether a next page exists. The input may be ahead of the shown page, so this uses the list's end. */
function goesOn(input: ValidInput, page: AnyPage): boolean {
  const { total, totalCapped, hasNext, offset = 0, items } = page;
  const seenEnd = hasNext ? Number.POSITIVE_INFINITY : offset + items.length;
  const end = total === undefined || totalCapped || page.totalMargin ? seenEnd : total;
  return getOffset(input) + input.limit < end;
}

const byCursor: Paging = {
  facts: ({ limit }, page) => ({
    limit,
    nextCursor: page?.nextCursor ?? null,
    prevCursor: page?.prevCursor ?? null,
    hasNext: !!page?.nextCursor,
    hasPrevious: !!page?.prevCursor,
  }),
  step(_, way, { page, isCurrent }) {
    const cursor = way > 0 ? page?.nextCursor : page?.prevCursor;
    return isCurrent && cursor ? { cursor } : undefined;
  },
  recovery({ cursor }, { items, prevCursor }) {
    if (!cursor) return undefined;
    // With nothing before it, this is the first page, which has a URL without a cursor.
    if (!prevCursor) return "";
    return items.length > 0 ? undefined : `cursor=${prevCursor}`;
  },
};

export const pagings: Readonly<Record<"offset" | "cursor", Paging>> = {
  offset: byOffset,
  cursor: byCursor,
};
