import type { FieldType } from "@listwise/core/backend";
import { type Column, type SQL, sql } from "drizzle-orm";
import { sqliteTable, text } from "drizzle-orm/sqlite-core";
import { sqliteConversion } from "./conversions.js";
import type { JsonPlace, JsonSupport } from "./dialect.js";
import { jsonPath, onlyIf, safeIntegers } from "./patterns.js";

/** Stands for a value inside JSON, where decimals and timestamps are text. */
export function jsonText(): Column {
  return sqliteTable("json", { value: text() }).value;
}

export const sqliteJson: JsonSupport = {
  storages: ["json", "custom", "text"],
  isObject: (place) => sql`${typeAt(place)} = 'object'`,
  array: (place) => ({ expression: onlyIf(sql`${typeAt(place)} = 'array'`, valueAt(place)) }),
  scalar(place, field) {
    const [t, v] = [typeAt(place), valueAt(place)];
    const expression = readPlain(field, { t, v }) ?? computeOnce({ t, v }, readTested(field.type));
    return field.type === "other" ? { expression } : { expression, column: jsonText() };
  },
};

/** An expression over some named values, which are computed once however often it uses them. */
export function computeOnce(values: Record<string, SQL>, expression: SQL): SQL {
  const columns = Object.entries(values).map(([name, value]) => sql`${value} as ${sql.raw(name)}`);
  // The offset keeps the planner from putting each value in the places of its name.
  return sql`(select ${expression} from (select ${sql.join(columns, sql`, `)} limit 1 offset 0))`;
}

/** The types that need no test of their text, from the JSON type `t` and the SQL value `v`. */
function readPlain(
  { type, values = [] }: Parameters<JsonSupport["scalar"]>[1],
  { t, v }: { t: SQL; v: SQL },
): SQL | undefined {
  if (type === "string") return onlyIf(sql`${t} = 'text'`, v);
  if (type === "boolean") return sql`(case ${t} when 'true' then 1 when 'false' then 0 end)`;
  if (type !== "enum") return undefined;
  // As literals, since D1 allows few parameters. They are the contract's, not a client's.
  const members = sql`${[...values]}`.inlineParams();
  return onlyIf(sql`${t} = 'text' and ${v} in ${members}`, v);
}

/** The other types, from columns of those names. D1 takes a GLOB of at most 50 bytes. */
function readTested(type: FieldType): SQL {
  const where = (condition: string, value = "v") => onlyIf(sql.raw(condition), sql.raw(value));
  const isNumber = "t in ('integer', 'real')";
  // SQLite moves 30 February into March once it has a modifier.
  const isDated =
    "t = 'text' and v >= '0001' and date(substr(v, 1, 10), '+0 days') = substr(v, 1, 10)";
  const isHex = (digits: string, length: number) =>
    `length(${digits}) = ${length} and ${digits} not glob '*[^0-9a-fA-F]*'`;
  switch (type) {
    case "int":
      return onlyIf(
        sql`${sql.raw(isNumber)} and v = cast(v as integer) and v ${safeIntegers}`,
        sql`cast(v as integer)`,
      );
    case "number":
      return where(`${isNumber} and abs(v + 0.0) < 9e999`, "v + 0.0");
    case "bigint":
      return where(
        "t in ('integer', 'text') and cast(cast(v as integer) as text) = v || ''",
        "cast(v as integer)",
      );
    case "decimal":
      return sql.raw(
        `case when ${isNumber} and abs(v + 0.0) < 1e34 then ${plainDigits} when t = 'text' and ${isDecimal} then v end`,
      );
    case "timestamp":
      return where(
        `${isDated} and (length(v) = 10 or substr(v, 11, 3) glob '[ T][0-2][0-9]' and substr(v, 12, 2) < '24')`,
        `strftime('%Y-%m-%dT%H:%M:%fZ', ${usualTimestamp})`,
      );
    case "day":
      return where(`${isDated} and length(v) = 10`);
    case "uuid":
      return where(
        `t = 'text' and v like '________-____-____-____-____________' and ${isHex("replace(v, '-', '')", 32)}`,
        "lower(v)",
      );
    case "objectId":
      return where(`t = 'text' and ${isHex("v", 24)}`, "lower(v)");
    case "string":
    case "enum":
    case "boolean":
    case "other":
      return sql.raw(
        "case when t in ('true', 'false') then t when t = 'text' then json_quote(v || '') else v || '' end",
      );
  }
}

const zone = "ltrim(substr(v, 12), '0123456789:.')";

/** SQLite would round a fourth place, which can reach the next day, and reads an offset only as +02:00. */
const usualTimestamp = `substr(v, 1, min(23, length(v) - length(${zone}))) || case when ${zone} glob '?[0-9][0-9]' then ${zone} || ':00' when length(${zone}) = 5 then substr(v, -5, 3) || ':' || substr(v, -2) else ${zone} end`;

const isDecimal =
  "(v glob '[0-9]*' or v glob '-[0-9]*') and substr(v, 2) not glob '*[^0-9.]*' and v not glob '*.*.*' and v not glob '*.' and length(v) <= 37";

/** SQLite writes a small or large number with an exponent, and with 15 digits. */
const plainDigits =
  "iif(v glob '*e*', printf('%.*f', max(0, 14 - cast(substr(v, instr(v, 'e') + 1) as integer)), v), v || '')";

function typeAt({ document, keys }: JsonPlace): SQL {
  return sql`json_type(${validJson(document)}, ${jsonPath(keys)})`;
}

function valueAt({ document, keys }: JsonPlace): SQL {
  return sql`json_extract(${validJson(document)}, ${jsonPath(keys)})`;
}

/** SQLite throws for text that is no JSON. */
function validJson(document: SQL): SQL {
  const json = sqliteConversion.toText(document);
  return onlyIf(sql`json_valid(${json})`, json);
}
