import { ListContractError } from "@listwise/core";
import type { FieldType, Scalar } from "@listwise/core/backend";
import { is, sql } from "drizzle-orm";
import { SQLiteTimestamp } from "drizzle-orm/sqlite-core";
import { getStorage, type Stored } from "../values/stored.js";
import { sqliteConversion } from "./conversions.js";
import type { TypeMapping } from "./dialect.js";
import { isoText } from "./parameters.js";
import { decimalKey, encodeDecimalKey, readDecimalKey } from "./sqlite-decimal.js";
import { computeOnce } from "./sqlite-json.js";

// Any column can hold any type. Each `mismatch` asks whether a stored value differs from the one that
// a cursor would send back, as the text "12" does from the number 12.

const asText = sqliteConversion.toText;

export function mapValueType(type: FieldType, stored: Stored): TypeMapping {
  const { expression } = stored;
  switch (type) {
    case "int":
    case "number":
    case "boolean":
      return { ...mapNumber(type, stored), bind: (value) => sql.param(Number(value)) };
    case "bigint":
      return mapBigint(stored);
    case "decimal":
      return mapDecimal(stored);
    case "timestamp":
      return mapTimestamp(stored);
    case "string":
    case "enum":
    case "day":
    case "uuid":
    case "objectId":
    case "other":
      return { mismatch: { when: sql`${expression} <> (${expression} || '')` } };
  }
}

function mapNumber(type: FieldType, stored: Stored): TypeMapping {
  const { expression, column } = stored;
  if (column?.getSQLType() === "blob") return mapDigits(stored);
  if (type === "boolean") return { mismatch: { when: sql`${expression} not in (0, 1)` } };
  // The rowid holds nothing but integers.
  if (column?.primary && column.getSQLType() === "integer") return {};
  const zero = sql.raw(type === "int" ? "0" : "0.0");
  return { mismatch: { when: sql`${expression} <> ${expression} + ${zero}` } };
}

function mapBigint(stored: Stored): TypeMapping {
  const { expression, column } = stored;
  const isText = !column || getStorage(column) === "text" || column.getSQLType() === "blob";
  return {
    ...(isText ? mapDigits(stored) : mapNumber("int", stored)),
    // Drivers round or refuse large integers, so those are read as text and written as literals.
    read: asText(expression),
    bind: (scalar) =>
      Math.abs(Number(scalar)) < 1e15
        ? sql.param(Number(scalar))
        : sql.raw(`${BigInt(String(scalar))}`),
  };
}

/** Drizzle's bigint mode keeps digits in a blob, which would sort 10 before 9. */
function mapDigits({ expression }: Stored): TypeMapping {
  const read = asText(expression);
  const value = sql`cast(${expression} as integer)`;
  return {
    value,
    read,
    mismatch: { when: sql`${value} <> cast(${read} as numeric)`, stored: read },
  };
}

function mapDecimal(stored: Stored): TypeMapping {
  const { expression, column } = stored;
  const bindKey = (value: Scalar) => sql.param(encodeDecimalKey(String(value)));
  if (stored.isDecimalKey) return { read: readDecimalKey(expression), bind: bindKey };
  if (column && getStorage(column) === "text") {
    return {
      value:
        stored.isInJson || stored.isCostly
          ? computeOnce({ text: expression }, decimalKey(sql`text`))
          : decimalKey(expression),
      read: expression,
      mismatch: { when: sql`${expression} glob '*[^0-9.-]*'` },
      bind: bindKey,
    };
  }
  const value = column ? expression : sql`cast(${expression} as numeric)`;
  return {
    ...(column && mapNumber("int", stored)),
    value,
    read: sql`iif(typeof(${value}) = 'integer', ${asText(value)}, ${value})`,
    bind: (scalar) => sql`cast(${String(scalar)} as numeric)`,
  };
}

function mapTimestamp({ expression, column }: Stored): TypeMapping {
  const toMilliseconds = (value: Scalar) => Date.parse(isoText(value));
  if (!column) {
    throw new ListContractError(
      "SQLite has no type for timestamps, so a computed one needs .mapWith(aColumnLikeIt).",
    );
  }
  if (!is(column, SQLiteTimestamp)) {
    // Text may have a space or a T, any offset and any number of places.
    const value = sql`strftime('%Y-%m-%dT%H:%M:%fZ', ${expression})`;
    // SQLite would make up a day for "12:30" or "now".
    const dated = sql`iif(${expression} glob '[0-9][0-9][0-9][0-9]*', ${value}, null)`;
    return {
      value,
      testedForNull: value,
      read: sqliteConversion.markMismatch(dated, expression),
      bind: (scalar) => sql.param(new Date(toMilliseconds(scalar)).toISOString()),
    };
  }
  // Drizzle would round a bound down to its second, and so move it past the rows of that second.
  const unit = column.mode === "timestamp" ? 1000 : 1;
  const factor = sql.raw(String(unit));
  const name = unit === 1 ? "milliseconds" : "seconds";
  return {
    unit,
    countSteps: (value, { from, step }) =>
      sql`cast((${value} - ${from}) / ${sql.raw(`${step / unit}`)} as integer)`,
    mismatch: {
      when: sql`${expression} <> round(${expression} * ${factor}) / ${factor}`,
      cure: `Store it as a whole number of ${name} since 1970, as the column's mode says.`,
    },
    bind: (value) => sql.param(toMilliseconds(value) / unit),
  };
}
