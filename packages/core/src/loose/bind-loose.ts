import type { AnyList } from "../contract/any-list.js";
import type { Fields } from "../contract/fields.js";
import type { ListOptions, Model } from "../contract/model.js";
import type { ContractNode } from "../contract/nodes.js";
import { readText } from "../contract/read-text.js";
import { resolveNodes } from "../contract/resolve-nodes.js";
import { asText, isPlainPath } from "../contract/untyped-field.js";
import { buildModel } from "../list/build-model.js";
import { createList } from "../list/define-list.js";
import { isNameTaken, keyOr, looseModel } from "./loose-model.js";

interface Columns {
  /** Those that no declared field is bound to. */
  readonly fields: Fields;
  readonly key: readonly string[];
}

/**
 * Lets a source that knows its columns take a loose list: gives the strict list that has them all,
 * to pass to `defineSource`. Any other list is returned as it is.
 */
export function bindLooseColumns(list: AnyList, columns: () => Columns): AnyList {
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
  return createList(
    { ...options, fields: { ...added, ...options.fields }, key: keyOr(key, options) },
    (all) => buildModel(all, resolveNodes(all.fields).map(readingText)),
  );
}

/**
 * Lets a source without a schema take a loose list: gives the list to pass to `defineSource`. Any
 * other list is returned as it is. Queries then differ in three ways:
 *
 * - A condition may name any path that `isOpen` allows, and gives its values as text.
 * - `select` holds `"*"`, which asks for an object of everything that the list does not declare.
 * - A sorted path that is not declared has another name. See `readOrderPath`.
 */
export function bindLoosePaths(
  list: AnyList,
  { key, isOpen }: { key: readonly string[]; isOpen(path: string): boolean },
): AnyList {
  const options = list["~model"].loose?.options;
  const build = (all: ListOptions): Model => looseModel(all, isOpen);
  return options ? createList({ ...options, key: keyOr(key, options) }, build) : list;
}

function fromText(raw: unknown, facts: Parameters<typeof readText>[1]): unknown {
  return typeof raw === "string" ? (readText(raw, facts) ?? raw) : raw;
}
