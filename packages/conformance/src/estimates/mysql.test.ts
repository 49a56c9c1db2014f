import { defineList, listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import * as my from "drizzle-orm/mysql-core";
import { drizzle } from "drizzle-orm/mysql2";
import { createPool } from "mysql2/promise";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/describe-on.js";
import type { Engine } from "../engines/names.js";
import { throwawayMysql } from "../engines/throwaway.js";
import type { Keyed } from "./events.js";
import { keyEvents, size } from "./events.js";
import { fillSqlStore, hasUuids, listColumns } from "./sql-store.js";
import { estimateSuite, queryOf } from "./suite.js";

async function open(engine: Engine, rows: readonly Keyed[]) {
  const { url, drop } = await throwawayMysql(engine);
  const client = createPool({ uri: url });
  const run = (statement: string) => client.query(statement);
  const table = my.mysqlTable("events", {
    id: hasUuids(rows)
      ? my.char({ length: 36 }).primaryKey()
      : my.bigint({ mode: "number" }).primaryKey(),
    n: my.int().notNull(),
    org: my.int().notNull(),
    level: my.varchar({ length: 8 }).notNull(),
    batch: my.int().notNull(),
    visitor: my.int().notNull(),
    at: my.datetime().notNull(),
  });
  await run(
    `create table events (${listColumns(`${table.id.getSQLType()} primary key`, "datetime")})`,
  );
  const writeDate = (date: Date) => `'${date.toISOString().slice(0, 19)}'`;
  const inOrder = rows.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const db = drizzle(client);
  const store = await fillSqlStore(inOrder, {
    db,
    table,
    name: "events",
    writeDate,
    run,
    close: () => client.end().then(drop),
  });
  await run("analyze table events");
  return { ...store, db, run };
}

for (const engine of ["MySQL", "MariaDB"] as const) {
  describeOn(engine, () => {
    estimateSuite((rows) => open(engine, rows), { checksMargins: engine === "MySQL" });

    it("counts exactly where a crowd of keys hides among others, and in a view", {
      timeout: 120_000,
    }, async () => {
      // Random UUIDs, and then ones that start with the time.
      const rows = keyEvents("UUID keys").map((it) =>
        it.n < size / 2
          ? it
          : { ...it, id: `019b76da-0000-7000-8000-${`${it.n}`.padStart(12, "0")}` },
      );
      const store = await open(engine, rows);
      onTestFinished(store.close);
      await store.run("create view recent as select n as id from events");
      const list = defineList({ fields: { id: z.int() }, key: "id", estimate: true });
      const view = drizzleSource(list, my.mysqlTable("recent", { id: my.int().primaryKey() }));

      for (const { total, totalMargin } of [
        await queryOf(store, rows, {}).page(store.db),
        await listQuery(view).page(store.db),
      ])
        expect([total, totalMargin]).toEqual([size, undefined]);
    });
  });
}
