/** A page of an offset list that does not count its rows. */
export interface OffsetPage<TItem> {
  items: TItem[];
  /** Counts from 1. */
  page: number;
  limit: number;
  offset: number;
  hasNext: boolean;
  hasPrevious: boolean;
}

/** A page of an offset list, with its total. */
export interface Page<TItem> extends OffsetPage<TItem> {
  /** The number of matching rows on all pages. */
  total: number;
  /** 0 when nothing matches. */
  pages: number;
}

/** A page of a cursor list. */
export interface CursorPage<TItem> {
  items: TItem[];
  /** Null on the last page. */
  nextCursor: string | null;
  /** Null on the first page. */
  prevCursor: string | null;
}

export function pageFacts(
  total: number,
  { limit, offset }: { limit: number; offset: number },
): Omit<Page<never>, "items"> {
  return {
    total,
    page: Math.floor(offset / limit) + 1,
    pages: Math.ceil(total / limit),
    limit,
    offset,
    hasNext: offset + limit < total,
    hasPrevious: offset > 0,
  };
}
