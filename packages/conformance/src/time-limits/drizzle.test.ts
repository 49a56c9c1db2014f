import { ListTimeoutError, listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { type SQL, sql, type Table } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePostgresJs } from "drizzle-orm/postgres-js";
import { createPool, type RowDataPacket } from "mysql2/promise";
import nodePostgres from "pg";
import postgres from "postgres";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { describeOn, throwawayMysql, throwawayPostgres } from "../engines/index.js";
import { list, type SlowDatabase, timeLimitSuite } from "./suite.js";

function readers(table: Table, db: unknown, slow: SQL): Omit<SlowDatabase, "countSlow"> {
  const query = (timeoutMs?: number) =>
    listQuery(drizzleSource(list as never, table, { timeoutMs }));
  return {
    readSlowly: (options, ofSource) =>
      query(ofSource)
        .where(slow)
        .page(db as never, options),
    read: (options) => query().page(db as never, options) as never,
  };
}

describeOn("Postgres", () => {
  const table = pg.pgTable("notes", { id: pg.integer().primaryKey() });
  const slow = sql`pg_sleep(100)::text = ''`;
  const source = drizzleSource(list, table);
  let url: string;
  let admin: nodePostgres.Pool;
  beforeAll(async () => {
    const database = await throwawayPostgres();
    url = database.url;
    admin = new nodePostgres.Pool({ connectionString: url });
    await admin.query("create table notes (id integer primary key); insert into notes values (1)");
    return () => admin.end().then(database.drop);
  });
  const countSlow = async () =>
    (
      await admin.query(
        "select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()",
      )
    ).rows.length;
  const openPool = (options: nodePostgres.PoolConfig) => {
    const client = new nodePostgres.Pool({ connectionString: url, ...options });
    onTestFinished(() => client.end());
    return drizzlePg({ client });
  };

  describe.each(["pg", "postgres.js"])("through %s", (driver) => {
    let database: SlowDatabase;
    beforeAll(() => {
      const db = driver === "pg" ? drizzlePg(url) : drizzlePostgresJs({ client: postgres(url) });
      database = { ...readers(table, db, slow), countSlow };
      return () => db.$client.end();
    });
    timeLimitSuite(() => database);
  });

  it("leaves the setting of a connection and of a transaction as it was", async () => {
    const db = openPool({ max: 1, statement_timeout: 45_000 });
    const read = (on: Pick<typeof db, "select">) =>
      listQuery(source).page(on, { timeoutMs: 20_000 });
    const setting = async (on: Pick<typeof db, "execute">) =>
      (await on.execute("show statement_timeout")).rows;
    await read(db);
    expect(await setting(db)).toEqual([{ statement_timeout: "45s" }]);
    await db.transaction(async (tx) => {
      await Promise.all([read(tx), read(tx)]);
      expect(await setting(tx)).toEqual([{ statement_timeout: "45s" }]);
    });
  });

  it("enforces the limit inside a transaction", async () => {
    const outcome = openPool({}).transaction((tx) =>
      listQuery(source).where(slow).page(tx, { timeoutMs: 200 }),
    );
    await expect(outcome).rejects.toThrow(ListTimeoutError);
  });

  it("keeps a stricter limit of the connection", async () => {
    const page = listQuery(source)
      .where(slow)
      .page(openPool({ statement_timeout: 200 }), { timeoutMs: 600_000 });
    await expect(page).rejects.toThrow(ListTimeoutError);
  });

  it("does not wait to cancel for a connection that a full pool cannot give", async () => {
    const db = openPool({ max: 1 });
    const signal = AbortSignal.timeout(200);
    const error = await listQuery(source)
      .where(slow)
      .page(db, { timeoutMs: 1_500, signal })
      .catch((caught) => caught);
    expect(error).toBe(signal.reason);
    // The cancellation gets its connection only now, and must leave this statement alone.
    expect(await listQuery(source).where(sql`pg_sleep(0.3)::text = ''`).count(db)).toBe(1);
  });

  it("says what it needs in place of a single client, and of withReplicas", async () => {
    const client = new nodePostgres.Client(url);
    const read = (db: object) => listQuery(source).page(db as never, { timeoutMs: 500 });
    await expect(read(drizzlePg({ client }))).rejects.toThrow("needs a pool or a transaction");
    await expect(read(pg.withReplicas(openPool({}), [openPool({})]))).rejects.toThrow(
      "Pass the replica itself",
    );
  });
});

describeOn("MySQL", () => {
  const table = my.mysqlTable("notes", { id: my.int().primaryKey() });
  // Unlike `sleep`, it fails when it is stopped.
  const slow = sql`(select count(*) from digits a, digits b, digits c, digits d, digits e where a.n + b.n + c.n + d.n + e.n <> ${table.id}) > 0`;
  let database: SlowDatabase;
  let url: string;
  beforeAll(async () => {
    const created = await throwawayMysql();
    url = created.url;
    const client = createPool(url);
    await client.query("create table notes (id integer primary key) select 1 as id");
    await client.query("create table digits (n integer)");
    await client.query("insert into digits values ?", [Array.from({ length: 200 }, (_, n) => [n])]);
    const running =
      "select 1 from information_schema.processlist where db = database() and info like '%digits e%' and id <> connection_id()";
    database = {
      ...readers(table, drizzleMysql({ client }), slow),
      countSlow: async () => (await client.query<RowDataPacket[]>(running))[0].length,
    };
    return () => client.end().then(created.drop);
  });
  timeLimitSuite(() => database);

  it("takes the limit off a pool's connection again, after a failure too", async () => {
    const client = createPool({ uri: url, connectionLimit: 1 });
    onTestFinished(() => client.end());
    const { readSlowly } = readers(table, drizzleMysql({ client }), slow);
    await expect(readSlowly({ timeoutMs: 200 })).rejects.toThrow(ListTimeoutError);
    const [rows] = await client.query(
      "select /*M! @@max_statement_time */ /*!50708 @@max_execution_time */ + 0 as setting",
    );
    expect(rows).toEqual([{ setting: 0 }]);
  });
});
