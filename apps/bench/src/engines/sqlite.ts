import { createClient } from "@libsql/client";
import { drizzle } from "drizzle-orm/libsql";
import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { statuses } from "../contract.js";
import { summerTime } from "../screens/contract.js";
import { airportTable, tableNames } from "../tables.js";
import type { Engine } from "./engine.js";
import { fixedSql, sqlEngine } from "./sql-engine.js";

const tableOf = (name: string) =>
  sqliteTable(
    name,
    {
      id: integer().primaryKey(),
      date: integer({ mode: "timestamp_ms" }).notNull(),
      delay: integer().notNull(),
      distance: integer().notNull(),
      origin: text().notNull(),
      destination: text().notNull(),
      lateBy: integer("late_by"),
      status: text({ enum: statuses }).notNull(),
    },
    (t) => [
      index(`${name}_status_origin_destination_idx`).on(t.status, t.origin, t.destination),
      index(`${name}_stats_idx`).on(t.status, t.origin, t.destination, t.delay, t.distance),
    ],
  );

const airports = sqliteTable(airportTable, {
  code: text().primaryKey(),
  name: text().notNull(),
  city: text().notNull(),
  state: text().notNull(),
  country: text().notNull(),
});

export function openSqlite(url: string): Engine {
  const client = createClient({ url });
  const query = async (text: string) => (await client.execute(text)).rows;
  const filteredPage = fixedSql("?", "?");
  return {
    url,
    ...sqlEngine({
      name: "SQLite",
      db: drizzle(client),
      tables: { all: tableOf(tableNames.all), tenth: tableOf(tableNames.tenth) },
      airports,
      forceIndex: (name) => `indexed by ${name}`,
      query,
      types: { date: "integer", code: "text", status: "text" },
      dayNumber: `(date - iif(date < ${summerTime}, 5, 4) * 3600000) / 86400000`,
      analyze: "analyze",
      async bareDriver(...values) {
        const { rows } = await client.execute(filteredPage, values);
        for (const row of rows) Object.assign(row, { date: new Date(Number(row.date)) });
        return rows;
      },
    }),
    version: async () => String((await query("select sqlite_version()"))[0]?.[0]),
    async insert(part, rows) {
      const values = rows.map((row) => Object.values({ ...row, date: row.date.getTime() }));
      const columns = values[0]?.map((_, index) => `value ->> ${index}`);
      await client.execute(`insert into ${tableNames[part]} select ${columns} from json_each(?)`, [
        JSON.stringify(values),
      ]);
    },
    close: async () => client.close(),
  };
}
