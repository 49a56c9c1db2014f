import * as z from "zod";
import type { FieldNode } from "../contract/nodes.js";
import type { Schema } from "../contract/schema-type.js";
import { copyValue } from "../data/copy-value.js";
import { memoize } from "../data/memoize.js";
import { isSameValue } from "../data/to-json.js";

/**
 * What a field's `default()` gives a row that lacks it: a new copy for each call. Undefined if
 * there is no default, or if it changes from call to call, as the time or a random id does. Such a
 * value describes a new row, and for an old one it would be made up.
 */
export function findDefault(field: FieldNode): (() => unknown) | undefined {
  const value = constantDefault(field.schema);
  return value === null ? undefined : () => copyValue(value);
}

const constantDefault = memoize((schema: Schema): unknown => {
  const sample = () => z.safeParse(schema, undefined).data;
  // `z.coerce.string()` also makes something of undefined.
  const value = hasDefault(schema) ? sample() : undefined;
  if (value == null) return null;
  if (typeof value !== "object" && typeof value !== "boolean") awaitClockTick();
  const again = sample();
  const isConstant = value instanceof Date ? value === again : isSameValue(value, again);
  return isConstant ? value : null;
});

function hasDefault({ _zod: { def } }: Schema): boolean {
  const { innerType } = Object(def);
  return def.type === "default" || (!!innerType && hasDefault(innerType));
}

/** Zod does not tell a function from a value. Bounded, since a clock may be frozen. */
function awaitClockTick(): void {
  const start = Date.now();
  for (let turn = 0; turn < 100_000 && Date.now() === start; turn++);
}
