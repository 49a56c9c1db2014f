import { is, Param, type SQL, type SQLWrapper, sql } from "drizzle-orm";

// Cloudflare D1 is SQLite with low limits, such as 100 parameters in a statement.

/** The longest GLOB pattern that it takes, in bytes. */
export const longestGlob = 50;

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

const longestPlainList = 10;

/** A long list as one JSON parameter. Undefined if it is short, or JSON would change a value. */
export function bindJsonList(parameters: readonly SQLWrapper[]): SQL | undefined {
  if (parameters.length <= longestPlainList) return undefined;
  const values = parameters.map((it) => is(it, Param) && it.encoder.mapToDriverValue(it.value));
  const isExact = (value: unknown) =>
    typeof value === "string" ? !value.includes("\0") : Number.isSafeInteger(value);
  // The plus drops the affinity of `value`, so that it compares as a parameter would.
  return values.every(isExact)
    ? sql`(select +value from json_each(${JSON.stringify(values)}))`
    : undefined;
}

/** SQLite's messages for a statement beyond its limits. They have no error code of their own. */
export const limitMessage: RegExp =
  /too many (SQL variables|columns|terms|arguments)|pattern too complex|expression tree is too large|parser stack overflow|at most \d+ tables in a join|SQLITE_TOOBIG|statement too long/i;
