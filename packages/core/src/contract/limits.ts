/** How much a client may ask of a list. */
export interface Limits {
  /** Rows skipped before a page. */
  readonly offset: number;
  /** Levels of `AND`, `OR` and `NOT`. */
  readonly depth: number;
  /** Operators in a filter. */
  readonly conditions: number;
  /** Values in one list, such as that of `in`. */
  readonly values: number;
  /** Values in all of a filter's lists together. */
  readonly totalValues: number;
  readonly sortFields: number;
  /** Characters in a text value. */
  readonly textLength: number;
  /** Words and phrases in a search. */
  readonly searchWords: number;
  /** Characters in a cursor, which holds the sorted values of one row. */
  readonly cursorLength: number;
  /** Characters in a query string. */
  readonly urlLength: number;
  /** Values returned for one facet. */
  readonly facetValues: number;
  /** Groups returned for one field, by value. */
  readonly groupValues: number;
  /** Buckets of one field, empty ones included. */
  readonly buckets: number;
  /** Values by which groups are split. */
  readonly splitValues: number;
}

export const defaultLimits: Limits = {
  offset: 1_000_000,
  depth: 8,
  conditions: 100,
  values: 1_000,
  // 100 full lists would overrun Postgres's count of parameters and MongoDB's 16 MB command.
  totalValues: 5_000,
  sortFields: 5,
  textLength: 1_000,
  searchWords: 16,
  cursorLength: 100_000,
  urlLength: 200_000,
  facetValues: 100,
  groupValues: 100,
  // The minutes of a day, or the days of four years.
  buckets: 1_500,
  splitValues: 10,
};
