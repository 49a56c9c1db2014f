const longestQuote = 60;

/** A client's value as a message shows it. */
export function quote(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shorten(value));
  if (value === undefined) return "undefined";
  const scalar = asScalar(value);
  if (scalar !== undefined) return String(scalar);
  return Array.isArray(value) ? "a list" : "an object";
}

export function asScalar(value: unknown): string | number | boolean | null | undefined {
  if (value === null || typeof value === "boolean") return value;
  // Adding zero turns -0, which JSON cannot carry, into 0.
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : String(value);
  if (typeof value === "string") return shorten(value);
  // To spell out a million digits takes seconds.
  if (typeof value === "bigint")
    return BigInt.asIntN(192, value) === value ? `${value}` : "a huge number";
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  return undefined;
}

export function shorten(text: string): string {
  return text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text;
}
