import { ListTimeoutError, listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import * as neon from "@neondatabase/serverless";
import * as vercel from "@vercel/postgres";
import { sql } from "drizzle-orm";
import { drizzle as drizzleNeon } from "drizzle-orm/neon-serverless";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzleProxy } from "drizzle-orm/pg-proxy";
import { drizzle as drizzlePostgresJs } from "drizzle-orm/postgres-js";
import { drizzle as drizzleVercel } from "drizzle-orm/vercel-postgres";
import { neonConfig as vercelConfig } from "neon-of-vercel";
import nodePostgres from "pg";
import postgres from "postgres";
import postgres3 from "postgres-3";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { describeOn, throwawayPostgres } from "../engines/index.js";
import { mockNeon } from "./neon-mock.js";
import { driverSuite, type OpenPool, type SqlServer } from "./sql-suite.js";
import { list } from "./suite.js";

const notes = pg.pgTable("notes", { id: pg.integer().primaryKey() });
const writes = pg.pgTable("writes", { id: pg.integer() });
const slow = sql`pg_sleep(100)::text = ''`;
const query = listQuery(drizzleSource(list, notes));

/** Vercel's driver takes any other host for its cloud's. */
const onLocalhost = (url: string) => Object.assign(new URL(url), { hostname: "localhost" }).href;

const openPostgresJs =
  (create: typeof postgres): OpenPool =>
  async (url) => {
    const client = create(url, { max: 2, backoff: false, onnotice() {} });
    return { db: drizzlePostgresJs({ client }), close: () => client.end({ timeout: 1 }) };
  };

const drivers: Record<string, OpenPool> = {
  async pg(connectionString) {
    const client = new nodePostgres.Pool({ connectionString, max: 2 });
    return { db: drizzlePg({ client }), close: () => client.end() };
  },
  "postgres.js": openPostgresJs(postgres),
  "postgres.js 3": openPostgresJs(postgres3 as never),
  async Neon(connectionString) {
    const stop = await mockNeon(neon.neonConfig, connectionString);
    const client = new neon.Pool({ connectionString, max: 2 });
    return { db: drizzleNeon({ client }), close: () => client.end().then(stop) };
  },
  async Vercel(url) {
    const stop = await mockNeon(vercelConfig, url);
    const client = vercel.createPool({ connectionString: onLocalhost(url), max: 2 });
    return { db: drizzleVercel({ client }), close: () => client.end().then(stop) };
  },
};

describeOn("Postgres", () => {
  let server: SqlServer;
  let admin: nodePostgres.Pool;
  beforeAll(async () => {
    const { url, drop } = await throwawayPostgres();
    admin = new nodePostgres.Pool({ connectionString: url });
    await admin.query("create table notes as select 1 as id; create table writes (id integer)");
    const sleeping =
      "select from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()";
    server = {
      url,
      notes,
      writes,
      slow,
      setting: sql`extract(epoch from current_setting('statement_timeout')::interval)`,
      countSlow: async () => (await admin.query(sleeping)).rows.length,
      takeWrites: async () =>
        (await admin.query("delete from writes returning id")).rows
          .map(({ id }) => id)
          .sort((a, b) => a - b),
    };
    return () => admin.end().then(drop);
  });
  const openPool = (options: nodePostgres.PoolConfig = {}) => {
    const client = new nodePostgres.Pool({ connectionString: server.url, ...options });
    onTestFinished(() => client.end());
    return drizzlePg({ client });
  };

  describe.each(Object.entries(drivers))("through %s", (_, open) =>
    driverSuite(() => server, open),
  );

  it("keeps every write beside a timeout on Vercel's default client", async () => {
    const stop = await mockNeon(vercelConfig, server.url);
    vi.stubEnv("POSTGRES_URL", onLocalhost(server.url));
    onTestFinished(() => vercel.sql.end().then(stop).then(vi.unstubAllEnvs).then());
    const db = drizzleVercel({ client: vercel.sql });
    const ids = Array.from({ length: 80 }, (_, id) => id);
    await Promise.all(
      ids.map(async (id) => {
        if (id % 8 === 0)
          await expect(query.where(slow).page(db, { timeoutMs: 50 })).rejects.toThrow(
            ListTimeoutError,
          );
        await db.insert(writes).values({ id });
      }),
    );
    expect([await server.takeWrites(), await server.countSlow()]).toEqual([ids, 0]);
  });

  it("leaves the setting of a connection and of a transaction as it was, and no listener", async () => {
    const db = openPool({ max: 1, statement_timeout: 45_000 });
    const read = (on: Pick<typeof db, "select">) => query.page(on, { timeoutMs: 20_000 });
    const setting = async (on: Pick<typeof db, "execute">) =>
      (await on.execute("show statement_timeout")).rows;
    await read(db);
    expect(await setting(db)).toEqual([{ statement_timeout: "45s" }]);
    await db.transaction(async (tx) => {
      await Promise.all([read(tx), read(tx)]);
      expect(await setting(tx)).toEqual([{ statement_timeout: "45s" }]);
    });
    const client = await db.$client.connect();
    onTestFinished(() => client.release());
    expect([client.listenerCount("error"), Object.hasOwn(client, "query")]).toEqual([0, false]);
  });

  it("keeps a stricter limit of the connection", async () => {
    const page = query
      .where(slow)
      .page(openPool({ statement_timeout: 200 }), { timeoutMs: 600_000 });
    await expect(page).rejects.toThrow(ListTimeoutError);
  });

  it("outlives a session that the server ends", async () => {
    const db = openPool({ max: 1 });
    const outcome = query
      .where(slow)
      .page(db, { timeoutMs: 20_000 })
      .catch((error) => error);
    await vi.waitFor(async () => expect(await server.countSlow()).toBe(1), 20_000);
    await admin.query(
      "select pg_terminate_backend(pid) from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()",
    );
    expect(await outcome).toMatchObject({ cause: { code: "57P01" } });
    expect(await query.count(db, { timeoutMs: 20_000 })).toBe(1);
  });

  it("limits a statement on the replica that withReplicas picks", async () => {
    const [primary, replica] = [openPool(), openPool()];
    const both = pg.withReplicas(primary, [replica]);
    const page = query.where(slow).page(Object(both).$replica ?? both, { timeoutMs: 100 });
    await expect(page).rejects.toThrow(ListTimeoutError);
    expect([primary.$client.totalCount, await server.countSlow()]).toEqual([0, 0]);
  });

  it("sends a single client and an unknown driver nothing but the statement, and stops waiting", async () => {
    const client = new nodePostgres.Client(server.url);
    await client.connect();
    onTestFinished(() => client.end());
    const sent = vi.spyOn(client, "query");
    const proxied = drizzleProxy((text, values) =>
      client.query({ text, values, rowMode: "array" }),
    );
    for (const db of [drizzlePg({ client }), proxied]) {
      const page = query.where(sql`pg_sleep(0.3)::text = ''`).page(db, { timeoutMs: 50 });
      await expect(page).rejects.toThrow(ListTimeoutError);
      expect(await query.count(db, { timeoutMs: 20_000 })).toBe(1);
    }
    expect(sent).toHaveBeenCalledTimes(4);
  });
});
