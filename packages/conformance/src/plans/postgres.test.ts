import { drizzle } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { describeOn, throwawayPostgres } from "../engines/index.js";
import { examinedRows } from "./postgres-plans.js";
import { indexMergeSuite, screenPlanSuite } from "./screen-suite.js";
import { sqlPlanner } from "./sql-planner.js";
import { levels, type Planner, planSuite } from "./suite.js";

const table = pg.pgTable("events", {
  id: pg.integer().primaryKey(),
  org: pg.integer().notNull(),
  at: pg.timestamp({ withTimezone: true }).notNull(),
  size: pg.integer().notNull(),
  level: pg.text({ enum: levels }).notNull(),
  score: pg.integer(),
  rank: pg.integer("place"),
});

const hallTable = pg.pgTable("halls", { id: pg.integer().primaryKey(), name: pg.text().notNull() });

async function openPlanner(isScoped: boolean): Promise<Planner> {
  const { url, drop } = await throwawayPostgres();
  const logged: [string, unknown[]][] = [];
  const db = drizzle(url, { logger: { logQuery: (...query) => logged.push(query) } });
  return sqlPlanner({
    db,
    table,
    hallTable,
    isScoped,
    types: ["timestamptz", "text"],
    analyze: "vacuum analyze events",
    run: (statement) => db.execute(statement),
    async examined(work) {
      logged.length = 0;
      await work();
      return examinedRows(db.$client, logged);
    },
    close: () => db.$client.end().then(drop),
  });
}

describeOn("Postgres", () => {
  planSuite(openPlanner);
  screenPlanSuite(openPlanner);
  indexMergeSuite(openPlanner);
});
