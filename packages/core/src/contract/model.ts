import { Issues } from "../input/issues.js";
import { parseSort } from "../input/parse-sort.js";
import { canonicalTimeZone } from "../time/time-zone.js";
import { assertKnownKeys, ListContractError } from "./contract-error.js";
import { defaultLimits, type Limits } from "./limits.js";
import { type ContractNode, type FieldNode, flattenNodes, resolveNodes } from "./nodes.js";
import type { Fields } from "./one.js";

export interface ListOptions<TFields = Fields, TKey = string, TSortKey = string> {
  readonly fields: TFields;
  /** The field, or fields, that are unique and never null. The key ends every sort. */
  readonly key: TKey | readonly TKey[];
  /** The order when the client gives none. Without it, rows come in the order of the key. */
  readonly defaultSort?: readonly TSortKey[];
  /** The page size: 20 by default, and at most 100. */
  readonly limit?: { readonly default?: number; readonly max?: number };
  readonly pagination?: "offset";
  /** The zone of days, and of times that have no offset. UTC by default. */
  readonly timeZone?: string;
  readonly limits?: Partial<Limits>;
}

/** A contract at run time: checked once, and read by every later stage. */
export interface Model {
  readonly roots: readonly ContractNode[];
  /** Every field and relation by its path, in the contract's order. */
  readonly nodes: ReadonlyMap<string, ContractNode>;
  readonly fields: readonly FieldNode[];
  readonly key: readonly string[];
  readonly defaultSort: readonly string[];
  readonly limit: { readonly default: number; readonly max: number };
  readonly timeZone: string;
  readonly limits: Limits;
}

export function buildModel(options: ListOptions): Model {
  assertKnownKeys(
    options,
    ["fields", "key", "defaultSort", "limit", "pagination", "timeZone", "limits"],
    "defineList",
  );
  if ((options.pagination ?? "offset") !== "offset") {
    throw new ListContractError(`pagination must be "offset", not "${options.pagination}".`);
  }
  const roots = resolveNodes(options.fields);
  const nodes = flattenNodes(roots);
  const model: Model = {
    roots,
    nodes: new Map(nodes.map((node) => [node.path, node])),
    fields: nodes.filter((node) => node.kind === "field"),
    key: resolveKey(options.key, roots),
    defaultSort: [],
    limit: resolvePageSize(options.limit),
    timeZone: resolveTimeZone(options.timeZone),
    limits: { ...defaultLimits, ...wholeNumbers(options.limits, defaultLimits, "limits") },
  };
  return { ...model, defaultSort: resolveDefaultSort(options.defaultSort, model) };
}

function resolveKey(key: ListOptions["key"], roots: readonly ContractNode[]): string[] {
  const names = [key ?? []].flat();
  if (names.length === 0) throw new ListContractError("key must name at least one field.");
  for (const name of names) {
    const node = roots.find((root) => root.name === name);
    if (node?.kind !== "field" || node.nullable || node.type === "other") {
      throw new ListContractError(
        `The key "${name}" must be one of the list's own fields, a scalar, and not nullable.`,
      );
    }
  }
  return names;
}

function resolvePageSize(limit: ListOptions["limit"]): Model["limit"] {
  const defaults = { default: 20, max: 100 };
  const given = wholeNumbers(limit, defaults, "limit");
  const max = given.max ?? defaults.max;
  const size = given.default ?? Math.min(defaults.default, max);
  if (size > max)
    throw new ListContractError(`limit.default (${size}) exceeds limit.max (${max}).`);
  return { default: size, max };
}

function resolveTimeZone(name = "UTC"): string {
  const timeZone = canonicalTimeZone(name);
  if (!timeZone) throw new ListContractError(`"${name}" is not a time zone, such as Europe/Paris.`);
  return timeZone;
}

function resolveDefaultSort(defaultSort: ListOptions["defaultSort"], model: Model): string[] {
  const issues = new Issues();
  const sort = parseSort(defaultSort, model, issues);
  const [issue] = issues.all;
  if (issue) throw new ListContractError(`Wrong defaultSort. ${issue.message}`);
  return sort;
}

function wholeNumbers<TNumbers extends object>(
  given: Partial<TNumbers> | undefined,
  defaults: TNumbers,
  owner: string,
): Partial<TNumbers> {
  assertKnownKeys(given, Object.keys(defaults), owner);
  for (const [name, value] of Object.entries(given ?? {})) {
    if (Number.isSafeInteger(value) && Number(value) >= 1) continue;
    throw new ListContractError(`${owner}.${name} must be a whole number from 1, not ${value}.`);
  }
  return given ?? {};
}
