import { drizzle } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { describeOn, throwawayPostgres } from "../engines/index.js";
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

interface PlanNode {
  "Node Type": string;
  "Actual Rows": number;
  "Actual Loops": number;
  "Rows Removed by Filter"?: number;
  Plans?: PlanNode[];
}

function scanned(node: PlanNode): number {
  const rows = (node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0)) * node["Actual Loops"];
  const own = node["Node Type"].endsWith("Scan") ? rows : 0;
  return (node.Plans ?? []).reduce((sum, child) => sum + scanned(child), own);
}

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
      let sum = 0;
      for (const [text, values] of logged) {
        const { rows } = await db.$client.query(`explain (analyze, format json) ${text}`, values);
        sum += scanned(rows[0]["QUERY PLAN"][0].Plan);
      }
      return sum;
    },
    close: () => db.$client.end().then(drop),
  });
}

describeOn("Postgres", () => {
  planSuite(openPlanner);
  screenPlanSuite(openPlanner);
  indexMergeSuite(openPlanner);
});
