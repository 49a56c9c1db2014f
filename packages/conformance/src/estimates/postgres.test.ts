import { defineList, field, listQuery, one } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { eq, inArray } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { Pool } from "pg";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/describe-on.js";
import type { Engine } from "../engines/names.js";
import { throwawayPostgres } from "../engines/throwaway.js";
import { examinedRows } from "../plans/postgres-plans.js";
import type { Keyed } from "./events.js";
import { events, keyEvents, size } from "./events.js";
import { fillSqlStore, hasUuids, listColumns } from "./sql-store.js";
import { estimateSuite, expectHonestMargins, queryOf } from "./suite.js";

// In a schema, by which Drizzle then qualifies each column.
const logs = pg.pgSchema("logs");
const columns = (id: pg.PgColumnBuilderBase) => ({
  id,
  n: pg.integer().notNull(),
  org: pg.integer().notNull(),
  level: pg.text().notNull(),
  batch: pg.integer().notNull(),
  visitor: pg.integer().notNull(),
  at: pg.timestamp({ withTimezone: true }).notNull(),
});

async function open(rows: readonly Keyed[], { layout = "", engine = "Postgres" as Engine } = {}) {
  const { url, drop } = await throwawayPostgres(engine);
  const logged: [string, unknown[]][] = [];
  const db = drizzle(url, { logger: { logQuery: (...query) => logged.push(query) } });
  const run = (statement: string) => db.$client.query(statement);
  const table = logs.table(
    "Events",
    columns(hasUuids(rows) ? pg.uuid().primaryKey() : pg.bigint({ mode: "number" }).primaryKey()),
  );
  const name = 'logs."Events"';
  const definition = listColumns(hasUuids(rows) ? "uuid" : "bigint", "timestamptz");
  await run(
    `create schema logs; create table ${name} (${definition}) ${layout || "with (autovacuum_enabled = off)"}`,
  );

  // The rows that the keying has left out are deleted, and leave their blocks empty.
  const kept = new Set(rows.map(({ n }) => n));
  const all =
    rows.length === size
      ? rows
      : events.map((it) => ({ ...it, id: kept.has(it.n) ? it.n + 1 : -1 - it.n }));
  const writeDate = (date: Date) => `'${date.toISOString()}'`;
  const store = await fillSqlStore(all, {
    db,
    table,
    name,
    writeDate,
    run,
    close: () => db.$client.end().then(drop),
  });
  if (all !== rows)
    await run(`delete from ${name} where id < 0`).then(() => run(`vacuum analyze ${name}`));
  await run(`create index on ${name} (id)`);
  return { ...store, db, table, url, run, logged };
}

async function openSerial(options?: Parameters<typeof open>[1]) {
  const rows = keyEvents("serial keys");
  const store = await open(rows, options);
  onTestFinished(store.close);
  return { rows, store };
}

// But for the one that was half deleted, no table is ever analysed.
describeOn("Postgres", () => {
  estimateSuite(open);

  it("has honest margins on a table whose partitions differ in size", {
    timeout: 300_000,
  }, async () => {
    const ends = ["minvalue", 3_000, 150_000, "maxvalue"];
    const parts = ends
      .slice(1)
      .map(
        (end, at) =>
          `create table logs.part${at} partition of logs."Events" for values from (${ends[at]}) to (${end})`,
      );
    const { rows, store } = await openSerial({
      layout: `partition by range (n); ${parts.join(";")}`,
    });

    await expectHonestMargins(store, rows);
  });

  it("sees only what row-level security shows, and reads a small share of the rows", {
    timeout: 300_000,
  }, async () => {
    const { rows, store } = await openSerial();
    await store.run(`alter table logs."Events" enable row level security;
      create policy own on logs."Events" using (org < current_setting('app.below')::int);
      create index on logs."Events" (level); analyze logs."Events"`);
    const below = (org: number) => {
      const pool = new Pool({
        connectionString: store.url,
        options: `-c role=pg_read_all_data -c app.below=${org}`,
      });
      onTestFinished(() => pool.end());
      return { ...store, db: drizzle(pool) };
    };

    await expectHonestMargins(
      below(7),
      rows.filter(({ org }) => org < 7),
    );
    const small = below(1);
    const { total, totalMargin } = await queryOf(small, rows, {}).page(small.db);
    expect([total, totalMargin]).toEqual([rows.filter(({ org }) => org < 1).length, undefined]);

    // With an index on the filtered column, which the planner must not use for each range.
    store.logged.length = 0;
    await queryOf(store, rows, { filter: { level: "debug" } }).page(store.db);
    expect(await examinedRows(store.db.$client, store.logged)).toBeLessThan(size / 3);
  });

  it("samples through relations and under a scope with a subquery, and counts a view exactly", async () => {
    const { store } = await openSerial();
    const { db, table } = store;
    const orgs = pg.pgTable("orgs", {
      id: pg.integer().primaryKey(),
      name: pg.text().notNull(),
      tags: pg.text().array().notNull(),
    });
    await store.run(`create table orgs as select id, 'org ' || id % 2 as name, array['all'] as tags from generate_series(0, 10) id;
      create view recent as select * from logs."Events"`);
    const org = one({
      name: field(z.string(), { facet: true, search: true }),
      tags: field(z.array(z.string()), { facet: true }),
    });
    const list = defineList({ fields: { id: z.int(), org }, key: "id", estimate: true });
    const source = drizzleSource(list, table, {
      columns: { id: table.n },
      relations: { org: { table: orgs, on: [table.org, orgs.id] } },
    });

    const scope = inArray(
      table.org,
      db.select({ id: orgs.id }).from(orgs).where(eq(orgs.id, table.org)),
    );
    const { facets } = await listQuery(source, { search: "1", facets: ["org.name", "org.tags"] })
      .where(scope)
      .page(db);
    const [name, tag] = [facets?.["org.name"]?.[0], facets?.["org.tags"]?.[0]];
    expect([name?.value, tag?.count, tag?.margin]).toEqual(["org 1", name?.count, name?.margin]);
    expect(Math.abs(Number(name?.count) - events.filter((it) => it.org % 2).length)).toBeLessThan(
      2 * Number(name?.margin),
    );

    // Drizzle takes it for a table.
    const view = pg.pgTable("recent", { id: pg.integer().primaryKey() });
    const plain = defineList({ fields: { id: z.int() }, key: "id", estimate: true });
    const page = await listQuery(drizzleSource(plain, view)).page(db);
    expect([page.total, page.totalMargin]).toEqual([size, undefined]);
  });
});

describeOn("the oldest Postgres", () =>
  it("counts exactly, since it cannot read a range of blocks", async () => {
    const { rows, store } = await openSerial({ engine: "the oldest Postgres" });
    const { total, totalMargin } = await queryOf(store, rows, {}).page(store.db);

    expect([total, totalMargin]).toEqual([size, undefined]);
  }),
);
