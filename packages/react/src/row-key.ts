import type { Model } from "@listwise/core/internal/contract";
import { readPath, toJson } from "@listwise/core/internal/data";

/** An item's key as text. Undefined if the resolver has left the key out of its items. */
export function getRowKey(item: unknown, { key }: Model): string | undefined {
  const values = key.map((name) => readPath(item, [name]));
  if (values.length === 0 || values.includes(null)) return undefined;
  return values.length === 1 && typeof values[0] !== "object" ? `${values[0]}` : toJson(values);
}
