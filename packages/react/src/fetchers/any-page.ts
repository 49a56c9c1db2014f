import type { SummaryKey } from "@listwise/core/internal/request";

/** A page of any list, as the hooks read it. */
export interface AnyPage extends Partial<AnySummaries> {
  readonly items: unknown[];
  readonly total?: number;
  readonly totalCapped?: boolean;
  readonly totalMargin?: number | undefined;
  readonly offset?: number;
  readonly hasNext?: boolean;
  readonly nextCursor?: string | null;
  readonly prevCursor?: string | null;
}

export interface AnyGroup {
  readonly value: unknown;
  readonly end?: unknown;
  readonly label?: string | null;
  readonly count: number;
  readonly margin?: number;
  readonly stats?: AnySummaries["stats"];
  readonly split?: readonly AnyGroup[];
}

export interface AnySummaries {
  readonly facets: Record<
    string,
    readonly { value: unknown; label?: string | null; count: number; margin?: number }[] | undefined
  >;
  readonly truncatedFacets: readonly string[];
  readonly stats: Record<string, Record<string, unknown> | undefined>;
  readonly groups: Record<string, readonly AnyGroup[] | undefined>;
  readonly truncatedGroups: readonly string[];
  readonly truncatedSplits: readonly string[];
}

/** What each summary adds to a page, with the values that stand for it until it arrives. */
export const emptySummaries: Record<SummaryKey, Partial<AnySummaries>> = {
  facets: { facets: {}, truncatedFacets: [] },
  stats: { stats: {} },
  groups: { groups: {}, truncatedGroups: [], truncatedSplits: [] },
};

/** Each summary of a page, or its empty value. */
export function readSummaries(page: Partial<AnySummaries> | undefined): AnySummaries {
  const empty: AnySummaries = Object.assign({}, ...Object.values(emptySummaries));
  const found = Object.entries(page ?? {}).filter(([name]) => name in empty);
  return { ...empty, ...Object.fromEntries(found) };
}
