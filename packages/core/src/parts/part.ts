import type * as z from "zod";
import type { Backend, BackendTypes, Run } from "../backend/source.js";
import type { Condition } from "../backend/tree.js";
import type { Model } from "../contract/model.js";
import type { FieldNode } from "../contract/nodes.js";
import type { ValidFilter } from "../contract/valid-filter.js";
import type { Issues } from "../input/issues.js";
import type { Parameter } from "../url/parameters.js";

/** What a browser needs of an optional part of a request: how it is validated, and its URL form. */
export interface InputPart<TValue> {
  /** A list without such a field leaves the part's key free for its procedure. */
  isEnabledBy(field: FieldNode): boolean;
  /** Never given undefined. Returns undefined if the value is wrong, or asks for nothing. */
  parse(raw: unknown, model: Model, issues: Issues): TValue | undefined;
  /** Gives what typed input would hold, for `parse` to validate. */
  readUrl(parameter: Parameter): unknown;
  writeUrl(value: TValue): string;
  /** The schema of what it adds to a page, under its own key. */
  resultSchema?(model: Model): z.ZodType;
}

/** The server's side of a part that narrows the rows, as `search` does. */
export interface NarrowingPart<TValue> {
  plan(value: TValue, model: Model): Condition;
}

/** The server's side of a part that adds a summary of all matching rows to a page, as `facets` does. */
export interface SummaryPart<TValue> {
  /** Starts its queries. */
  read(value: TValue, context: SummaryContext): PendingSummary;
}

export interface PendingSummary {
  readonly result: Promise<object>;
  /** The page's total, if one of its queries may count that too. It never rejects. */
  readonly total?: Promise<number | undefined> | undefined;
}

/** Calls the backend, unless the request is aborted or out of time. */
export type CallBackend = <TResult>(
  call: (backend: Backend<BackendTypes>, run: Run<BackendTypes>) => Promise<TResult>,
) => Promise<TResult>;

export interface SummaryContext {
  readonly model: Model;
  readonly backend: Backend<BackendTypes>;
  readonly filter: ValidFilter;
  /** The condition for a filter, together with the request's narrowing parts. */
  planWhere(filter: ValidFilter): Condition;
  readonly callBackend: CallBackend;
  /** Runs queries under a condition whose relations are matched by key, where that pays. */
  withKeys<TResult>(
    where: Condition,
    read: (where: Condition) => Promise<TResult>,
  ): Promise<TResult>;
  /** The relation by whose foreign key to group a field, if that leaves few groups to join. */
  groupingRelation(path: string): Promise<string | undefined>;
}
