import type * as z from "zod";
import type { Group, SummaryQuery } from "../backend/summary.js";
import type { Condition } from "../backend/tree.js";
import type { Model } from "../contract/model.js";
import type { FieldNode } from "../contract/nodes.js";
import type { Order } from "../contract/order.js";
import type { ValidFilter } from "../contract/valid-filter.js";
import type { PlainObject } from "../data/plain-object.js";
import type { Issues } from "../input/issues.js";
import type { Parameter } from "../url/parameters.js";

/** What a browser needs of an optional part of a request: how it is validated, and its URL form. */
export interface InputPart<TValues> {
  /** A list without such a field leaves the part's key free for its procedure. */
  isEnabledBy(field: FieldNode): boolean;
  /** Given an input that has the part's key. Returns undefined if that is wrong, or asks for nothing. */
  parse(input: PlainObject, model: Model, issues: Issues): TValues | undefined;
  /** Gives what typed input would hold, for `parse` to validate. */
  readUrl(parameter: Parameter): unknown;
  writeUrl(values: TValues): string;
  /** The schemas of what it may add to a page, or of what it adds for these values. */
  resultShape?(model: Model, values?: Partial<TValues>): Record<string, z.ZodType>;
}

/** The server's side of a part that narrows the rows, as `search` does. */
export interface NarrowingPart<TValue> {
  plan(value: TValue, model: Model): Condition;
}

/** The server's side of a part that adds a summary of all matching rows to a page, as `facets` does. */
export interface SummaryPart<TValues> {
  /** Reads what its plan depends on, such as the range of a field's buckets, and gives the values with that. */
  prepare?(values: TValues, request: PlannedRequest, reader: SummaryReader): Promise<TValues>;
  /** The queries that it needs, under names that no other part uses. */
  plan(values: TValues, request: PlannedRequest): Record<string, SummaryQuery>;
  /** Gives what it adds to the page. */
  finish(values: TValues, request: PlannedRequest, answers: Answers): Promise<object>;
}

/** What a summary knows of its request. */
export interface PlannedRequest {
  readonly model: Model;
  readonly input: { readonly filter: ValidFilter };
  /** The filter and the search, without the paging. */
  readonly where: Condition;
  readonly timeZone: string;
  /** The filter alone. */
  readonly filterWhere: Condition;
  /** The same as `where`, for another filter. */
  planWhere(filter: ValidFilter): Condition;
}

/** Gives the answer to a query by its name. */
export type GetAnswer = (name: string) => Promise<readonly Group[]>;

export interface Answers extends SummaryReader {
  /** For the planned queries. */
  readonly get: GetAnswer;
}

/** Runs what cannot be planned ahead. */
export interface SummaryReader {
  /** Starts these queries, in as few passes as it can. Their counts may be estimates, as those of `ask` never are. */
  start(queries: Record<string, SummaryQuery>): GetAnswer;
  ask(query: SummaryQuery): Promise<readonly Group[]>;
  /** The same without the source's own search, which is a scope and no part of any condition. */
  askUnsearched(query: SummaryQuery): Promise<readonly Group[]>;
  /** A field's value in the first row of an order, or undefined if no row matches. An index can find it. */
  findFirst(where: Condition, order: Order): Promise<unknown>;
  /** Whether a key may have a `valueWhere`. */
  readonly supportsValueWhere: boolean;
}
