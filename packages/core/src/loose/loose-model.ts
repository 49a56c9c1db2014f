import type { ListOptions, Model } from "../contract/model.js";
import type { FieldNode } from "../contract/nodes.js";
import { readSortKey } from "../contract/order.js";
import { resolveNodes } from "../contract/resolve-nodes.js";
import { isPlainPath, untypedField } from "../contract/untyped-field.js";
import { buildModel } from "../list/build-model.js";
import { isOwnName } from "../url/aliases.js";
import { readConditionKey } from "../url/keys.js";
import { mentionedPaths } from "./mentioned-paths.js";

/** With `isOpen`, a source decides which undeclared paths a client may use. */
export function looseModel(options: ListOptions, isOpen?: (path: string) => boolean): Model {
  const { fields, defaultSort = [], aliases = {} } = options;
  // Until a source says what the key is, nothing depends on it.
  const key = keyOr(["_id"], options);
  const fieldAt = (path: string): FieldNode | undefined => {
    if (!isPlainPath(path)) return undefined;
    const [head = ""] = path.split(".");
    if (isNameTaken(head, options) || isOpen?.(path) === false) return undefined;
    return untypedField(path, { nullable: !key.includes(path) });
  };
  const fieldsAt = (paths: string[]) =>
    [...new Set(paths)].sort().flatMap((it) => fieldAt(it) ?? []);

  const targets = Object.values(aliases).map((target) => readConditionKey(target).path);
  const named = [...defaultSort, ...targets].map((sortKey) => readSortKey(sortKey).path);
  const roots = [...resolveNodes(fields), ...fieldsAt([...key, ...named])];
  return {
    ...buildModel({ ...options, key }, roots),
    loose: {
      options,
      isBound: isOpen !== undefined,
      otherNames: "other plain paths such as address.city",
      fieldAt,
      widen(model, input) {
        const added = fieldsAt(mentionedPaths(input, model).filter((it) => !model.nodes.has(it)));
        return {
          ...model,
          roots: [...model.roots, ...added],
          fields: [...model.fields, ...added],
          nodes: new Map([...model.nodes, ...added.map((node) => [node.path, node] as const)]),
        };
      },
    },
  };
}

/** Whether a field or an alias keeps an undeclared path from having this name. */
export function isNameTaken(name: string, { fields, aliases = {} }: ListOptions): boolean {
  const isAlias = Object.hasOwn(aliases, name) && !isOwnName(name, aliases[name]);
  return isAlias || Object.hasOwn(fields, name);
}

export function keyOr(fallback: readonly string[], { key }: ListOptions): readonly string[] {
  const given = [key ?? []].flat();
  return given.length > 0 ? given : fallback;
}
