import { defineList, repository } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { eq, sql } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import { drizzle, type MySql2Database } from "drizzle-orm/mysql2";
import { createPool } from "mysql2/promise";
import { expect, it } from "vitest";
import * as z from "zod";
import { describeOn, mysqlEngines, throwawayMysql } from "../engines/index.js";
import { accountList, repositorySuite } from "./suite.js";

const accounts = my.mysqlTable("accounts", {
  id: my.serial().primaryKey(),
  org: my.int().notNull(),
  slug: my.varchar({ length: 20 }).notNull(),
  name: my.text(),
  balance: my.decimal({ precision: 9, scale: 2 }).notNull(),
  status: my.mysqlEnum(["open", "closed"]).notNull(),
});
const source = drizzleSource(accountList, accounts);

describeOn(mysqlEngines, (server) => {
  let db: MySql2Database;
  repositorySuite(async () => {
    const { url, drop } = await throwawayMysql(server);
    const client = createPool(url);
    db = drizzle({ client });
    await db.execute(`create table accounts (id serial primary key, org int, slug varchar(20), name text,
      balance decimal(9, 2), status enum('open', 'closed')) auto_increment = 9007199254740992`);
    await db.execute("create table codes (code varchar(40) default (uuid()) primary key)");
    return {
      accounts: repository(source, db),
      ofOrg: (org) => sql`${accounts.org} = ${org} or ${accounts.org} = 99`,
      isOpen: eq(accounts.status, "open"),
      transaction: (work) => db.transaction((tx) => work(repository(source, tx))),
      clear: async () => db.delete(accounts),
      close: () => client.end().then(drop),
    };
  });

  const list = defineList({ fields: { code: z.string() }, key: "code" });
  const code = () => my.varchar({ length: 40 }).primaryKey();

  it("finds a row by a key that Drizzle made, and by one that an update gave it", async () => {
    let made = 0;
    const table = my.mysqlTable("codes", { code: code().$defaultFn(() => `c${++made}`) });
    const codes = repository(drizzleSource(list, table), db);
    expect([await codes.add({}), await codes.add({ code: "x" })]).toEqual([
      { code: "c1" },
      { code: "x" },
    ]);
    expect(await codes.update("c1", { code: "y" })).toEqual({ code: "y" });
  });

  it("refuses, before it writes, a key that only the server would know", async () => {
    const table = my.mysqlTable("codes", { code: code().default(sql`(uuid())`) });
    const codes = repository(drizzleSource(list, table), db);
    const before = await codes.query().count();
    await expect(codes.add({})).rejects.toThrow('MySQL does not tell what it computes for "code"');
    expect(await codes.query().count()).toBe(before);
  });
});
