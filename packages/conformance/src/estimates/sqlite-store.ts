import { createClient } from "@libsql/client";
import { drizzle } from "drizzle-orm/libsql";
import * as lite from "drizzle-orm/sqlite-core";
import type { Keyed } from "./events.js";
import { keyEvents } from "./events.js";
import { fillSqlStore, hasUuids, listColumns } from "./sql-store.js";

export async function openSqliteEvents(rows: readonly Keyed[] = keyEvents("serial keys")) {
  const client = createClient({ url: ":memory:" });
  const run = (statement: string) => client.executeMultiple(statement);
  const table = lite.sqliteTable("events", {
    id: hasUuids(rows) ? lite.text().primaryKey() : lite.integer().primaryKey(),
    n: lite.integer().notNull(),
    org: lite.integer().notNull(),
    level: lite.text().notNull(),
    batch: lite.integer().notNull(),
    visitor: lite.integer().notNull(),
    at: lite.integer({ mode: "timestamp_ms" }).notNull(),
  });
  await run(
    `create table events (${listColumns(`${table.id.getSQLType()} primary key`, "integer")})`,
  );
  const db = drizzle(client);
  const store = await fillSqlStore(rows, {
    db,
    table,
    name: "events",
    writeDate: (date) => `${+date}`,
    run,
    close: async () => client.close(),
  });
  return { ...store, db, run };
}
