import { PGlite } from "@electric-sql/pglite";
import { createClient } from "@libsql/client";
import { defineList, field, listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { sql } from "drizzle-orm";
import { drizzle as drizzleLibsql } from "drizzle-orm/libsql";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import * as lite from "drizzle-orm/sqlite-core";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/index.js";

const list = defineList({
  fields: { id: z.int(), fullName: field(z.string().nullable(), { search: true }) },
  key: "id",
});
// The columns have the names that the search of SQLite uses for its own.
const setup = `create table people (id integer primary key, t text, map text);
  insert into people values (1, 'José', 'Núñez'), (2, 'Jose', 'Nunez'), (3, 'Núñez', 'José'), (4, null, null)`;
const columns = { fullName: sql`t || ${" "} || map` };
const input = { search: '"jose nunez"' };

describeOn("PGlite", () =>
  it("searches a computed field", async () => {
    const client = new PGlite();
    onTestFinished(() => client.close());
    await client.exec(setup);
    const source = drizzleSource(list, pg.pgTable("people", { id: pg.integer().primaryKey() }), {
      columns,
    });
    expect(await listQuery(source, input).pluck("id").all(drizzlePglite({ client }))).toEqual([
      1, 2,
    ]);
  }),
);

describeOn("libsql", () =>
  it.each(["off", "on"])(
    "searches a computed field, with case_sensitive_like %s",
    async (setting) => {
      const client = createClient({ url: ":memory:" });
      onTestFinished(() => client.close());
      await client.executeMultiple(`${setup}; pragma case_sensitive_like = ${setting}`);
      const source = drizzleSource(
        list,
        lite.sqliteTable("people", { id: lite.integer().primaryKey() }),
        { columns },
      );
      const find = (search: string) =>
        listQuery(source, { search }).pluck("id").all(drizzleLibsql({ client }));
      expect([await find(input.search), await find("jose")]).toEqual([
        [1, 2],
        [1, 2, 3],
      ]);
    },
  ),
);
