import { PGlite } from "@electric-sql/pglite";
import { type Column, sql } from "drizzle-orm";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import { drizzle as drizzlePostgresJs } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import { type Engine, throwawayPostgres } from "../engines/index.js";
import { statuses, type ValueType } from "../world/schema.js";
import { drizzleHarness, jsonSafe, type SqlLayout } from "./drizzle.js";
import { snakeCase } from "./drizzle-version.js";
import type { Harness } from "./harness.js";

const casing = "snake_case";

const columns = {
  string: () => pg.text(),
  enum: () => pg.pgEnum("status", statuses)(),
  int: () => pg.integer(),
  number: () => pg.doublePrecision(),
  bigint: () => pg.bigint({ mode: "bigint" }),
  decimal: () => pg.numeric(),
  boolean: () => pg.boolean(),
  timestamp: () => pg.timestamp({ withTimezone: true }),
  day: () => pg.date(),
  uuid: () => pg.uuid(),
  objectId: () => pg.varchar({ length: 24 }),
  other: () => pg.jsonb(),
} satisfies Record<ValueType, unknown>;

const usualModes: Pick<SqlLayout, "column" | "encode"> = {
  column: ({ type, array }) => (array ? columns[type]().array() : columns[type]()),
  encode: (value) => value,
};

const otherColumns = {
  ...columns,
  enum: () => pg.text(),
  number: () => pg.numeric({ mode: "number" }),
  bigint: () => pg.numeric({ mode: "bigint" }),
  timestamp: () => pg.timestamp({ mode: "string" }),
  day: () => pg.date({ mode: "date" }),
};

const otherModes: Pick<SqlLayout, "column" | "encode"> = {
  column: ({ type, array }) => (array ? pg.jsonb() : otherColumns[type]()),
  encode(value, { type, array }) {
    if (array) return jsonSafe(value);
    if (value instanceof Date) return value.toISOString();
    return type === "day" ? new Date(String(value)) : value;
  },
};

const misfits: { [TType in ValueType]?: string[] } = {
  enum: ["'retired'"],
  number: ["'NaN'", "'Infinity'"],
  decimal: ["'NaN'"],
  timestamp: ["'infinity'", "'-infinity'", "'12026-03-01'", "'0044-03-15 BC'"],
  day: ["'infinity'"],
  objectId: ["'n/a'"],
};

// No session is in UTC, since the server's zone must not matter.

export async function openPglite(): Promise<Harness> {
  const client = new PGlite();
  await client.exec("set timezone = 'Asia/Kolkata'");
  return harness(drizzlePglite({ client, casing }), usualModes, () => client.close());
}

export async function openPg(engine: Engine = "Postgres"): Promise<Harness> {
  const { url, drop } = await throwawayPostgres(engine);
  const connection = { connectionString: url, options: "-c timezone=America/Lima" };
  const db = drizzlePg({ connection, casing });
  return harness(db, usualModes, () => db.$client.end().then(drop));
}

export async function openPostgresJs(): Promise<Harness> {
  const { url, drop } = await throwawayPostgres();
  // Thousands of statements that each run once are not worth naming.
  const client = postgres(url, { prepare: false, connection: { TimeZone: "Asia/Tokyo" } });
  return harness(drizzlePostgresJs({ client, casing }), otherModes, () => client.end().then(drop));
}

async function harness(
  db: pg.PgDatabase<pg.PgQueryResultHKT>,
  modes: typeof usualModes,
  close: Harness["close"],
): Promise<Harness> {
  await db.execute(
    sql.raw(`create type status as enum ('${[...statuses, "retired"].join("', '")}')`),
  );
  return drizzleHarness({
    ...modes,
    db,
    table: snakeCase(pg, "table", pg.pgTable),
    // Order of text follows the collation. "C" is the one that agrees with the other engines.
    declare: (column) => sqlType(column).replace(/^(text|varchar).*/, '$& collate "C"'),
    misfits: ({ type }) => misfits[type] ?? [],
    run: (statement) => db.execute(statement),
    close,
  });
}

/** Drizzle 1.0 leaves the brackets out of an array's type. */
function sqlType(column: Column): string {
  return column.getSQLType() + "[]".repeat(Reflect.get(column, "dimensions") ?? 0);
}
