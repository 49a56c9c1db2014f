import { decimal, defineList, field, listQuery, many } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { eq, sql } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import { drizzle, type MySql2Database } from "drizzle-orm/mysql2";
import { createPool } from "mysql2/promise";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn, mysqlEngines, throwawayMysql } from "../engines/index.js";
import { expectTrueBuckets, matchingIds, walkedIds } from "./walks.js";

const binaryUuid = my.customType<{ data: string; driverData: Buffer }>({
  dataType: () => "binary(16)",
  toDriver: (uuid) => Buffer.from(uuid.replaceAll("-", ""), "hex"),
  fromDriver: (bytes) => bytes.toString("hex").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
});

const events = my.mysqlTable("events", {
  id: my.int().primaryKey(),
  code: my.varchar({ length: 9 }).notNull().unique(),
  at: my.datetime({ fsp: 6, mode: "string" }).notNull(),
  stamp: my.timestamp({ fsp: 6 }).notNull(),
  on: my.date().notNull(),
  ratio: my.float().notNull(),
  fine: my.decimal({ precision: 30, scale: 25, mode: "number" }).notNull(),
  level: my.mysqlEnum(["low", "mid", "high"]).notNull(),
  name: my.text().notNull(),
  token: binaryUuid().notNull(),
});
const votes = my.mysqlTable("votes", {
  id: my.bigint({ mode: "bigint" }).primaryKey(),
  code: my.varchar({ length: 9 }).references(() => events.code),
});

const token = (digit: number) => `${digit}0000000-0000-4000-8000-0000000000ff`;
const bytes = (digit: number) => `x'${token(digit).replaceAll("-", "")}'`;
const setUp = [
  `create table events (id int, code varchar(9), at datetime(6), stamp timestamp(6) null, \`on\` date,
    ratio float, fine decimal(30, 25), level enum('low', 'mid', 'high'), name text, token binary(16))`,
  `insert into events values
    (1, 'a', '2026-03-01 10:00:00.1239', at, '2026-03-02', 0.1234568, 0.10000000000000000002, 'high', 'École', ${bytes(3)}),
    (2, 'b', '2026-03-01 10:00:00.1231', at, '2026-03-01', 0.1234567, 0.10000000000000000001, 'low', 'ecole', ${bytes(1)}),
    (3, 'c', '2026-03-01 10:00:00.1235', at, '2026-03-01', 0.1, 0.1, 'mid', 'ECOLE', ${bytes(2)})`,
  "create table votes (id bigint, code varchar(9))",
  "insert into votes values (9007199254740992, 'a'), (9007199254740993, 'A')",
];

const open = { filter: true, sort: true, group: true } as const;
const list = defineList({
  fields: {
    id: z.int(),
    at: field(z.date(), open),
    stamp: field(z.date(), open),
    on: field(z.iso.date(), open),
    ratio: field(z.number(), open),
    fine: field(z.number(), open),
    level: field(z.enum(["high", "low", "mid"]), open),
    sameLevel: field(z.enum(["high", "low", "mid"]), open),
    name: field(z.string(), { ...open, search: true }),
    token: field(z.uuid(), open),
    third: field(z.number(), open),
    exactThird: field(decimal(), open),
    votes: many({ id: z.bigint() }),
  },
  key: "id",
  pagination: "cursor",
});
const third = sql`(${events.id} mod 2 + 1) / 3`;
const source = drizzleSource(list, events, {
  columns: { third, exactThird: third, sameLevel: sql`${events.level}` },
  relations: { votes },
});

// The tables have the server's default collation, which ignores case and accents.
describeOn(mysqlEngines, (server) => {
  let db: MySql2Database;
  beforeAll(async () => {
    const { url, drop } = await throwawayMysql(server);
    const client = createPool(url);
    db = drizzle({ client });
    for (const statement of setUp) await db.execute(statement);
    return () => client.end().then(drop);
  });

  it.each([
    ["at", [2, 3, 1]],
    ["-stamp", [1, 3, 2]],
    ["on", [2, 3, 1]],
    ["ratio", [3, 2, 1]],
    ["fine", [3, 2, 1]],
    ["level", [2, 3, 1]],
    ["-level", [1, 3, 2]],
    ["sameLevel", [1, 2, 3]],
    ["name", [1, 2, 3]],
    ["token", [2, 3, 1]],
    ["third", [2, 1, 3]],
    ["-exactThird", [3, 1, 2]],
  ])("walks by %s in the database's own order and precision", async (key, expected) => {
    expect(await walkedIds(source, db, key)).toEqual(expected);
  });

  it("matches text whatever the collation, and leaves eq to it", async () => {
    expect(await matchingIds(source, db, { name: { icontains: "école" } })).toEqual([1]);
    expect(await matchingIds(source, db, { name: { ieq: "Ecole" } })).toEqual([2, 3]);
    expect(await matchingIds(source, db, { name: { startsWith: "ec" } })).toEqual([2]);
    expect(await matchingIds(source, db, { name: "ecole" })).toEqual([1, 2, 3]);
  });

  it("filters a float, a custom type, and a TIMESTAMP by days that it cannot hold", async () => {
    expect(await matchingIds(source, db, { ratio: { in: [0.1, 1e300] } })).toEqual([3]);
    expect(await matchingIds(source, db, { token: token(2) })).toEqual([3]);
    const stamp = { gte: "0001-01-01", lte: "9999-12-31" };
    expect(await matchingIds(source, db, { stamp, on: "2026-03-02" })).toEqual([1]);
  });

  it("returns each mode as its field's type, and the related rows that the collation joins", async () => {
    expect(await listQuery(source).first(db)).toMatchObject({
      at: new Date("2026-03-01T10:00:00.123Z"),
      on: "2026-03-02",
      token: token(3),
      votes: [{ id: 2n ** 53n }, { id: 2n ** 53n + 1n }],
    });
  });

  it("makes buckets that agree with the filters, in each type of column", () =>
    expectTrueBuckets(source, db));

  it("splits by one value for all the spellings that the collation takes as equal", async () => {
    const { groups } = await listQuery(source, {
      groups: [{ path: "level", sort: "value", split: "name" }],
    }).page(db);
    expect(groups.level).toMatchObject(
      ["low", "mid", "high"].map((value) => ({ value, split: [{ count: 1 }] })),
    );
  });

  it("sees what its transaction sees", async () => {
    const attempt = db.transaction(async (tx) => {
      await tx.delete(events).where(eq(events.id, 1));
      throw [await listQuery(source).count(tx), await listQuery(source).first(tx)];
    });
    await expect(attempt).rejects.toMatchObject([2, { id: 2 }]);
  });
});
