import { ListContractError } from "@listwise/core";
import type { FieldType, Scalar } from "@listwise/core/backend";
import { is, sql } from "drizzle-orm";
import { SQLiteTimestamp } from "drizzle-orm/sqlite-core";
import { type Stored, storageOf } from "../values/stored.js";
import { sqliteConversion } from "./conversions.js";
import type { Handling } from "./dialect.js";
import { isoText } from "./parameters.js";
import { decimalKey, decimalKeyOf } from "./sqlite-decimal.js";

// Any column can hold any type. Each `misfit` asks whether a stored value differs from the one that
// a cursor would send back, as the text "12" does from the number 12.

const asText = sqliteConversion.toText;

export function handleValue(type: FieldType, stored: Stored): Handling {
  const { expression } = stored;
  switch (type) {
    case "int":
    case "number":
    case "boolean":
      return { ...handleNumber(type, stored), bind: (value) => sql.param(Number(value)) };
    case "bigint":
      return handleBigint(stored);
    case "decimal":
      return handleDecimal(stored);
    case "timestamp":
      return handleTimestamp(stored);
    case "string":
    case "enum":
    case "day":
    case "uuid":
    case "objectId":
    case "other":
      return { misfit: { when: sql`${expression} <> (${expression} || '')` } };
  }
}

function handleNumber(type: FieldType, stored: Stored): Handling {
  const { expression, column } = stored;
  if (column?.getSQLType() === "blob") return handleDigits(stored);
  if (type === "boolean") return { misfit: { when: sql`${expression} not in (0, 1)` } };
  // The rowid holds nothing but integers.
  if (column?.primary && column.getSQLType() === "integer") return {};
  const zero = sql.raw(type === "int" ? "0" : "0.0");
  return { misfit: { when: sql`${expression} <> ${expression} + ${zero}` } };
}

function handleBigint(stored: Stored): Handling {
  const { expression, column } = stored;
  const isText = !column || storageOf(column) === "text" || column.getSQLType() === "blob";
  return {
    ...(isText ? handleDigits(stored) : handleNumber("int", stored)),
    // Drivers round or refuse large integers, so those are read as text and written as literals.
    read: asText(expression),
    bind: (scalar) =>
      Math.abs(Number(scalar)) < 1e15
        ? sql.param(Number(scalar))
        : sql.raw(`${BigInt(String(scalar))}`),
  };
}

/** Drizzle's bigint mode keeps digits in a blob, which would sort 10 before 9. */
function handleDigits({ expression }: Stored): Handling {
  const read = asText(expression);
  const value = sql`cast(${expression} as integer)`;
  return { value, read, misfit: { when: sql`${value} <> cast(${read} as numeric)`, stored: read } };
}

function handleDecimal(stored: Stored): Handling {
  const { expression, column } = stored;
  if (column && storageOf(column) === "text") {
    return {
      value: decimalKey(expression),
      read: expression,
      misfit: { when: sql`${expression} glob '*[^0-9.-]*'` },
      bind: (value) => sql.param(decimalKeyOf(String(value))),
    };
  }
  const value = column ? expression : sql`cast(${expression} as numeric)`;
  return {
    ...(column && handleNumber("int", stored)),
    value,
    read: sql`iif(typeof(${value}) = 'integer', ${asText(value)}, ${value})`,
    bind: (scalar) => sql`cast(${String(scalar)} as numeric)`,
  };
}

function handleTimestamp({ expression, column }: Stored): Handling {
  const timeOf = (value: Scalar) => Date.parse(isoText(value));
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
      read: sqliteConversion.markMisfit(dated, expression),
      bind: (scalar) => sql.param(new Date(timeOf(scalar)).toISOString()),
    };
  }
  // Drizzle would round a bound down to its second, and so move it past the rows of that second.
  const unit = column.mode === "timestamp" ? 1000 : 1;
  const factor = sql.raw(String(unit));
  const name = unit === 1 ? "milliseconds" : "seconds";
  return {
    unit,
    misfit: {
      when: sql`${expression} <> round(${expression} * ${factor}) / ${factor}`,
      cure: `Store it as a whole number of ${name} since 1970, as the column's mode says.`,
    },
    bind: (value) => sql.param(timeOf(value) / unit),
  };
}
