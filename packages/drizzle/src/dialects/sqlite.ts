import { ListContractError } from "@listwise/core";
import type { Scalar } from "@listwise/core/backend";
import { is, type SQL, sql } from "drizzle-orm";
import {
  extractUsedTable,
  getTableConfig,
  SQLiteTimestamp,
  sqliteTable,
  text,
} from "drizzle-orm/sqlite-core";
import { type Stored, storageOf } from "../values/stored.js";
import { type Dialect, elementAlias, type Handling, isoText, orderWithNulls } from "./dialect.js";
import { decimalKey, decimalKeyOf } from "./sqlite-decimal.js";
import { globPattern } from "./wildcards.js";

/** Stands for the elements of JSON arrays, where decimals and timestamps are text. */
const jsonText = () => sqliteTable("json", { value: text() }).value;

export const sqlite: Dialect = {
  alsoFits: { decimal: ["text"], timestamp: ["text"] },
  hasReturning: true,
  constraints: getTableConfig,
  cacheTags: extractUsedTable,
  order: orderWithNulls,

  handle(type, stored) {
    const { expression, column } = stored;
    switch (type) {
      case "int":
      case "number":
      case "boolean":
        return { value: withoutBlob(stored), bind: (value) => sql.param(Number(value)) };
      case "bigint": {
        const isText = !column || storageOf(column) === "text";
        const value = isText ? asInteger(expression) : withoutBlob(stored);
        // Both ways as text, since drivers round or refuse integers beyond 2^53.
        return {
          value,
          read: asText(expression),
          bind: (scalar) => asInteger(sql`${String(scalar)}`),
        };
      }
      case "decimal":
        return handleDecimal(stored);
      case "timestamp":
        return handleTimestamp(stored);
      default:
        return {};
    }
  },

  // LIKE would ignore the case of ASCII letters, and of no others.
  match: ({ expression }, pattern) => sql`${expression} glob ${globPattern(pattern)}`,

  readArray: ({ expression }) => asText(expression),

  elements: (_type, { expression }) => ({
    from: sql`json_each(${asText(expression)}) ${elementAlias}`,
    element: { expression: sql`${elementAlias}.value`, column: jsonText(), isComputed: false },
  }),
};

/** Drizzle's bigint mode keeps digits in a blob, which would sort 10 before 9. */
function withoutBlob({ expression, column }: Stored): SQL {
  return column?.getSQLType() === "blob" ? asInteger(expression) : expression;
}

function handleDecimal({ expression, column }: Stored): Handling {
  if (column && storageOf(column) === "text") {
    const bind = (value: Scalar) => sql.param(decimalKeyOf(String(value)));
    return { value: decimalKey(expression), read: expression, bind };
  }
  const value = column ? expression : sql`cast(${expression} as numeric)`;
  return {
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
    return { value, bind: (scalar) => sql.param(new Date(timeOf(scalar)).toISOString()) };
  }
  // Drizzle would round a bound down to its second, and so move it past the rows of that second.
  const unit = column.mode === "timestamp" ? 1000 : 1;
  return {
    read: sql`${expression} * ${sql.raw(String(unit))}`,
    bind: (value) => sql.param(timeOf(value) / unit),
  };
}

function asInteger(value: SQL): SQL {
  return sql`cast(${value} as integer)`;
}

function asText(value: SQL): SQL {
  return sql`cast(${value} as text)`;
}
