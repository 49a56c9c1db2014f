import { readPath } from "./read-path.js";

/** Every value at a path that may lead through lists, or end in one. Nulls are left out. */
export function readValues(root: unknown, names: readonly string[]): unknown[] {
  const step = (values: unknown[], name: string) => values.flatMap((it) => readPath(it, [name]));
  return names.reduce(step, [root]).filter((value) => value !== null);
}
