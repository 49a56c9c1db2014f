import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createClient } from "@libsql/client";
import { decimal, defineList, field, listQuery, many, one } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { eq, max, sql } from "drizzle-orm";
import { drizzle as drizzleLibsql } from "drizzle-orm/libsql";
import { drizzle as drizzleSqlJs } from "drizzle-orm/sql-js";
import * as lite from "drizzle-orm/sqlite-core";
import initSqlJs from "sql.js";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/index.js";
import { expectTrueBuckets, matchingIds, walkedIds } from "./walks.js";

const instant = lite.customType<{ data: Date; driverData: string }>({
  dataType: () => "datetime",
  toDriver: (date) => date.toISOString(),
  fromDriver: (text) => new Date(text),
});

const events = lite.sqliteTable("events", {
  id: lite.integer().primaryKey(),
  seconds: lite.integer({ mode: "timestamp" }).notNull(),
  written: lite.text().notNull(),
  price: lite.numeric().notNull(),
  name: lite.text().notNull(),
  nextId: lite.integer(),
  customAt: instant().notNull(),
  size: lite.blob({ mode: "bigint" }).notNull(),
});
// A user's rights come by way of two junction tables, and two roles grant the same one.
const rights = lite.sqliteTable("rights", { name: lite.text().primaryKey() });
const roles = lite.sqliteTable("roles", {
  id: lite.integer().primaryKey(),
  eventId: lite.integer().references(() => events.id),
});
const grants = lite.sqliteTable("grants", {
  role: lite.integer(),
  name: lite.text().references(() => rights.name),
});

const setUp = [
  "create table events (id integer, seconds integer, written text, price numeric, name text collate nocase, nextId integer)",
  `insert into events values
    (1, 11, '2026-03-01 10:00:00', '0.0000001', 'b', 2),
    (2, 10, '2026-03-01T11:00:00.5+02:00', '9007199254740993', 'B', 3),
    (3, 10, '2026-03-01T09:30:00.000Z', '19.99', 'a', null)`,
  "alter table events add customAt datetime",
  "alter table events add size blob",
  "update events set customAt = strftime('%Y-%m-%dT%H:%M:%fZ', written), size = cast(cast(id + 8 as text) as blob)",
  "create table rights (name text)",
  "create table roles (id integer, eventId integer)",
  "create table grants (role integer, name text)",
  "insert into rights values ('write'), ('read')",
  "insert into roles values (9007199254740992, 1), (9007199254740993, 1), (7, 2)",
  "insert into grants values (9007199254740992, 'read'), (9007199254740993, 'read'), (9007199254740993, 'write')",
];

const open = { filter: true, sort: true, group: true } as const;
const list = defineList({
  fields: {
    id: z.int(),
    seconds: field(z.date(), open),
    latest: field(z.date(), open),
    written: field(z.date(), open),
    customAt: field(z.date(), open),
    size: field(z.int(), open),
    price: field(decimal(), open),
    name: field(z.string(), open),
    next: one({ name: field(z.string(), open) }, { nullable: true }),
    rights: many({ name: z.string() }),
    roles: many({ id: z.bigint() }),
  },
  key: "id",
  pagination: "cursor",
});
const next = lite.alias(events, "next");
const source = drizzleSource(list, events, {
  columns: { latest: sql`select ${max(events.seconds)} from ${events}`.mapWith(events.seconds) },
  relations: {
    next: { table: next, on: [events.nextId, next.id] },
    rights: { table: rights, through: [roles, { table: grants, on: [roles.id, grants.role] }] },
    roles,
  },
});

type Database = lite.BaseSQLiteDatabase<"sync" | "async", unknown>;

