import { field, listQuery } from "@listwise/core";
import { sql } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import { drizzle, type MySql2Database } from "drizzle-orm/mysql2";
import { createPool } from "mysql2/promise";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn, mysqlEngines, throwawayMysql } from "../engines/index.js";
import { walkedIds } from "../storage/walks.js";
import { embeddedSuite } from "./embedded-suite.js";
import { bind, type Notes, oldSqlSuite, open } from "./sql-suite.js";

const id = () => my.int().primaryKey();
const table = my.mysqlTable("notes", {
  id: id(),
  meta: my.json(),
  tags: my.json(),
  size: my.int().notNull(),
});
const view = my.mysqlView("sizes", { id: my.int(), size: my.int() }).existing();

describeOn(mysqlEngines, (server) => {
  let db: MySql2Database;
  beforeAll(async () => {
    const { url, drop } = await throwawayMysql(server);
    const client = createPool({ uri: url, connectionLimit: 1 });
    db = drizzle({ client });
    // As old servers had it: zero dates and the empty member of an enum are let in.
    await db.execute("set sql_mode = ''");
    await db.execute("create table notes (id int primary key, meta json, tags json, size int)");
    await db.execute("create view sizes as select id, size from notes");
    return () => client.end().then(drop);
  });

  const getNotes = (): Notes => ({
    db,
    table,
    view,
    run: (statement) => db.execute(statement),
    text: (key) => sql`json_unquote(json_extract(${table.meta}, ${`$.${key}`}))`,
    convertsTimestamps: true,
    refusesHugeNumbers: server === "MySQL",
  });
  oldSqlSuite(getNotes);
  embeddedSuite(getNotes);

  it("counts a chosen value as the collation compares it", async () => {
    await given(
      "varchar(9) collate utf8mb4_general_ci",
      ["'red'", "'red'"],
      my.text(),
      z.string().nullable(),
    );
    const value = field(z.string().nullable(), { filter: true, facet: true });
    const source = bind(my.mysqlTable("things", { id: id(), value: my.text() }), { value });
    const input = { filter: { value: { in: ["RED", "blue"] } }, facets: ["value"] };
    expect(await listQuery(source, input as object).page(db)).toMatchObject({
      facets: {
        value: [
          { value: "red", count: 2 },
          { value: "RED", count: 2 },
          { value: "blue", count: 0 },
        ],
      },
    });
  });

  /** A table whose column `value` has this type and these values. */
  async function given(
    type: string,
    values: string[],
    value: my.MySqlColumnBuilderBase,
    schema: z.ZodType,
  ) {
    await db.execute("drop table if exists things");
    await db.execute(`create table things (id int primary key, value ${type})`);
    await db.execute(`insert into things values ${values.map((it, at) => `(${at + 1}, ${it})`)}`);
    return bind(my.mysqlTable("things", { id: id(), value }), {
      value: field(schema, open as never),
    });
  }

  it.each([
    ["at the end", "'low', 'high', 'top'", "'top'", "value"],
    ["at the start", "'none', 'low', 'high'", "'none'", "-value"],
    ["in between", "'low', 'mid', 'high'", "'mid'", "value"],
    ["that is empty", "'low', 'high'", "'invalid'", "-value"],
    ["out of order", "'high', 'low'", "'low'", "value"],
  ])(
    "reports a member of an enum %s, which Drizzle does not have there",
    async (_, members, odd, key) => {
      const known = ["low", "high"] as const;
      const values = ["'low'", odd, "'high'", "'low'", "'high'"];
      const source = await given(
        `enum(${members})`,
        values,
        my.mysqlEnum(known).notNull(),
        z.enum(known),
      );
      await expect(walkedIds(source, db, key)).rejects.toThrow(
        /^"value" .* the string "\w*". .* all the members/,
      );
    },
  );

  it("walks an enum whose unknown member no row has, and its nulls", async () => {
    const known = ["low", "high"] as const;
    const values = ["'high'", "null", "'low'"];
    const source = await given(
      "enum('low', 'high', 'top')",
      values,
      my.mysqlEnum(known),
      z.enum(known).nullable(),
    );
    expect(await walkedIds(source, db, "value")).toEqual([3, 1, 2]);
  });

  it("names a member that only the contract lacks, where a page ends in it", async () => {
    const column = my.mysqlEnum(["low", "mid", "high"]).notNull();
    const source = await given(
      "enum('low', 'mid', 'high')",
      ["'low'", "'mid'", "'high'"],
      column,
      z.enum(["low", "high"]),
    );
    await expect(walkedIds(source, db, "value")).rejects.toThrow(
      /^"value" .* "mid". Add that member/,
    );
    expect(await listQuery(source).all(db)).toHaveLength(3);
  });

  it("reports a boolean that is 2", async () => {
    const source = await given("boolean", ["1", "2", "2"], my.boolean().notNull(), z.boolean());
    await expect(walkedIds(source, db, "value")).rejects.toThrow(/^"value" .* the number 2/);
  });

  it.each(["0000-00-00 00:00:00", "2026-03-00 00:00:00"])("makes no date of %s", async (text) => {
    const source = await given("datetime", [`'${text}'`], my.datetime().notNull(), z.date());
    await expect(listQuery(source).page(db)).rejects.toThrow(`the string "${text}"`);
  });

  it("takes a zero date for null after the cure that the error gives", async () => {
    const values = ["'0000-00-00'", "'2026-03-01'"];
    const source = await given("datetime", values, my.datetime().notNull(), z.date());
    await expect(listQuery(source).page(db)).rejects.toThrow("nullif(column, 0)");
    const things = my.mysqlTable("things", { id: id(), value: my.datetime().notNull() });
    const columns = { value: sql`nullif(${things.value}, 0)` };
    const cured = bind(things, { value: field(z.date().nullable(), open) }, { columns });
    expect(await walkedIds(cured, db, "value")).toEqual([2, 1]);
    expect(await listQuery(cured).all(db)).toMatchObject([
      { value: null },
      { value: new Date("2026-03-01") },
    ]);
  });

  it("gives a FLOAT the same in its row, its facet and its stats", async () => {
    await given("float", ["1.1", "2.2"], my.float(), z.number().nullable());
    const value = field(z.number().nullable(), { filter: true, facet: true, stats: true });
    const source = bind(my.mysqlTable("things", { id: id(), value: my.float() }), { value });
    for (const filter of [{}, { value: { gte: 1.1 } }]) {
      const input = { filter, facets: ["value"], stats: ["value"] };
      expect(await listQuery(source, input as object).page(db)).toMatchObject({
        items: [{ value: 1.1 }, { value: 2.2 }],
        facets: { value: [{ value: 1.1 }, { value: 2.2 }] },
        stats: { value: { min: 1.1, max: 2.2, sum: 1.1 + 2.2 } },
      });
    }
  });

  it("walks texts that differ only after 5,000 characters", async () => {
    const values = ["c", "a", "b"].map((end) => `concat(repeat('x', 5000), '${end}')`);
    const source = await given("text", [...values, "'y'", "'a'"], my.text().notNull(), z.string());
    expect(await walkedIds(source, db, "value")).toEqual([5, 1, 2, 3, 4]);
  });
});
