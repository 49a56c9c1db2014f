import { type SQL, sql } from "drizzle-orm";
import { mysqlInstant, widestDecimal } from "./conversions.js";
import type { JsonPlace, JsonSupport, JsonValue } from "./dialect.js";
import {
  bigints,
  jsonPath,
  jsonPatterns,
  onlyIf,
  patternLiteral,
  safeIntegers,
} from "./patterns.js";

export const mysqlJson: JsonSupport = {
  // MariaDB's JSON is text, and `drizzle-kit pull` declares it so.
  storages: ["json", "custom", "text"],
  isObject: (place) => sql`json_type(${jsonAt(place)}) = 'OBJECT'`,
  array: (place) => ({ expression: jsonAt(place) }),
  scalar: readScalar,
};

function readScalar(
  place: JsonPlace,
  { type, values = [] }: Parameters<JsonSupport["scalar"]>[1],
): JsonValue {
  const json = jsonAt(place);
  const text = sql`json_unquote(${json})`;
  // The two servers have no collation in common that compares by code point and heeds a trailing space.
  const bytes = (value: SQL) => sql`cast(${value} as binary)`;
  const double = sql`cast(${text} as double)`;
  const exact = sql`cast(${text} as ${widestDecimal})`;
  const isString = sql`json_type(${json}) = 'STRING'`;
  const isNumber = sql`json_type(${json}) in ('INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL')`;
  // `$` alone would also match before a last line break.
  const matches = (pattern: string) =>
    sql`concat(convert(${text} using utf8mb4), '.') collate utf8mb4_bin regexp ${patternLiteral(`^(${pattern})[.]$`)}`;
  const isDated = (pattern: string) => sql`${matches(pattern)} and left(${text}, 4) <> '0000'`;
  const where = (condition: SQL, value: SQL) => ({ expression: onlyIf(condition, value) });
  switch (type) {
    case "string":
      return where(isString, bytes(text));
    case "enum":
      return where(sql`${isString} and ${bytes(text)} in ${[...values]}`, bytes(text));
    case "int":
      return where(
        sql`${isNumber} and ${double} = floor(${double}) and ${double} ${safeIntegers}`,
        sql`cast(${double} as signed)`,
      );
    case "number":
      return where(sql`${isNumber} and abs(${double}) < ${sql.raw(`${Number.MAX_VALUE}`)}`, double);
    case "bigint":
      return where(
        sql`${matches(jsonPatterns.bigint)} and ${exact} ${bigints}`,
        sql`cast(${text} as signed)`,
      );
    case "decimal": {
      const fits = sql`(${matches(jsonPatterns.decimal)} or (${isNumber} and abs(${double}) < 1e34))`;
      // As it is stored, unless the comparison has to round it or it has an exponent.
      const rounded = sql`trim(trailing '.' from trim(trailing '0' from cast(${exact} as char)))`;
      const shown = sql`if(${matches("-?[0-9]+([.][0-9]{1,30})?")}, cast(${text} as char), ${rounded})`;
      return { ...where(fits, exact), shown: onlyIf(fits, shown) };
    }
    case "boolean":
      return where(sql`json_type(${json}) = 'BOOLEAN'`, sql`${text} = 'true'`);
    case "timestamp":
      return where(isDated(jsonPatterns.timestamp), mysqlInstant(text));
    case "day":
      return where(isDated(jsonPatterns.day), bytes(text));
    case "uuid":
    case "objectId":
      return where(sql`${isString} and ${matches(jsonPatterns[type])}`, bytes(sql`lower(${text})`));
    case "other":
      return where(sql`json_type(${json}) <> 'NULL'`, sql`cast(${json} as char)`);
  }
}

function jsonAt({ document, keys }: JsonPlace): SQL {
  // MySQL throws for text that is no JSON.
  return sql`json_extract(${onlyIf(sql`json_valid(${document})`, document)}, ${jsonPath(keys)})`;
}
