import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/sql-js";
import * as lite from "drizzle-orm/sqlite-core";
import initSqlJs from "sql.js";
import { describeOn } from "../engines/index.js";
import { indexMergeSuite, screenPlanSuite } from "./screen-suite.js";
import { sqlPlanner } from "./sql-planner.js";
import { levels, type Planner, planSuite } from "./suite.js";

const table = lite.sqliteTable(
  "events",
  {
    id: lite.integer().primaryKey(),
    org: lite.integer().notNull(),
    at: lite.integer({ mode: "timestamp_ms" }).notNull(),
    size: lite.integer().notNull(),
    level: lite.text({ enum: levels }).notNull(),
    score: lite.integer(),
    rank: lite.integer("place"),
  },
  (t) => [lite.index("events_level_size_idx").on(t.level, t.size)],
);

const hallTable = lite.sqliteTable("halls", {
  id: lite.integer().primaryKey(),
  name: lite.text().notNull(),
});

async function openPlanner(isScoped: boolean): Promise<Planner> {
  const client = new (await initSqlJs()).Database();
  // SQLite keeps no count that a driver can read, but it tries the first condition on every row.
  let visits = 0;
  client.create_function("visit", (_id: number) => ++visits);
  return sqlPlanner({
    db: drizzle(client),
    table,
    hallTable,
    isScoped,
    types: ["integer", "text"],
    analyze: "analyze",
    run: (statement) => client.run(statement),
    async examined(work) {
      visits = 0;
      await work(sql`visit(${table.id})`);
      return visits;
    },
    close: async () => client.close(),
  });
}

describeOn("sql.js", () => {
  planSuite(openPlanner);
  screenPlanSuite(openPlanner);
  indexMergeSuite(openPlanner);
});
