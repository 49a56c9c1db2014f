import { type SQL, sql } from "drizzle-orm";
import { comparedAs } from "../values/compared-as.js";
import { mismatchMark } from "../values/decode.js";
import type { Conversion } from "./dialect.js";
import { dayPattern, jsonPatterns, patternLiteral, timePattern } from "./patterns.js";

// A plain cast would throw in Postgres, and give 0 in MySQL and SQLite, for text that is no number.

const mark = sql.raw(`'${mismatchMark}'`);
const number = patternLiteral("^ *[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]{1,3})? *$");

export const widestDecimal: SQL = sql.raw("decimal(65, 30)");

function toBoolean(text: SQL): SQL {
  return sql`(case lower(${text}) when 'true' then true when '1' then true when 'false' then false when '0' then false end)`;
}

export const postgresConversion: Conversion = {
  toText: (value) => sql`(${value}::text)`,
  fromText(type, value) {
    const text = sql`${value}::text`;
    const matches = (pattern: SQL) => sql`${text} collate "C" ~ ${pattern}`;
    if (comparedAs[type] === "number")
      return sql`(case when ${matches(number)} then ${text}::numeric end)`;
    if (comparedAs[type] === "boolean") return toBoolean(text);
    if (comparedAs[type] !== "timestamp") return undefined;
    const zone = "(Z|[+-](0?[0-9]|1[0-5])(:?[0-5][0-9]){0,2})";
    const hasZone = matches(patternLiteral(`^${dayPattern}${timePattern} ?${zone}$`));
    const lacksZone = matches(patternLiteral(`^${dayPattern}(${timePattern})?$`));
    // The cast would round a seventh place, and so move 23:59:59.9999999 to the next day.
    const cut = sql`regexp_replace(${text} collate "C", '(?<=[.][0-9]{6})[0-9]+', '')`;
    return sql`(case when ${text} collate "C" like '0000%' then null when ${hasZone} then ${cut}::timestamptz when ${lacksZone} then ${cut}::timestamp at time zone 'UTC' end)`;
  },
  // A JSON null is the text "null".
  markMismatch: (converted, unconverted) =>
    sql`coalesce(${converted}::text, ${mark} || nullif(${unconverted}::text, 'null'))`,
};

export const mysqlConversion: Conversion = {
  toText: (value) => sql`cast(${value} as char)`,
  fromText(type, value) {
    const text = mysqlConversion.toText(value);
    const where = (pattern: SQL, converted: SQL) =>
      sql`(case when ${text} regexp ${pattern} then ${converted} end)`;
    if (type === "int" || type === "number") return where(number, sql`${value} + 0e0`);
    if (comparedAs[type] === "number")
      return where(number, sql`cast(${value} as ${widestDecimal})`);
    if (comparedAs[type] === "boolean") return toBoolean(text);
    if (comparedAs[type] !== "timestamp") return undefined;
    return where(patternLiteral(`^${jsonPatterns.timestamp}$`), mysqlInstant(text));
  },
  markMismatch: (converted, unconverted) =>
    sql`coalesce(cast(${converted} as char), concat(${mark}, nullif(cast(${unconverted} as char), 'null')))`,
};

/** Reads text that fits `jsonPatterns.timestamp`. `convert_tz` would leave a time before 1970 or after 2038 as it is. */
export function mysqlInstant(text: SQL): SQL {
  const time = sql`replace(substring(${text}, 12), 'Z', '')`;
  const clock = sql`substring_index(replace(${time}, '-', '+'), '+', 1)`;
  // As +0200, -02 or nothing, and then as a number such as 20000, which MySQL reads as 2:00:00.
  const zone = sql`replace(substring(${time}, char_length(${clock}) + 1), ':', '')`;
  const offset = sql`cast(rpad(${zone}, 7, '0') as signed)`;
  // The cast would round a seventh place, and so move 23:59:59.9999999 to the next day.
  const local = sql`cast(concat(left(${text}, 10), ' ', left(${clock}, 15)) as datetime(6))`;
  return sql`(${local} - interval time_to_sec(${offset}) second)`;
}

export const sqliteConversion: Conversion = {
  toText: (value) => sql`cast(${value} as text)`,
  fromText(type, value) {
    if (comparedAs[type] === "boolean") return toBoolean(value);
    const converted = sql`cast(${value} as numeric)`;
    // The comparison reads text as a number only if all of it is one.
    return comparedAs[type] === "number"
      ? sql`(case when ${value} = ${converted} then ${converted} end)`
      : undefined;
  },
  markMismatch: (converted, unconverted) =>
    sql`coalesce(${converted}, ${mark} || nullif(${unconverted}, 'null'))`,
};
