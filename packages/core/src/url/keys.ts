import type { Model } from "../contract/model.js";

/**
 * Keys that never name a field. Some have no meaning yet: holding them back keeps a bookmarked
 * `size__eq=3` from ever being confused with a key of the format.
 */
const reservedKeys = [
  ...["filter", "search", "sort", "limit", "page", "offset", "cursor", "direction", "facets"],
  ...["timeZone", "select", "size", "order_by"],
];

export function isReservedKey(key: string): boolean {
  return reservedKeys.includes(key);
}

export function conditionKey(path: string, operator: string): string {
  return operator === "eq" && !isReservedKey(path) ? path : `${path}__${operator}`;
}

export function readConditionKey(key: string): { path: string; operator: string | undefined } {
  const split = key.lastIndexOf("__");
  if (split < 0) return { path: key, operator: undefined };
  return { path: key.slice(0, split), operator: key.slice(split + 2) };
}

/** The key of every condition that the list allows. */
export function conditionKeys(model: Model): string[] {
  return [...model.nodes.values()].flatMap((node) => {
    const operators = node.kind === "field" ? node.operators : node.nullable ? ["isNull"] : [];
    return operators.map((operator) => conditionKey(node.path, operator));
  });
}

/** Every key that the list can write. */
export function writtenKeys(model: Model): string[] {
  return [...conditionKeys(model), ...model.aliases.keys(), ...model.inputKeys];
}

/** Whether a key is aimed at one of the list's fields, however wrong the rest of it may be. */
export function mentionsField(key: string, model: Model): boolean {
  if (isReservedKey(key)) return false;
  return model.roots.some(
    ({ name }) => key.startsWith(name) && /^($|\.|\[|__)/.test(key.slice(name.length)),
  );
}
