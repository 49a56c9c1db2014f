import type { AnyList } from "../contract/any-list.js";
import type { IfEstimated } from "../contract/infer-entry.js";
import type { Filter, ParsedFilter } from "../contract/infer-filter.js";
import type { SortKey } from "../contract/infer-paths.js";
import type { FromParts } from "../parts/input-parts.js";

/** The input for a set of fields. For a list, use `ListInput`. */
export type Input<TFields, TPagination = "offset"> = (TPagination extends "cursor"
  ? CursorInput<TFields>
  : OffsetInput<TFields>) &
  FromParts<TFields, "input"> &
  IfEstimated<
    TFields,
    {
      /** Counts exactly, however many rows match. */
      exact?: boolean | undefined;
    }
  >;

interface SharedInput<TFields> {
  filter?: Filter<TFields> | undefined;
  sort?: readonly (SortKey<TFields> & {})[] | undefined;
  limit?: number | undefined;
  /** The zone of days, and of times that have no offset. */
  timeZone?: string | undefined;
  /** With `false`, the page has its total and its summaries, and no rows are read. */
  "~rows"?: false | undefined;
}

/** The input of a list that pages by number or offset. */
export interface OffsetInput<TFields> extends SharedInput<TFields> {
  /** Counts from 1. */
  page?: number | undefined;
  /** The number of rows to skip, in place of `page`. */
  offset?: number | undefined;
}

/** The input of a list that pages by cursor. */
export interface CursorInput<TFields> extends SharedInput<TFields> {
  /** A page's `nextCursor` or `prevCursor`. Without one, the first page. */
  cursor?: string | null | undefined;
  /** tRPC's infinite queries send this. It changes nothing: a cursor holds its own direction. */
  direction?: "forward" | "backward" | undefined;
}

/** Valid input with its defaults filled in and its shorthands spelled out. */
export type ParsedInput<TFields, TPagination = "offset"> = {
  filter: ParsedFilter<TFields>;
  sort: SortKey<TFields>[];
  limit: number;
  timeZone?: string;
} & (TPagination extends "cursor" ? { cursor?: string } : { page?: number; offset?: number }) &
  FromParts<TFields, "parsed"> &
  IfEstimated<TFields, { exact?: true }>;

/** What a client may send to a list: `ListInput<typeof userList>`. */
export type ListInput<TList extends AnyList> = Input<
  TList["~fields"],
  TList["~paging"]["pagination"]
>;

/** A list's input after validation, as a resolver receives it. */
export type ParsedListInput<TList extends AnyList> = ParsedInput<
  TList["~fields"],
  TList["~paging"]["pagination"]
>;
