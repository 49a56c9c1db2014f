import { listQuery } from "@listwise/core";
import { sql } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import { drizzle, type MySql2Database } from "drizzle-orm/mysql2";
import { createConnection, type RowDataPacket } from "mysql2/promise";
import { expect, it, onTestFinished } from "vitest";
import { describeOn, type Engine, mysqlEngines, throwawayMysql } from "../engines/index.js";
import { screenPlanSuite } from "./screen-suite.js";
import { sqlPlanner } from "./sql-planner.js";
import { levels, type Planner, planSuite } from "./suite.js";

const table = my.mysqlTable(
  "events",
  {
    id: my.int().primaryKey(),
    org: my.int().notNull(),
    at: my.datetime().notNull(),
    size: my.int().notNull(),
    level: my.mysqlEnum(levels).notNull(),
    score: my.int(),
    rank: my.int("place"),
  },
  (t) => [my.index("events_level_size_idx").on(t.level, t.size)],
);

const hallTable = my.mysqlTable("halls", {
  id: my.int().primaryKey(),
  name: my.varchar({ length: 20 }).notNull(),
});

async function openPlanner(server: Engine): Promise<Planner> {
  const { url, drop } = await throwawayMysql(server);
  const client = await createConnection(url);
  const counters = async () => {
    const [rows] = await client.query<RowDataPacket[]>("show session status like 'Handler%'");
    const sum = (names: RegExp) =>
      rows
        .filter((row) => names.test(row.Variable_name))
        .reduce((all, row) => all + Number(row.Value), 0);
    // Entries that the storage engine refuses by itself do not count as read.
    return sum(/_read_(first|last|key|next|prev|rnd_next)$|_icp_attempts/) - sum(/_icp_match/);
  };
  const planner = await sqlPlanner({
    db: drizzle(client),
    table,
    hallTable,
    isScoped: false,
    types: ["datetime", `enum('${levels.join("', '")}')`],
    analyze: "analyze table events",
    run: (statement) => client.query(statement),
    async examined(work) {
      // Reading the counters moves them.
      const [idle, before] = [await counters(), await counters()];
      await work();
      return (await counters()) - before - (before - idle);
    },
    close: () => client.end().then(drop),
  });
  // With `=`, MariaDB reads a large tenant from its first row on. The manual gives this way round.
  return { ...planner, ofOrg: (org) => sql`${table.org} in (${org}, null)` };
}

describeOn(mysqlEngines, (server) => {
  planSuite(() => openPlanner(server));
  screenPlanSuite(() => openPlanner(server));

  it("reads only a page of a list that is joined to a tiny table", async () => {
    const planner = await openPlanner(server);
    onTestFinished(planner.close);
    const { events } = await planner.addHalls();
    const db = planner.db as MySql2Database;
    await db.execute("delete from halls where id > 2");
    await db.execute("analyze table halls");
    const examined = await planner.examined(async () => {
      const page = await listQuery(events, { "~total": 24_000, page: 2 } as object).page(db);
      expect(page.items).toHaveLength(20);
    });
    expect(examined).toBeLessThan(200);
  });
});
