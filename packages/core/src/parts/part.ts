import type * as z from "zod";
import type { Backend, BackendTypes, Run } from "../backend/source.js";
import type { Condition, StatsPass } from "../backend/tree.js";
import type { Model } from "../contract/model.js";
import type { FieldNode } from "../contract/nodes.js";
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
  /** The schemas of what it may add to a page. */
  resultShape?(model: Model): Record<string, z.ZodType>;
}

/** The server's side of a part that narrows the rows, as `search` does. */
export interface NarrowingPart<TValue> {
  plan(value: TValue, model: Model): Condition;
}

/** The server's side of a part that adds a summary of all matching rows to a page, as `facets` does. */
export interface SummaryPart<TValues> {
  /** Starts its queries. `earlier` is what the parts before it have started. */
  read(
    values: TValues,
    context: SummaryContext,
    earlier: readonly PendingSummary[],
  ): PendingSummary;
}

export interface PendingSummary {
  /** What it adds to the page. */
  readonly result: Promise<object>;
  /** The page's total, if one of its queries may count that too. It never rejects. */
  readonly total?: Promise<number | undefined> | undefined;
  /** The input's stats, if its queries take those too. */
  readonly stats?: Promise<StatsPass | undefined> | undefined;
}

/** Calls the backend, unless the request is aborted or out of time. */
export type CallBackend = <TResult>(
  call: (backend: Backend<BackendTypes>, run: Run<BackendTypes>) => Promise<TResult>,
) => Promise<TResult>;

export interface SummaryContext {
  readonly model: Model;
  readonly backend: Backend<BackendTypes>;
  readonly filter: ValidFilter;
  /** The page's condition: that filter and the request's narrowing parts. */
  readonly where: Condition;
  /** The condition for that filter alone. */
  readonly filterWhere: Condition;
  /** The scope among the run's that stands for the search, if the source has its own. */
  readonly searchScope: unknown;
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
