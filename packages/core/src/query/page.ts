import type { Query } from "./tree.js";

export interface Page<TItem> {
  items: TItem[];
  /** The number of matching rows on all pages. */
  total: number;
  /** Counts from 1. */
  page: number;
  /** 0 when nothing matches. */
  pages: number;
  limit: number;
  offset: number;
  hasNext: boolean;
  hasPrevious: boolean;
}

/** A short page is the last one, and so tells the total. An empty one may be past the end. */
export function totalFromRows(rowCount: number, { limit, offset }: Query): number | undefined {
  return rowCount < limit && (rowCount > 0 || offset === 0) ? offset + rowCount : undefined;
}

export function pageFacts(
  total: number,
  { limit, offset }: Pick<Query, "limit" | "offset">,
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
