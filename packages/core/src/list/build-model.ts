import { defaultLimits } from "../contract/limits.js";
import type { ListOptions, Model } from "../contract/model.js";
import { type ContractNode, flattenNodes } from "../contract/nodes.js";
import { resolveNodes } from "../contract/resolve-nodes.js";
import { listInputKeys } from "../request/input-keys.js";
import { canonicalTimeZone } from "../time/time-zone.js";
import { checkContract } from "./check-contract.js";

declare const process: { readonly env: { readonly NODE_ENV?: string } } | undefined;

export function buildModel(
  options: ListOptions,
  roots: readonly ContractNode[] = resolveNodes(options.fields),
): Model {
  const { pagination = "offset", timeZone = "UTC", estimate = false, limit } = options;
  const nodes = flattenNodes(roots);
  const fields = nodes.filter((node) => node.kind === "field");
  const max = limit?.max ?? 100;
  const model: Model = {
    options,
    roots,
    nodes: new Map(nodes.map((node) => [node.path, node])),
    fields,
    key: [options.key ?? []].flat(),
    defaultSort: [options.defaultSort ?? []].flat(),
    rank: options.rank ?? false,
    limit: { default: limit?.default ?? Math.min(20, max), max },
    pagination,
    total: options.total ?? pagination === "offset",
    estimate,
    timeZone: canonicalTimeZone(timeZone) ?? timeZone,
    weekStart: options.weekStart ?? "monday",
    limits: { ...defaultLimits, ...options.limits },
    aliases: new Map(Object.entries(options.aliases ?? {})),
    inputKeys: listInputKeys({ fields, pagination, estimate }),
  };
  // A production bundle drops this check. Each source makes it too, so that no server runs without it.
  if (typeof process !== "undefined" && process.env.NODE_ENV !== "production") checkContract(model);
  return model;
}
