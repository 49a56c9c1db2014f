/** Writes input as JSON. Dates and bigints become the strings that the parser accepts for them. */
export function toJson(input: unknown): string {
  return JSON.stringify(input, (_key, value) => (typeof value === "bigint" ? `${value}` : value));
}

/** Compares as JSON, so a date or a bigint equals the string that it is sent as. */
export function isSameValue(a: unknown, b: unknown): boolean {
  return toJson(a) === toJson(b);
}
