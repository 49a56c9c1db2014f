import { type SQL, sql } from "drizzle-orm";
import { jsonb, pgTable } from "drizzle-orm/pg-core";
import { postgresConversion } from "./conversions.js";
import type { JsonPlace, JsonSupport } from "./dialect.js";
import { bigints, jsonPatterns, onlyIf, patternLiteral, safeIntegers } from "./patterns.js";

/** Stands for a value inside a document. */
const jsonColumn = () => pgTable("json", { value: jsonb() }).value;

export const postgresJson: JsonSupport = {
  storages: ["json", "custom"],
  isObject: (place) => hasType(place, "object"),
  array: (place) => ({ expression: jsonAt(place), column: jsonColumn() }),
  scalar: (place, field) => ({ expression: readScalar(place, field) }),
  // Unlike `jsonb`, the type `json` stores such a document, and then fails on reading any key of it.
  explainUnreadable: (error) =>
    isUnreadable(Object(error))
      ? "a row holds JSON that Postgres cannot read, such as \\u0000 or half a surrogate pair under any key. Remove that, and make the column jsonb, which refuses it."
      : undefined,
};

function readScalar(
  place: JsonPlace,
  { type, values = [] }: Parameters<JsonSupport["scalar"]>[1],
): SQL {
  const json = jsonAt(place);
  // Text in JSON has no column to take a collation from, and orders by code point elsewhere.
  const text = sql`((${json} #>> '{}') collate "C")`;
  const number = sql`${text}::numeric`;
  const isString = hasType(place, "string");
  const isNumber = hasType(place, "number");
  const matches = (pattern: string) => sql`${text} ~ ${patternLiteral(`^(${pattern})$`)}`;
  switch (type) {
    case "string":
      return onlyIf(isString, text);
    case "enum":
      return onlyIf(sql`${isString} and ${text} in ${[...values]}`, text);
    case "int":
      return onlyIf(
        isNumber,
        onlyIf(sql`${number} % 1 = 0 and ${number} ${safeIntegers}`, sql`${number}::bigint`),
      );
    case "number":
      return onlyIf(
        isNumber,
        onlyIf(sql`abs(${number}) <= ${sql.raw(`${Number.MAX_VALUE}`)}`, number),
      );
    case "bigint":
      return onlyIf(
        matches(jsonPatterns.bigint),
        onlyIf(sql`${number} ${bigints}`, sql`${text}::bigint`),
      );
    case "decimal":
      return onlyIf(matches(jsonPatterns.decimal), number);
    case "boolean":
      return onlyIf(hasType(place, "boolean"), sql`${text} = 'true'`);
    case "timestamp":
      return onlyIf(
        matches(jsonPatterns.timestamp),
        sql`${postgresConversion.fromText(type, text)}`,
      );
    case "day":
      return onlyIf(sql`${matches(jsonPatterns.day)} and ${text} >= '0001'`, text);
    case "uuid":
    case "objectId":
      return onlyIf(sql`${isString} and ${matches(jsonPatterns[type])}`, sql`lower(${text})`);
    case "other":
      return sql`nullif(${json}::text, 'null')`;
  }
}

function jsonAt({ document, keys }: JsonPlace): SQL {
  return sql`(${document}${sql.raw(keys.map((key) => ` -> '${key}'`).join(""))})::jsonb`;
}

function hasType(place: JsonPlace, type: string): SQL {
  return sql`jsonb_typeof(${jsonAt(place)}) = ${sql.raw(`'${type}'`)}`;
}

/** Other conversions fail with these codes too, so the function that raised it must be one for JSON. */
function isUnreadable({ code, routine }: { code?: string; routine?: string }): boolean {
  return (code === "22P05" || code === "22P02") && !!routine?.startsWith("json");
}
