import {
  isPlainObject,
  offsetOf,
  own,
  type PlainObject,
  type ValidInput,
} from "@listwise/core/internal";

/** Any change but one of `page` or `offset` themselves returns to the first page. */
export function withChanges(input: ValidInput, changes: object): PlainObject {
  const { page, offset, ...rest } = input;
  return Object.keys(changes).length > 0 ? { ...rest, ...changes } : { ...input };
}

/** Replaces what the filter says at a dotted path. */
export function withFilterAt(filter: unknown, path: string, value: unknown): PlainObject {
  const parent = isPlainObject(filter) ? filter : {};
  const [name = "", ...rest] = path.split(".");
  const entry =
    rest.length > 0 ? withFilterAt(own(parent, name), rest.join("."), value) : dropEmpty(value);
  return { ...parent, [name]: entry };
}

/** An emptied text box or multi-select means "no filter", and not "match nothing". */
function dropEmpty(value: unknown): unknown {
  if (value === "" || (Array.isArray(value) && value.length === 0)) return undefined;
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value)
    .map(([key, entry]) => [key, dropEmpty(entry)])
    .filter(([, entry]) => entry !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Ascending first, and the other way each time after that. */
export function toggledSort({ sort }: ValidInput, path: string): string[] {
  return [sort[0] === path ? `-${path}` : path];
}

/** The paging that lies a number of pages away, in the form that the input already uses. */
export function pagesAway(input: ValidInput, pages: number): PlainObject {
  const offset = Math.max(0, offsetOf(input) + pages * input.limit);
  return input.offset === undefined ? { page: offset / input.limit + 1 } : { offset };
}
