import type { DrizzleIndex } from "@listwise/drizzle";
import { sql } from "drizzle-orm";
import {
  integer,
  type PgDatabase,
  type PgQueryResultHKT,
  pgTable,
  text,
  timestamp,
} from "drizzle-orm/pg-core";
import { readFlightData } from "../flight-data.js";

type Database = PgDatabase<PgQueryResultHKT>;

export const airports = pgTable("listwise_demo_airports", {
  code: text().primaryKey(),
  name: text().notNull(),
  city: text(),
  state: text(),
});

export const flights = pgTable("listwise_demo_flights", {
  id: integer().primaryKey(),
  date: timestamp({ withTimezone: true }).notNull(),
  delay: integer().notNull(),
  distance: integer().notNull(),
  origin: text().notNull(),
  destination: text().notNull(),
});

// The "C" collation sorts text as MongoDB does, whatever the database's own locale.
const definitions = [
  sql`create table if not exists ${airports} (
    code text collate "C" primary key,
    name text collate "C" not null,
    city text collate "C",
    state text collate "C")`,
  sql`create table if not exists ${flights} (
    id integer primary key,
    date timestamptz not null,
    delay integer not null,
    distance integer not null,
    origin text collate "C" not null references ${airports},
    destination text collate "C" not null references ${airports})`,
];

const rowsPerInsert = 2_000;

/** Creates the tables and their indexes, and fills those that are empty, all or nothing. */
export async function prepareTables(db: Database, indexes: readonly DrizzleIndex[]): Promise<void> {
  await db.transaction(async (tx) => {
    // Two demos that start together take turns.
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext('listwise_demo'))`);
    for (const definition of definitions) await tx.execute(definition);
    for (const index of indexes) await tx.execute(index.sql);
    const data = await readFlightData();
    for (const [table, rows] of [
      [airports, data.airports],
      [flights, data.flights],
    ] as const) {
      if ((await tx.$count(table)) > 0) continue;
      for (let start = 0; start < rows.length; start += rowsPerInsert) {
        await tx.insert(table).values(rows.slice(start, start + rowsPerInsert));
      }
      await tx.execute(sql`analyze ${table}`);
    }
  });
}
