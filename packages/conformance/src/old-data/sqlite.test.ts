import { createClient } from "@libsql/client";
import { decimal, field, listQuery } from "@listwise/core";
import { sql } from "drizzle-orm";
import { drizzle as drizzleLibsql } from "drizzle-orm/libsql";
import { drizzle as drizzleSqlJs } from "drizzle-orm/sql-js";
import * as lite from "drizzle-orm/sqlite-core";
import initSqlJs from "sql.js";
import { beforeAll, describe, expect, it } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/index.js";
import { matchingIds, walkedIds } from "../storage/walks.js";
import { embeddedSuite } from "./embedded-suite.js";
import { bind, type Notes, oldSqlSuite, open } from "./sql-suite.js";

type Database = lite.BaseSQLiteDatabase<"sync" | "async", unknown>;

const id = () => lite.integer().primaryKey();
const json = () => lite.text({ mode: "json" });
const table = lite.sqliteTable("notes", {
  id: id(),
  meta: json(),
  tags: json(),
  size: lite.integer().notNull(),
});
const view = lite.sqliteView("sizes", { id: lite.integer(), size: lite.integer() }).existing();
const seconds = () => lite.integer({ mode: "timestamp" });

function suite(connect: () => Promise<Database & { $client?: { close(): void } }>): void {
  let db: Database;
  beforeAll(async () => {
    const opened = await connect();
    db = opened;
    await db.run("create table notes (id integer primary key, meta text, tags text, size integer)");
    await db.run("create view sizes as select id, size from notes");
    return () => opened.$client?.close();
  });

  const getNotes = (): Notes => ({
    db,
    table,
    view,
    run: (statement) => db.run(statement),
    text: (key) => sql`${table.meta} ->> ${key}`,
    convertsTimestamps: false,
  });
  oldSqlSuite(getNotes);
  embeddedSuite(getNotes);

  describe("stats", () => {
    async function statsOf(
      values: string[],
      value: lite.SQLiteColumnBuilderBase,
      schema: z.ZodType,
    ) {
      await given(values, value, schema);
      const source = bind(lite.sqliteTable("things", { id: id(), value }), {
        value: field(schema.nullable(), { stats: true as never }),
      });
      return Object(
        await listQuery(source, { stats: ["value"] } as object)
          .pluck("id" as never)
          .page(db),
      ).stats.value;
    }

    it("add decimals that are stored as floats exactly", async () => {
      const values = [
        "0.1",
        "0.2",
        "19.99",
        "-0.07",
        "1234567890123.45",
        "0.0000001",
        "9007199254740993",
      ];
      expect(await statsOf(values, lite.numeric(), decimal())).toMatchObject({
        min: "-0.07",
        sum: "9008433822631136.6700001",
      });
    });

    it.each([
      ["'n/a'", lite.integer(), z.int()],
      ["'1,5'", lite.text(), decimal()],
      ["1e30", lite.numeric(), decimal()],
      ["'soon'", lite.text(), z.date()],
      ["'2026-03-01'", seconds(), z.date()],
    ])("report %s", async (misfit, column, schema) => {
      await expect(statsOf(["null", misfit], column, schema)).rejects.toThrow(
        /^"value" does not fit/,
      );
    });
  });

  /** A table whose column `value` has no type, and so keeps each value as it is given. */
  async function given(values: string[], value: lite.SQLiteColumnBuilderBase, schema: z.ZodType) {
    await db.run("drop table if exists things");
    await db.run("create table things (id integer primary key, value)");
    await db.run(`insert into things values ${values.map((it, at) => `(${at + 1}, ${it})`)}`);
    const fields = { value: field(schema.nullable(), open as never) };
    return bind(lite.sqliteTable("things", { id: id(), value }), fields);
  }

  it.each([
    ["soon", seconds(), z.date()],
    ["2026-02-30 10:00:00", seconds(), z.date()],
    ["CURRENT_TIMESTAMP", lite.text(), z.date()],
    ["12:30", lite.text(), z.date()],
    ["1772359200", lite.text(), z.date()],
    ["", lite.integer(), z.int()],
    ["n/a", lite.real(), z.number()],
    ["n/a", lite.blob({ mode: "bigint" }), z.int()],
    ["n/a", lite.integer(), z.bigint()],
    ["1,50", lite.text(), decimal()],
    ["maybe", lite.integer({ mode: "boolean" }), z.boolean()],
  ])("makes up no value for the text %j, case %#", async (text, column, schema) => {
    const source = await given([`'${text}'`], column, schema);
    await expect(listQuery(source).page(db)).rejects.toThrow(
      `"value" does not fit the contract: a row holds the string "${text}". Store it as`,
    );
  });

  it("reads what current_timestamp wrote into a column of seconds, and will not walk by it", async () => {
    const source = await given(["'2026-03-01 10:00:00'", "10", "20"], seconds(), z.date());
    expect(await listQuery(source).first(db)).toEqual({
      id: 1,
      value: new Date("2026-03-01T10:00Z"),
    });
    await expect(walkedIds(source, db, "value")).rejects.toThrow(
      /"2026-03-01 10:00:00". .* seconds since 1970/,
    );
  });

  it.each([
    [["1", "'5'", "9"], lite.integer(), z.int(), 'the string "5"'],
    [["'1'", "5", "7"], lite.text(), z.string(), "the number 5"],
    [["1", "2", "2"], lite.integer({ mode: "boolean" }), z.boolean(), "the number 2"],
    [["'1'", "'1e3'", "'9'"], lite.text(), decimal(), 'the string "1e3"'],
  ])("reports %j in a sort", async (values, column, schema, description) => {
    await expect(walkedIds(await given(values, column, schema), db, "value")).rejects.toThrow(
      description,
    );
  });

  it("takes text that is no JSON for no array", async () => {
    await db.run("delete from notes");
    await db.run(`insert into notes (id, tags) values (1, 'a,b'), (2, ' ["a"]')`);
    const source = bind(table, { tags: field(z.array(z.string()).nullable(), { filter: true }) });
    expect(await matchingIds(source, db, { tags: { hasAny: ["a"] } })).toEqual([2]);
    expect(await matchingIds(source, db, { tags: { isNull: true } })).toEqual([1]);
  });
}

describeOn("libsql", () =>
  suite(async () => drizzleLibsql({ client: createClient({ url: ":memory:" }) })),
);
describeOn("sql.js", () => suite(async () => drizzleSqlJs(new (await initSqlJs()).Database())));
