import type { PlainObject } from "../data/plain-object.js";
import { type NarrowingValues, narrowingKeys } from "../parts/input-parts.js";

export type RowChoiceKey = "filter" | keyof NarrowingValues | "timeZone";

const rowChoiceKeys: readonly string[] = ["filter", ...narrowingKeys, "timeZone"];

/**
 * The part of an input that decides which rows match. A cursor, an export link and a selection of
 * all matching rows are bound to it.
 */
export function pickRowChoice(input: object): PlainObject {
  const entries = Object.entries(input);
  return Object.fromEntries(
    entries.filter(([key, value]) => value !== undefined && rowChoiceKeys.includes(key)),
  );
}
