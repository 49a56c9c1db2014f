/** A page of any list, as the hooks read it. */
export interface AnyPage extends Partial<AnySummaries> {
  readonly items: unknown[];
  readonly total?: number;
  readonly totalCapped?: boolean;
  readonly offset?: number;
  readonly hasNext?: boolean;
  readonly nextCursor?: string | null;
  readonly prevCursor?: string | null;
}

export interface AnySummaries {
  readonly facets: Record<
    string,
    readonly { value: unknown; label?: string | null; count: number }[] | undefined
  >;
  readonly truncatedFacets: readonly string[];
  readonly stats: Record<string, Record<string, unknown> | undefined>;
}

const noSummaries: AnySummaries = { facets: {}, truncatedFacets: [], stats: {} };

/** Each summary of a page, or its empty value. */
export function readSummaries(page: Partial<AnySummaries> | undefined): AnySummaries {
  const { facets, truncatedFacets, stats } = { ...noSummaries, ...page };
  return { facets, truncatedFacets, stats };
}
