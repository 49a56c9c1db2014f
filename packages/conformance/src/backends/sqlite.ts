import { createClient } from "@libsql/client";
import { sql } from "drizzle-orm";
import { drizzle as drizzleD1 } from "drizzle-orm/d1";
import { drizzle as drizzleLibsql } from "drizzle-orm/libsql";
import { drizzle as drizzleSqlJs } from "drizzle-orm/sql-js";
import * as lite from "drizzle-orm/sqlite-core";
import initSqlJs from "sql.js";
import { startD1 } from "../servers/d1.js";
import { statuses, type ValueType } from "../world/schema.js";
import { drizzleHarness, jsonSafe } from "./drizzle.js";
import { snakeCase } from "./drizzle-version.js";
import type { Harness } from "./harness.js";

const casing = "snake_case";

const columns = {
  string: () => lite.text(),
  enum: () => lite.text({ enum: statuses }),
  int: () => lite.integer(),
  number: () => lite.real(),
  bigint: () => lite.blob({ mode: "bigint" }),
  decimal: () => lite.text(),
  boolean: () => lite.integer({ mode: "boolean" }),
  timestamp: () => lite.integer({ mode: "timestamp_ms" }),
  day: () => lite.text(),
  uuid: () => lite.text(),
  objectId: () => lite.text(),
  other: () => lite.text({ mode: "json" }),
} satisfies Record<ValueType, unknown>;

/** Any column can hold any of these. */
const misfits = [
  "'n/a'",
  "''",
  "'12'",
  "'1e3'",
  "2",
  "1.5",
  "9e999",
  "x'3132'",
  "'now'",
  "'2026-03-01 10:00:00'",
  "'2026-02-30'",
];

export async function openLibsql(): Promise<Harness> {
  const client = createClient({ url: ":memory:" });
  const db = drizzleLibsql({ client, casing });
  return drizzleHarness({
    db,
    table: snakeCase(lite, "table", lite.sqliteTable),
    column: ({ type, array }) => columns[array ? "other" : type](),
    encode: (value, { array }) => (array ? jsonSafe(value) : value),
    misfits: () => misfits,
    run: (statement) => db.run(statement),
    close: async () => client.close(),
  });
}

const otherColumns = { ...columns, bigint: () => lite.integer(), timestamp: () => lite.text() };

/** A synchronous driver, with the other ways to store bigints, timestamps and JSON. */
export async function openSqlJs(): Promise<Harness> {
  const client = new (await initSqlJs()).Database();
  const db = drizzleSqlJs(client, { casing });
  return drizzleHarness({
    db,
    table: snakeCase(lite, "table", lite.sqliteTable),
    column: ({ type, array }) => (array ? lite.blob({ mode: "json" }) : otherColumns[type]()),
    encode(value, { array }) {
      if (array) return jsonSafe(value);
      // As `current_timestamp` writes it.
      if (value instanceof Date)
        return value
          .toISOString()
          .replace("T", " ")
          .replace(/(\.000)?Z/, "");
      return typeof value === "bigint" ? sql`cast(${String(value)} as integer)` : value;
    },
    misfits: () => misfits,
    run: (statement) => db.run(statement),
    close: async () => client.close(),
  });
}

export async function openD1(): Promise<Harness> {
  const { binding, close } = await startD1();
  const db = drizzleD1(binding, { casing });
  const harness = await drizzleHarness({
    db,
    table: snakeCase(lite, "table", lite.sqliteTable),
    column: ({ type, array }) =>
      type === "bigint" && !array ? lite.integer() : columns[array ? "other" : type](),
    encode(value, { array }) {
      if (array) return jsonSafe(value);
      return typeof value === "bigint" ? sql.raw(`${value}`) : value;
    },
    misfits: () => misfits,
    run: (statement) => db.run(statement),
    // A statement has room for the parameters of only a few rows.
    insert: (table, rows) =>
      db.batch(rows.map((row) => db.insert(table as lite.SQLiteTable).values(row)) as never),
    close,
  });
  return { ...harness, hasLowLimits: true };
}
