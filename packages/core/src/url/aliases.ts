import type { Model } from "../contract/model.js";
import { readSortKey } from "../contract/order.js";
import { conditionKey, readConditionKey } from "./keys.js";

// An alias stands for a condition (`age__gte`), a field (`company.name`) or an order (`-createdAt`).

/** Whether an alias gives a field's bare name another operator: `{ email: "email__icontains" }`. */
export function isOwnName(alias: string, target: string | undefined): boolean {
  return target?.startsWith(`${alias}__`) ?? false;
}

/** What a key says, by the field's own path. `name` is the operator as it was written. */
export function readAliasedKey(key: string, model: Model): { path: string; name: string } {
  const whole = model.aliases.get(key);
  if (whole?.includes("__")) return readConditionKey(whole);
  const { path, name } = readConditionKey(key);
  const target = model.aliases.get(path);
  return { path: target && model.nodes.has(target) ? target : path, name };
}

export function writeAliasedKey(path: string, operator: string, model: Model): string {
  const whole = `${path}__${operator}`;
  const name = findAlias(path, model) ?? path;
  const isTaken = isOwnName(name, model.aliases.get(name));
  return findAlias(whole, model) ?? (isTaken ? whole : conditionKey(name, operator, model));
}

export function readAliasedSort(key: string, { aliases }: Model): string {
  const { path, direction } = readSortKey(key);
  const target = aliases.get(path);
  if (!target || target.includes("__")) return key;
  return direction === "asc" ? target : `-${target}`.replace("--", "");
}

export function writeAliasedSort(key: string, model: Model): string {
  const { path } = readSortKey(key);
  return findAlias(key, model) ?? key.replace(path, findAlias(path, model) ?? path);
}

function findAlias(target: string, { aliases }: Model): string | undefined {
  return [...aliases].find(([, other]) => other === target)?.[0];
}
