import type { Model } from "../contract/model.js";
import { type Operator, takesList, takesNull } from "../contract/operators.js";
import { own } from "../data/plain-object.js";
import { escapedEquals } from "./parameters.js";
import { keySynonyms, listSpellings, nullSuffix } from "./spellings.js";

/**
 * The keys of URL format 1. They never name a field, whether or not a list has a use for them. Do
 * not add to them: a later key is reserved only by the lists that offer it, since others may have a
 * field of that name in their users' bookmarks.
 */
const reservedKeys = [
  "filter",
  "search",
  "sort",
  "limit",
  "page",
  "offset",
  "cursor",
  "direction",
  "facets",
  "timeZone",
  "select",
  "size",
  "order_by",
];

/** An export link names the screen's visible columns under this key. No input has it. */
export const columnsKey = "~columns";

export function isReservedKey(key: string, { inputKeys }: Model): boolean {
  return reservedKeys.includes(key) || inputKeys.includes(key);
}

export function conditionKey(path: string, operator: string, model: Model): string {
  return operator === "eq" && !isReservedKey(path, model) ? path : `${path}__${operator}`;
}

/** `name` is the operator as it was written. */
export function readConditionKey(key: string): { path: string; name: string } {
  const split = key.lastIndexOf("__");
  if (split < 0) return { path: key, name: "eq" };
  return { path: key.slice(0, split), name: key.slice(split + 2) };
}

/** Every condition that the list allows. */
export function listConditions(model: Model): [path: string, operator: Operator][] {
  return [...model.nodes.values()].flatMap((node): [string, Operator][] => {
    if (node.kind !== "field") return node.nullable ? [[node.path, "isNull"]] : [];
    return node.operators.map((operator) => [node.path, operator]);
  });
}

/** The keys that the list writes, and the usual other ways to write them. */
export function usualKeys(model: Model): string[] {
  const withAliases = (path: string) => [
    path,
    ...[...model.aliases].flatMap(([alias, target]) => (target === path ? alias : [])),
  ];
  const conditions = listConditions(model).flatMap(([path, operator]) => {
    const names = listSpellings(operator);
    if (takesNull(operator, Object(model.nodes.get(path)))) names.push(operator + nullSuffix);
    const keys = withAliases(path).flatMap((field) => names.map((name) => `${field}__${name}`));
    if (operator === "eq" || operator === "in") keys.push(conditionKey(path, "eq", model));
    return takesList(operator) ? keys.flatMap(withBrackets) : keys;
  });
  const others = [...keyAliases(model), ...model.inputKeys, ...Object.keys(keySynonyms)];
  return [...new Set([...conditions, ...others.flatMap(withBrackets)])];
}

/** The alias of an order is only ever a value of `sort`. */
export function keyAliases({ aliases }: Model): string[] {
  return [...aliases].flatMap(([alias, target]) => (target.startsWith("-") ? [] : alias));
}

function withBrackets(key: string): string[] {
  return [key, `${key}[]`];
}

/** Whether a URL key starts with one of the list's names, even if the rest of it is invalid. */
export function ownsKey(key: string, model: Model): boolean {
  if (escapedEquals.test(key)) {
    const inner = key.split(/&|%(?:25)*26/).map((part) => part.split(escapedEquals)[0] ?? "");
    return inner.some((it) => ownsKey(it, model));
  }
  const [head = ""] = key.split("[");
  if (isReservedKey(head, model)) return model.inputKeys.includes(own(keySynonyms, head) ?? head);
  return [...keyAliases(model), ...model.roots.map(({ name }) => name)].some(
    (name) => head.startsWith(name) && /^($|\.|__)/.test(head.slice(name.length)),
  );
}
