import type { Weekday } from "../time/calendar.js";
import type { Fields } from "./fields.js";
import type { TotalOption } from "./infer-item.js";
import type { Pagination } from "./infer-paths.js";
import type { Limits } from "./limits.js";
import type { ContractNode, FieldNode } from "./nodes.js";

export interface ListOptions<TFields = Fields, TKey = string, TSortKey = string> {
  readonly fields: TFields;
  /** The field, or fields, that are unique and never null. The key ends every sort. */
  readonly key: TKey | readonly TKey[];
  /** The order when the client gives none. Without it, rows come in the order of the key. */
  readonly defaultSort?: readonly TSortKey[];
  /** Whether a search without a sort returns the best matches first. Ties are in the default order. */
  readonly rank?: boolean;
  /** The page size: 20 by default, and at most 100. */
  readonly limit?: { readonly default?: number; readonly max?: number };
  /** How pages are addressed: by `"offset"`, the default, or by `"cursor"`. */
  readonly pagination?: Pagination;
  /** Whether pages have a total. By default, those of offset lists do. */
  readonly total?: TotalOption | undefined;
  /** Whether the total and the counts of facets and groups may come from a sample, where very many rows match. */
  readonly estimate?: boolean;
  /** The zone of days, and of times that have no offset. UTC by default. */
  readonly timeZone?: string;
  /** The first day of a week, for groups and for `this-week`. Monday by default. */
  readonly weekStart?: Weekday;
  readonly limits?: Partial<Limits>;
  /** Other names in the URL: `{ min_age: "age__gte", joined: "createdAt", newest: "-createdAt" }`. */
  readonly aliases?: Readonly<Record<string, string>>;
}

/** A contract at run time: checked once, and read by every later stage. */
export interface Model {
  /** As they were written, for a source to check. */
  readonly options: ListOptions;
  readonly roots: readonly ContractNode[];
  /** Every field and relation by its path, in the contract's order. */
  readonly nodes: ReadonlyMap<string, ContractNode>;
  readonly fields: readonly FieldNode[];
  readonly key: readonly string[];
  readonly defaultSort: readonly string[];
  readonly rank: boolean;
  readonly limit: { readonly default: number; readonly max: number };
  readonly pagination: Pagination;
  readonly total: TotalOption;
  readonly estimate: boolean;
  readonly timeZone: string;
  readonly weekStart: Weekday;
  readonly limits: Limits;
  /** The condition, field or order that each alias stands for. */
  readonly aliases: ReadonlyMap<string, string>;
  /** The keys that this list's input may have. */
  readonly inputKeys: readonly string[];
  readonly loose?: LooseSettings;
}

/** What a loose list adds. It is reached through the model, so that other lists ship none of it. */
export interface LooseSettings {
  readonly options: ListOptions;
  /** Whether a source has settled the key, and which paths are open. */
  readonly isBound: boolean;
  /** What an error message offers besides the declared names. */
  readonly otherNames: string;
  /** The field for a path that is not declared, unless clients may not use it. */
  fieldAt(path: string): FieldNode | undefined;
  /** The model with such a field for each path that an input mentions. */
  widen(model: Model, input: unknown): Model;
}

/** A loose list has a field for each path that the input mentions. */
export function modelFor(input: unknown, model: Model): Model {
  return model.loose?.widen(model, input) ?? model;
}

/** The field or relation at a path. A loose list also has a field for an undeclared one. */
export function findNode(path: string, model: Model): ContractNode | undefined {
  return model.nodes.get(path) ?? model.loose?.fieldAt(path);
}

export function findField(path: string, model: Model): FieldNode | undefined {
  const node = findNode(path, model);
  return node?.kind === "field" ? node : undefined;
}
