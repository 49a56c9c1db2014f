import { datetime, index, int, mysqlEnum, mysqlTable, varchar } from "drizzle-orm/mysql-core";
import { drizzle } from "drizzle-orm/mysql2";
import { createPool, type RowDataPacket } from "mysql2/promise";
import { statuses } from "../contract.js";
import { summerTime } from "../screens/contract.js";
import { airportTable, tableNames } from "../tables.js";
import type { Engine } from "./engine.js";
import { fixedSql, sqlEngine } from "./sql-engine.js";

const tableOf = (name: string) =>
  mysqlTable(
    name,
    {
      id: int().primaryKey(),
      date: datetime().notNull(),
      delay: int().notNull(),
      distance: int().notNull(),
      origin: varchar({ length: 4 }).notNull(),
      destination: varchar({ length: 4 }).notNull(),
      lateBy: int("late_by"),
      status: mysqlEnum(statuses).notNull(),
    },
    (t) => [
      index(`${name}_status_origin_destination_idx`).on(t.status, t.origin, t.destination),
      index(`${name}_stats_idx`).on(t.status, t.origin, t.destination, t.delay, t.distance),
    ],
  );

const airports = mysqlTable(airportTable, {
  code: varchar({ length: 4 }).primaryKey(),
  name: varchar({ length: 60 }).notNull(),
  city: varchar({ length: 60 }).notNull(),
  state: varchar({ length: 4 }).notNull(),
  country: varchar({ length: 60 }).notNull(),
});

export function openMariadb(url: string): Engine {
  const pool = createPool({ uri: url, timezone: "Z" });
  const query = async (text: string, values: unknown[] = []) =>
    (await pool.query<RowDataPacket[]>(text, values))[0];
  const filteredPage = fixedSql("?", "?");
  return {
    url,
    ...sqlEngine({
      name: "MariaDB",
      db: drizzle(pool),
      tables: { all: tableOf(tableNames.all), tenth: tableOf(tableNames.tenth) },
      airports,
      forceIndex: (name) => `force index (${name})`,
      query,
      types: { date: "datetime", code: "varchar(4)", status: `enum('${statuses.join("', '")}')` },
      dayNumber: `(to_seconds(date) - if(date < timestamp '${new Date(summerTime).toISOString().replace("T", " ").slice(0, 19)}', 5, 4) * 3600) div 86400 - 719528`,
      analyze: "analyze table",
      bareDriver: (...values) => query(filteredPage, values),
    }),
    version: async () =>
      String((await query("select version() as name"))[0]?.name).replace(/-.*/, ""),
    async insert(part, rows) {
      await query(`insert into ${tableNames[part]} values ?`, [rows.map(Object.values)]);
    },
    close: () => pool.end(),
  };
}