function storageSuite(open: () => Promise<{ db: Database; close(): void }>): () => Database {
  let db: Database;
  beforeAll(async () => {
    const opened = await open();
    db = opened.db;
    for (const statement of setUp) await db.run(statement);
    return opened.close;
  });

  it.each([
    ["seconds", [2, 3, 1]],
    ["written", [2, 3, 1]],
    ["customAt", [2, 3, 1]],
    ["size", [1, 2, 3]],
    ["price", [1, 3, 2]],
    ["name", [3, 1, 2]],
    ["next.name", [2, 1, 3]],
  ])("walks by %s", async (key, expected) => {
    expect(await walkedIds(source, db, key)).toEqual(expected);
  });

  it("makes buckets that agree with the filters, in each type of column", () =>
    expectTrueBuckets(source, db));

  it("compares whole seconds with the milliseconds between them", async () => {
    expect(await matchingIds(source, db, { seconds: new Date(10_000) })).toEqual([2, 3]);
    expect(await matchingIds(source, db, { seconds: { gte: new Date(10_500) } })).toEqual([1]);
    expect(await matchingIds(source, db, { seconds: { lt: new Date(10_500) } })).toEqual([2, 3]);
  });

  it("returns each mode as its field's type, and a row that two ways lead to once", async () => {
    const [first, second] = await listQuery(source).all(db);
    expect(first).toStrictEqual({
      ...{
        id: 1,
        seconds: new Date(11_000),
        latest: new Date(11_000),
        written: new Date("2026-03-01T10:00Z"),
      },
      ...{
        customAt: new Date("2026-03-01T10:00Z"),
        size: 9,
        price: "0.0000001",
        name: "b",
        next: { name: "B" },
      },
      rights: [{ name: "read" }, { name: "write" }],
      roles: [{ id: 2n ** 53n }, { id: 2n ** 53n + 1n }],
    });
    expect(second).toMatchObject({ price: "9007199254740993", rights: [] });
    expect(await matchingIds(source, db, { price: "19.990", rights: { none: {} } })).toEqual([3]);
  });

  it("gives a row that two ways lead to one place under a many's limit", async () => {
    const fields = { id: z.int(), rights: many({ name: z.string() }, { limit: 2 }) };
    const through = [roles, { table: grants, on: [roles.id, grants.role] }] as const;
    const limited = drizzleSource(defineList({ fields, key: "id" }), events, {
      relations: { rights: { table: rights, through } },
    });
    expect(await listQuery(limited).pluck("rights.name").first(db)).toEqual(["read", "write"]);
  });

  it("limits a many whose table has no key, by all of its fields whichever are selected", async () => {
    const granted = many(
      { name: z.string().nullable(), role: z.bigint().nullable() },
      { limit: 1 },
    );
    const limited = drizzleSource(
      defineList({ fields: { id: z.bigint(), granted }, key: "id" }),
      roles,
      {
        relations: { granted: { table: grants, on: [roles.id, grants.role] } },
      },
    );
    expect(await listQuery(limited).pluck("granted.name").all(db)).toEqual([
      [],
      ["read"],
      ["read"],
    ]);
    expect(await listQuery(limited).pluck("granted.role").all(db)).toEqual([
      [],
      [2n ** 53n],
      [2n ** 53n + 1n],
    ]);
  });

  it("reads all of more rows than one batch holds, each with its related rows", async () => {
    const numbers = lite.sqliteView("numbers", { id: lite.integer().notNull() }).existing();
    await db.run(`create view numbers as
      with recursive n(id) as (select 1 union all select id + 1 from n where id < 10500) select id from n`);
    const fields = { id: z.int(), same: many({ id: z.int() }) };
    const numberSource = drizzleSource(defineList({ fields, key: "id" }), numbers, {
      relations: { same: { table: numbers, on: [numbers.id, numbers.id] } },
    });
    expect(await listQuery(numberSource).all(db)).toEqual(
      Array.from({ length: 10_500 }, (_, index) => ({ id: index + 1, same: [{ id: index + 1 }] })),
    );
  });

  it("gives a related row once when a composite key matches it in two batches", async () => {
    const columns = {
      id: lite.integer().notNull(),
      x: lite.integer().notNull(),
      y: lite.integer().notNull(),
    };
    const cells = lite.sqliteView("cells", columns).existing();
    await db.run(`create view cells as
      with recursive n(id) as (select 0 union all select id + 1 from n where id < 5199)
      select id, id / 70 as x, id % 70 as y from n`);
    const fields = { id: z.int(), same: many({ id: z.int() }) };
    const cellSource = drizzleSource(defineList({ fields, key: "id" }), cells, {
      relations: {
        same: {
          table: cells,
          on: [
            [cells.x, cells.x],
            [cells.y, cells.y],
          ],
        },
      },
    });
    expect(await listQuery(cellSource).all(db)).toEqual(
      Array.from({ length: 5200 }, (_, id) => ({ id, same: [{ id }] })),
    );
  });

  return () => db;
}

describeOn("libsql", () => {
  const db = storageSuite(async () => {
    // In a file, since a transaction takes the client's connection and a database in memory with it.
    const folder = mkdtempSync(join(tmpdir(), "listwise-"));
    const client = createClient({ url: `file:${join(folder, "test.db")}` });
    const close = () => {
      client.close();
      rmSync(folder, { recursive: true });
    };
    return { db: drizzleLibsql({ client }), close };
  });

  it("sees what its transaction sees", async () => {
    const attempt = db().transaction(async (tx) => {
      await tx.delete(events).where(eq(events.id, 1));
      throw await listQuery(source).count(tx);
    });
    await expect(attempt).rejects.toBe(2);
  });
});

describeOn("sql.js", () => {
  const db = storageSuite(async () => {
    const client = new (await initSqlJs()).Database();
    return { db: drizzleSqlJs(client), close: () => client.close() };
  });

  it("sees what a transaction on its connection sees", async () => {
    db().run("begin");
    db().delete(events).where(eq(events.id, 1)).run();
    expect(
      await listQuery(source)
        .count(db())
        .finally(() => db().run("rollback")),
    ).toBe(2);
  });
});
