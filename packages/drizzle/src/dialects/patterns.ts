import { type SQL, sql } from "drizzle-orm";

// What the dialects share to test stored text before they convert it. Postgres, MySQL and MariaDB
// all read these regular expressions alike.

const usualDay =
  "[0-9]{4}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
const leapDay = "([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)-02-29";

/** Only the days that exist, since Postgres throws when it casts any other. The year may be 0000. */
export const dayPattern: string = `(${usualDay}|${leapDay})`;

export const timePattern = "[ T]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]{1,9})?)?";

/** The text that a JSON string must have to be a value of each type. */
export const jsonPatterns: Readonly<
  Record<"bigint" | "decimal" | "day" | "timestamp" | "uuid" | "objectId", string>
> = {
  bigint: "0|-?[1-9][0-9]{0,18}",
  decimal: "-?[0-9]{1,34}([.][0-9]{1,34})?",
  day: dayPattern,
  timestamp: `${dayPattern}(${timePattern}(Z|[+-](0[0-9]|1[0-4])(:?[0-5][0-9])?)?)?`,
  uuid: "[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}",
  objectId: "[0-9a-fA-F]{24}",
};

/** A pattern as a literal. Some MySQL drivers would take a question mark in it for a parameter. */
export function patternLiteral(pattern: string): SQL {
  return sql.raw(`'${pattern.replaceAll("?", "{0,1}")}'`);
}

/** Null unless the condition holds. Unlike AND, a CASE never computes its value before its condition. */
export function onlyIf(condition: SQL, value: SQL): SQL {
  return sql`(case when ${condition} then ${value} end)`;
}

/** The JSON path of MySQL and SQLite. */
export function jsonPath(keys: readonly string[]): SQL {
  return sql.raw(`'$${keys.map((key) => `."${key}"`).join("")}'`);
}

export const safeIntegers: SQL = sql.raw(
  `between ${Number.MIN_SAFE_INTEGER} and ${Number.MAX_SAFE_INTEGER}`,
);

export const bigints: SQL = sql.raw(`between ${-(2n ** 63n)} and ${2n ** 63n - 1n}`);
