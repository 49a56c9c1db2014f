import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable, text, timestamp } from "drizzle-orm/pg-core";
import pg from "pg";
import { statuses } from "../contract.js";
import { startOfDay } from "../screens/contract.js";
import { airportTable, tableNames } from "../tables.js";
import type { Engine } from "./engine.js";
import { fixedSql, sqlEngine } from "./sql-engine.js";

const tableOf = (name: string) =>
  pgTable(name, {
    id: integer().primaryKey(),
    date: timestamp({ withTimezone: true }).notNull(),
    delay: integer().notNull(),
    distance: integer().notNull(),
    origin: text().notNull(),
    destination: text().notNull(),
    lateBy: integer("late_by"),
    status: text({ enum: statuses }).notNull(),
  });

export const airports = pgTable(airportTable, {
  code: text().primaryKey(),
  name: text().notNull(),
  city: text().notNull(),
  state: text().notNull(),
  country: text().notNull(),
});

export const flights = tableOf(tableNames.all);

/** 31 December 2000, and the starts of the days from then on. */
const firstDay = 11_322;
const midnights = Array.from({ length: 184 }, (_, at) => startOfDay(firstDay + at).toISOString());

export function openPostgres(url: string): Engine {
  const pool = new pg.Pool({ connectionString: url });
  const query = async (text: string) => (await pool.query(text)).rows;
  const filteredPage = fixedSql("$1", "$2");
  return {
    url,
    ...sqlEngine({
      name: "Postgres",
      db: drizzle(pool),
      tables: { all: flights, tenth: tableOf(tableNames.tenth) },
      airports,
      query,
      types: { date: "timestamptz", code: "text", status: "text" },
      dayNumber: `width_bucket(date, '{${midnights}}') + ${firstDay - 1}`,
      analyze: "vacuum analyze",
      bareDriver: async (...values) => (await pool.query(filteredPage, values)).rows,
    }),
    version: async () =>
      String((await query("show server_version"))[0].server_version).replace(/ .*/, ""),
    async insert(part, rows) {
      const table = tableNames[part];
      const json = JSON.stringify(
        rows.map(({ lateBy, ...rest }) => ({ ...rest, late_by: lateBy })),
      );
      await pool.query(
        `insert into ${table} select * from json_populate_recordset(null::${table}, $1)`,
        [json],
      );
    },
    close: () => pool.end(),
  };
}
