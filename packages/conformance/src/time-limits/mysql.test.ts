import { ListTimeoutError, listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { sql } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import { drizzle } from "drizzle-orm/mysql2";
import { createConnection, createPool, type RowDataPacket } from "mysql2/promise";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { describeOn, mysqlEngines, throwawayMysql } from "../engines/index.js";
import { driverSuite, type SqlServer } from "./sql-suite.js";
import { list } from "./suite.js";

const notes = my.mysqlTable("notes", { id: my.int().primaryKey() });
// Unlike `sleep`, it fails when it is stopped.
const slow = sql`(select count(*) from digits a, digits b, digits c, digits d, digits e where a.n + b.n + c.n + d.n + e.n <> ${notes.id}) > 0`;
const slowQuery = listQuery(drizzleSource(list, notes)).where(slow);

describeOn(mysqlEngines, (engine) => {
  const setting = engine === "MySQL" ? "max_execution_time" : "max_statement_time";
  let server: SqlServer;
  beforeAll(async () => {
    const { url, drop } = await throwawayMysql(engine);
    const admin = createPool(url);
    const run = async (text: string) => (await admin.query<RowDataPacket[]>(text))[0];
    await run("create table notes (id integer primary key) select 1 as id");
    await run("create table writes (id integer)");
    await run("create table digits (n integer)");
    await run(`insert into digits values ${Array.from({ length: 200 }, (_, n) => `(${n})`)}`);
    const running =
      "select 1 from information_schema.processlist where db = database() and info like '%digits e%' and id <> connection_id()";
    server = {
      url,
      notes,
      writes: my.mysqlTable("writes", { id: my.int() }),
      slow,
      setting: sql.raw(`@@${setting}`),
      countSlow: async () => (await run(running)).length,
      async takeWrites() {
        const rows = await run("select id from writes order by id");
        await run("delete from writes");
        return rows.map(({ id }) => id);
      },
    };
    return () => admin.end().then(drop);
  });

  driverSuite(
    () => server,
    async (uri) => {
      const client = createPool({ uri, connectionLimit: 2 });
      return { db: drizzle({ client }), close: () => client.end() };
    },
  );

  it("limits a statement on a single connection, and keeps a stricter limit of that", async () => {
    const client = await createConnection(server.url);
    onTestFinished(() => client.end());
    const db = drizzle({ client });
    await expect(slowQuery.page(db, { timeoutMs: 100 })).rejects.toThrow(ListTimeoutError);
    await client.query(`set ${setting} = ${engine === "MySQL" ? 100 : 0.1}`);
    await expect(slowQuery.page(db, { timeoutMs: 600_000 })).rejects.toThrow(ListTimeoutError);
  });
});
