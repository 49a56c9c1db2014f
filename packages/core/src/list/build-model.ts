import { checkFields } from "../contract/check-fields.js";
import {
  assertKnownKeys,
  assertWholeNumber,
  ListContractError,
} from "../contract/contract-error.js";
import type { TotalOption } from "../contract/infer-item.js";
import { defaultLimits } from "../contract/limits.js";
import type { ListOptions, Model } from "../contract/model.js";
import { type ContractNode, flattenNodes } from "../contract/nodes.js";
import { resolveNodes } from "../contract/resolve-nodes.js";
import { isScalar } from "../contract/schema-type.js";
import { Issues } from "../input/issues.js";
import { parseSort } from "../input/parse-sort.js";
import { listInputKeys } from "../request/input-keys.js";
import { canonicalTimeZone } from "../time/time-zone.js";
import { resolveAliases } from "../url/aliases.js";

declare const process: { readonly env: { readonly NODE_ENV?: string } } | undefined;

const optionNames: readonly (keyof ListOptions)[] = [
  "fields",
  "key",
  "defaultSort",
  "limit",
  "pagination",
  "total",
  "timeZone",
  "limits",
  "aliases",
];

export function buildModel(
  options: ListOptions,
  roots: readonly ContractNode[] = resolveNodes(options.fields),
): Model {
  assertKnownKeys(options, optionNames, "defineList");
  const { pagination = "offset" } = options;
  if (pagination !== "offset" && pagination !== "cursor") {
    throw new ListContractError(`pagination must be "offset" or "cursor", not "${pagination}".`);
  }
  const nodes = flattenNodes(roots);
  const fields = nodes.filter((node) => node.kind === "field");
  const model: Model = {
    roots,
    nodes: new Map(nodes.map((node) => [node.path, node])),
    fields,
    key: resolveKey(options.key, roots),
    defaultSort: [],
    limit: resolvePageSize(options.limit),
    pagination,
    total: resolveTotal(options.total ?? pagination === "offset"),
    timeZone: resolveTimeZone(options.timeZone),
    limits: { ...defaultLimits, ...wholeNumbers(options.limits, defaultLimits, "limits") },
    aliases: new Map(),
    inputKeys: listInputKeys({ fields, pagination }),
  };
  // A production bundle drops this check. Each source makes it too, so that no server runs without it.
  if (typeof process !== "undefined" && process.env.NODE_ENV !== "production") checkFields(model);
  return {
    ...model,
    defaultSort: resolveDefaultSort(options.defaultSort, model),
    aliases: resolveAliases(options.aliases, model),
  };
}

function resolveTotal(total: TotalOption): TotalOption {
  if (typeof total === "boolean") return total;
  const { upTo } = wholeNumbers(total, { upTo: 1 }, "total");
  if (upTo) return { upTo };
  throw new ListContractError("total must be true, false or { upTo }.");
}

function resolveKey(key: ListOptions["key"], roots: readonly ContractNode[]): string[] {
  const names = [key ?? []].flat();
  if (names.length === 0) throw new ListContractError("key must name at least one field.");
  for (const name of names) {
    const node = roots.find((root) => root.name === name);
    if (node?.kind !== "field" || node.nullable || !isScalar(node)) {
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
    assertWholeNumber(value, `${owner}.${name}`);
  }
  return given ?? {};
}
