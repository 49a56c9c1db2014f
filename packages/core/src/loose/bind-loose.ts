import { buildModel } from "../contract/build-model.js";
import { listOf } from "../contract/define-list.js";
import type { AnyList } from "../contract/list.js";
import type { ListOptions, Model } from "../contract/model.js";
import type { ContractNode } from "../contract/nodes.js";
import type { Fields } from "../contract/relations.js";
import { resolveNodes } from "../contract/resolve-nodes.js";
import { readText } from "../url/read-text.js";
import { isNameTaken, keyOr, looseModel } from "./loose-model.js";
import { asText, isPlainPath } from "./untyped-field.js";

// The two ways in which a source takes on a loose list. Any other list is given back as it is.

interface Columns {
  /** Those that no declared field is bound to. */
  readonly fields: Fields;
  readonly key: readonly string[];
}

/** For a source that knows its columns: the strict list that has them all. */
export function withColumns(list: AnyList, columns: () => Columns): AnyList {
  const options = list["~model"].loose?.options;
  if (!options) return list;
  const { fields, key } = columns();
  const isFree = (name: string) =>
    isPlainPath(name) && !name.includes(".") && !isNameTaken(name, options);
  const added = Object.fromEntries(Object.entries(fields).filter(([name]) => isFree(name)));
  // The loose list has not known these types, and hands their values on as text.
  const readingText = (node: ContractNode): ContractNode =>
    node.kind === "field" && Object.hasOwn(added, node.name)
      ? { ...node, coerce: (raw) => fromText(asText(raw), node) }
      : node;
  return listOf(
    { ...options, fields: { ...added, ...options.fields }, key: keyOr(key, options) },
    (all) => buildModel(all, resolveNodes(all.fields).map(readingText)),
  );
}

/** For a source without a schema: the list with every path that the source leaves open. */
export function withOpenPaths(
  list: AnyList,
  { key, isOpen }: { key: readonly string[]; isOpen(path: string): boolean },
): AnyList {
  const options = list["~model"].loose?.options;
  const build = (all: ListOptions): Model => looseModel(all, isOpen);
  return options ? listOf({ ...options, key: keyOr(key, options) }, build) : list;
}

function fromText(raw: unknown, facts: Parameters<typeof readText>[1]): unknown {
  return typeof raw === "string" ? (readText(raw, facts) ?? raw) : raw;
}
