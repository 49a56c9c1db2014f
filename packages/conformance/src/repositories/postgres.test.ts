import { PGlite } from "@electric-sql/pglite";
import { defineList, field, type ListKey, repository } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { eq, sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import { drizzle as drizzlePostgresJs } from "drizzle-orm/postgres-js";
import { beforeAll, describe, expect, expectTypeOf, it } from "vitest";
import * as z from "zod";
import { isDrizzle1 } from "../backends/drizzle-version.js";
import { describeOn, throwawayPostgres } from "../engines/index.js";
import { accountList, repositorySuite, type Store } from "./suite.js";

const accounts = pg.pgSchema("bank").table("accounts", {
  id: pg.bigserial({ mode: "number" }).primaryKey(),
  org: pg.integer().notNull(),
  slug: pg.text().notNull(),
  name: pg.text(),
  balance: pg.numeric().notNull(),
  status: pg.text({ enum: ["open", "closed"] }).notNull(),
});
const source = drizzleSource(accountList, accounts);

async function storeOf(
  db: pg.PgDatabase<pg.PgQueryResultHKT>,
  close: Store["close"],
): Promise<Store> {
  await db.execute("create schema bank");
  // The ids are beyond what a number tells apart.
  await db.execute(`create table bank.accounts (org int, slug text, name text, balance numeric, status text,
    id bigint generated always as identity (start 9007199254740992) primary key)`);
  return {
    accounts: repository(source, db),
    ofOrg: (org) => sql`${accounts.org} = ${org} or ${accounts.org} = 99`,
    isOpen: eq(accounts.status, "open"),
    transaction: (work) => db.transaction((tx) => work(repository(source, tx))),
    clear: async () => db.delete(accounts),
    close,
  };
}

describeOn("PGlite", () =>
  repositorySuite(() => {
    const client = new PGlite();
    return storeOf(drizzlePglite(client), () => client.close());
  }),
);

describeOn("Postgres", () => {
  describe.each([
    ["pg", drizzle],
    ["postgres.js", drizzlePostgresJs],
  ] as const)("through %s", (_, connect) =>
    repositorySuite(async () => {
      const { url, drop } = await throwawayPostgres();
      const db = (connect as typeof drizzle)(url);
      return storeOf(db, () => db.$client.end().then(drop));
    }),
  );

  const readings = pg.pgTable(
    "readings",
    {
      device: pg.uuid().notNull(),
      at: pg.timestamp({ withTimezone: true }).notNull().defaultNow(),
      count: pg.integer("hits").notNull().default(0),
      secret: pg.text(),
    },
    (table) => [pg.primaryKey({ columns: [table.device, table.at] })],
  );
  const list = defineList({
    fields: { device: z.uuid(), at: z.date(), total: field(z.int(), { filter: false }) },
    key: ["device", "at"],
  });
  const readingSource = drizzleSource(list, readings, { columns: { total: readings.count } });
  const device = "0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d";
  let db: ReturnType<typeof drizzle<Record<string, never>>>;
  let empty: typeof db;

  beforeAll(async () => {
    const databases = [await throwawayPostgres(), await throwawayPostgres()] as const;
    [db, empty] = [drizzle(databases[0].url), drizzle(databases[1].url)];
    for (const each of [db, empty]) {
      await each.execute(`create table readings (device uuid, hits int default 0, secret text,
        at timestamptz default '2026-03-01 10:00:00.123456Z', primary key (device, at))`);
    }
    return async () => {
      await Promise.all([db.$client.end(), empty.$client.end()]);
      for (const { drop } of databases) await drop();
    };
  });

  it("takes the table's values and expressions, and a composite key with microseconds", async () => {
    const repo = repository(readingSource, db);
    const added = await repo.add({ device, secret: "x" });
    expect(added).toStrictEqual({ device, at: new Date("2026-03-01T10:00:00.123Z"), total: 0 });
    expect(await repo.update(added, { count: sql`${readings.count} + 2` })).toMatchObject({
      total: 2,
    });
    await expect(repo.get({ ...added, device: "7" })).rejects.toThrow('"device" expects a UUID');
    expect(await repo.exists({ device, at: "2026-03-01" as never })).toBe(false);

    await repo.add({ device, at: sql`'2026-03-01 10:00:00.123999Z'` });
    await expect(repo.delete(added)).rejects.toThrow("matches several rows");
    expect(await repo.query().count()).toBe(2);

    expectTypeOf<ListKey<typeof list>>().toEqualTypeOf<{
      readonly device: string;
      readonly at: Date;
    }>();
    expectTypeOf(added).toEqualTypeOf<{ device: string; at: Date; total: number }>();
    // @ts-expect-error: half a key
    expect(await repo.exists({ device })).toBe(false);
    // @ts-expect-error: values go by the table's names
    await expect(repo.update(added, { total: 1 })).rejects.toThrow();
    // @ts-expect-error: the device is required
    await expect(repo.add({ count: 1 })).rejects.toThrow();
  });

  it("reads a write back from the primary, while its replica lags", async () => {
    const repo = repository(readingSource, pg.withReplicas(db, [empty]));
    const added = await repo.add({ device, at: new Date(0) });
    expect(await repo.update(added, { count: 5 })).toMatchObject({ total: 5 });
    // Drizzle 1.0 reads from the primary too, unless it is asked for `$replica`.
    expect((await repo.getOrNull(added))?.total).toBe(isDrizzle1 ? 5 : undefined);
  });

  it("writes nothing once its signal is aborted", async () => {
    const repo = repository(readingSource, empty, { signal: AbortSignal.abort() });
    await expect(repo.add({ device })).rejects.toThrow("aborted");
    await expect(repo.query().count()).rejects.toThrow("aborted");
    expect(await empty.$count(readings)).toBe(0);
  });

  it("reads from an alias or a subquery, and says why it cannot write there", async () => {
    const keys = defineList({ fields: { device: z.uuid() }, key: "device" });
    const aliased = repository(drizzleSource(keys, pg.alias(readings, "r")), empty);
    const inner = repository(drizzleSource(keys, empty.select().from(readings).as("r")), empty);
    expect([await aliased.exists(device), await inner.exists(device)]).toEqual([false, false]);
    await expect(aliased.delete(device)).rejects.toThrow('Cannot write to "r"');
    // @ts-expect-error: a subquery takes no values
    await expect(inner.add({ device })).rejects.toThrow('Cannot write to "r"');
  });
});
