import { planInputOrder } from "../contract/full-order.js";
import type { Model } from "../contract/model.js";
import { hash } from "../data/hash.js";
import { isPlainObject } from "../data/plain-object.js";
import { toJson } from "../data/to-json.js";
import { pickRowChoice } from "./row-choice.js";
import type { ValidInput } from "./valid-input.js";

/**
 * The fingerprint of what a cursor is bound to. It leaves out the contract's other fields and
 * their order, so that adding or moving a field does not void the cursors that users have stored.
 */
export function cursorFingerprint(input: ValidInput, model: Model): string {
  // Format 1 has no time zone. A later key counts only when it is given, so stored cursors stay valid.
  const { filter, search = "", timeZone: _, ...later } = pickRowChoice(input);
  const order = planInputOrder(input, model).map(
    ({ field, order: { direction, nulls = "last" } }) => [field.path, field.type, direction, nulls],
  );
  return hash(toJson([order, withSortedKeys(filter), search, ...Object.entries(later).sort()]));
}

function withSortedKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (!isPlainObject(value)) return value;
  const keys = Object.keys(value).sort();
  return Object.fromEntries(keys.map((key) => [key, withSortedKeys(value[key])]));
}
