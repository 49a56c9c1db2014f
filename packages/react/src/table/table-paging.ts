/** The paging of any of the query hooks. What a kind of list does not have is absent. */
export interface ListPaging {
  readonly input: { readonly limit: number };
  readonly page?: number;
  readonly pages?: number;
  readonly totalMargin?: number | undefined;
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
  setLimit(limit: number): void;
  setPage?(page: number): void;
  next(): void;
  previous(): void;
}

interface Pagination {
  pageIndex: number;
  pageSize: number;
}

/** A cursor list has no page numbers, so any page but its first counts as the second. */
export function getPageIndex({ page, hasPrevious }: ListPaging): number {
  return page === undefined ? Number(hasPrevious) : page - 1;
}

/** To TanStack Table, -1 is a count that is not known. */
export function getPageCount(list: ListPaging): number {
  const reached = getPageIndex(list) + 1;
  if (!list.hasNext) return reached;
  return list.pages !== undefined && list.pages > reached && !list.totalMargin ? list.pages : -1;
}

export function paginate(list: ListPaging, { pageIndex, pageSize }: Pagination): void {
  const step = pageIndex - getPageIndex(list);
  if (pageSize !== list.input.limit) list.setLimit(pageSize);
  else if (step === 1) list.next();
  else if (step === -1) list.previous();
  else if (step !== 0) list.setPage?.(pageIndex + 1);
}
