import { defineList, listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import * as lite from "drizzle-orm/sqlite-core";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/describe-on.js";
import { size } from "./events.js";
import { openSqliteEvents } from "./sqlite-store.js";
import { estimateSuite } from "./suite.js";

describeOn("libsql", () => {
  estimateSuite(openSqliteEvents);

  it("counts a view and a table without rowid exactly", async () => {
    const { db, run, close } = await openSqliteEvents();
    onTestFinished(close);
    await run(`create view recent as select id from events;
      create table copies (id integer primary key) without rowid; insert into copies select id from events`);
    const list = defineList({ fields: { id: z.int() }, key: "id", estimate: true });

    for (const name of ["recent", "copies"]) {
      const page = await listQuery(
        drizzleSource(list, lite.sqliteTable(name, { id: lite.integer().primaryKey() })),
      ).page(db);
      expect([page.total, page.totalMargin], name).toEqual([size, undefined]);
    }
  });
});
