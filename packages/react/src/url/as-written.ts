import { parseJson } from "@listwise/core/internal/data";

/**
 * TanStack Router parses each value as JSON before nuqs sees it. That turns `12E3` into 12000,
 * rounds a bigint, and takes the quotes off `"red, dark"`. This finds the text behind such values.
 */
export function asWritten(values: string[], candidates: readonly (string | null)[]): string[] {
  for (const text of candidates) {
    if (text === null) continue;
    if (text === values[0]) return values;
    const parsed = parseJson(text);
    // The router's own links quote a string that would otherwise parse, and those quotes do come off.
    const isRouterQuoted = typeof parsed === "string" && parseJson(parsed) !== undefined;
    if (parsed !== undefined && !isRouterQuoted && toText(parsed) === values.join()) return [text];
  }
  return values;
}

function toText(parsed: unknown): string {
  // `String` can throw on an object, which a link is free to give a `toString` of its own.
  return [parsed]
    .flat()
    .map((item) => (typeof item === "object" ? JSON.stringify(item) : item))
    .join();
}
