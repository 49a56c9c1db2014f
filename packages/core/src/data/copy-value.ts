import { isPlainObject } from "./plain-object.js";

/** Copies dates, arrays and plain objects, so that changing an item changes nothing else. */
export function copyValue(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map(copyValue);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyValue(part)]));
}
