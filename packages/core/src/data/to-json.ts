/** Writes input as JSON. Dates and bigints become the strings that the parser accepts for them. */
export function toJson(input: unknown): string {
  return JSON.stringify(input, (_key, value) => (typeof value === "bigint" ? `${value}` : value));
}
