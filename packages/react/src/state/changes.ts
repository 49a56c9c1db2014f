import { isTextOperator } from "@listwise/core/internal/contract";
import { isPlainObject, own, type PlainObject } from "@listwise/core/internal/data";
import { getOffset, type ValidInput } from "@listwise/core/internal/request";

/** Applies changes, and returns to the first page unless they set the paging. */
export function withChanges(input: ValidInput, changes: object): PlainObject {
  const { page, offset, cursor, ...rest } = input;
  return Object.keys(changes).length > 0 ? { ...rest, ...changes } : { ...input };
}

/** Replaces what the filter says under some names, one inside the other. */
export function withFilterAt(filter: unknown, names: string[], value: unknown): PlainObject {
  const parent = isPlainObject(filter) ? filter : {};
  const [name = "", ...rest] = names;
  const entry = rest.length > 0 ? withFilterAt(own(parent, name), rest, value) : dropEmpty(value);
  return { ...parent, [name]: entry };
}

/**
 * An emptied text box or multi-select means "no filter", and not "match nothing". What it leaves
 * empty goes with it, but `{}` as written stays, since `{ some: {} }` asks for a related row.
 */
function dropEmpty(value: unknown): unknown {
  if (Array.isArray(value)) {
    const items = value.flatMap((item) => (isPlainObject(item) ? (dropEmpty(item) ?? []) : [item]));
    return items.length > 0 ? items : undefined;
  }
  if (!isPlainObject(value)) return value === "" ? undefined : value;
  const entries = Object.entries(value).map(([key, entry]) => [key, dropEmpty(entry)]);
  const isEmptied = entries.length > 0 && entries.every(([, entry]) => entry === undefined);
  return isEmptied ? undefined : Object.fromEntries(entries);
}

/** Whether conditions are the kind that a text box gives, letter by letter, at any depth. */
export function isTyped(conditions: unknown): boolean {
  return (
    typeof conditions === "object" &&
    Object.entries(conditions ?? {}).some(([key, inner]) => isTextOperator(key) || isTyped(inner))
  );
}

/** Ascending first, and the other way each time after that. */
export function toggledSort({ sort }: ValidInput, path: string): string[] {
  return [sort[0] === path ? `-${path}` : path];
}

/** Keeps the other fields. This one is added, then turned round, and then taken out. */
export function toggledAmong({ sort }: ValidInput, path: string): string[] {
  if (sort.includes(path)) return sort.map((key) => (key === path ? `-${path}` : key));
  if (!sort.includes(`-${path}`)) return [...sort, path];
  return sort.length > 1 ? sort.filter((key) => key !== `-${path}`) : [path];
}

/** The paging that lies a number of pages away, in the form that the input already uses. */
export function pagesAway(input: ValidInput, pages: number): PlainObject {
  const offset = Math.max(0, getOffset(input) + pages * input.limit);
  return input.offset === undefined ? { page: offset / input.limit + 1 } : { offset };
}
