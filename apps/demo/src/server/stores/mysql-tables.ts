import type { DrizzleIndex } from "@listwise/drizzle";
import { sql } from "drizzle-orm";
import { datetime, int, mysqlTable, varchar } from "drizzle-orm/mysql-core";
import type { MySql2Database } from "drizzle-orm/mysql2";
import { readFlightData } from "../flight-data.js";

export const airports = mysqlTable("listwise_demo_airports", {
  code: varchar({ length: 8 }).primaryKey(),
  name: varchar({ length: 100 }).notNull(),
  city: varchar({ length: 100 }),
  state: varchar({ length: 8 }),
});

export const flights = mysqlTable("listwise_demo_flights", {
  id: int().primaryKey(),
  date: datetime().notNull(),
  delay: int().notNull(),
  distance: int().notNull(),
  origin: varchar({ length: 8 }).notNull(),
  destination: varchar({ length: 8 }).notNull(),
});

// The binary collation sorts text as MongoDB does, whatever the database's own.
const definitions = [
  sql`create table if not exists ${airports} (
    code varchar(8) primary key,
    name varchar(100) not null,
    city varchar(100),
    state varchar(8)) collate utf8mb4_bin`,
  sql`create table if not exists ${flights} (
    id int primary key,
    date datetime not null,
    delay int not null,
    distance int not null,
    origin varchar(8) not null,
    destination varchar(8) not null,
    foreign key (origin) references ${airports} (code),
    foreign key (destination) references ${airports} (code)) collate utf8mb4_bin`,
];

const rowsPerInsert = 2_000;

/** Creates the tables and their indexes, and fills each that is empty, all or nothing. */
export async function prepareTables(
  db: MySql2Database,
  indexes: readonly DrizzleIndex[],
): Promise<void> {
  // Two demos that start together take turns. The lock ends with the connection.
  await db.execute(sql`select get_lock('listwise_demo', 120)`);
  for (const definition of definitions) await db.execute(definition);
  for (const index of indexes) await db.execute(index.sql).catch(unlessIndexExists);
  const data = await readFlightData();
  for (const [table, rows] of [
    [airports, data.airports],
    [flights, data.flights],
  ] as const) {
    if ((await db.$count(table)) > 0) continue;
    await db.transaction(async (tx) => {
      for (let start = 0; start < rows.length; start += rowsPerInsert) {
        await tx.insert(table).values(rows.slice(start, start + rowsPerInsert));
      }
    });
    await db.execute(sql`analyze table ${table}`);
  }
}

/** MySQL has no `create index if not exists`. */
function unlessIndexExists(error: Error): void {
  if (Object(error.cause).code !== "ER_DUP_KEYNAME") throw error;
}
