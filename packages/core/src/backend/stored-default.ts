import * as z from "zod";
import type { FieldNode } from "../contract/nodes.js";
import { toJson } from "../input/to-json.js";
import { copyValue } from "./copy-value.js";

/**
 * What a field's `default()` gives a row that lacks it: a new copy for each call. Undefined if
 * there is no default, or if it changes from call to call, as the time or a random id does. Such a
 * value describes a new row, and for an old one it would be made up.
 */
export function findDefault({ schema, untyped }: FieldNode): (() => unknown) | undefined {
  const sample = () => z.safeParse(schema, undefined).data;
  const value = untyped ? undefined : sample();
  if (value == null) return undefined;
  if (typeof value === "number" || typeof value === "string") awaitClockTick();
  const again = sample();
  const isConstant = value instanceof Date ? value === again : toJson(value) === toJson(again);
  return isConstant ? () => copyValue(value) : undefined;
}

/** Zod does not tell a function from a value. Bounded, since a clock may be frozen. */
function awaitClockTick(): void {
  const start = Date.now();
  for (let turn = 0; turn < 100_000 && Date.now() === start; turn++);
}
