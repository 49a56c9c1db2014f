import { createClient } from "@libsql/client";
import { repository } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { eq, sql } from "drizzle-orm";
import { drizzle as drizzleLibsql, LibSQLDatabase } from "drizzle-orm/libsql";
import { drizzle as drizzleSqlJs } from "drizzle-orm/sql-js";
import * as lite from "drizzle-orm/sqlite-core";
import initSqlJs from "sql.js";
import { describeOn } from "../engines/index.js";
import { accountList, repositorySuite, type Store } from "./suite.js";

const accounts = lite.sqliteTable(
  "accounts",
  {
    org: lite.integer().notNull(),
    slug: lite.text().notNull(),
    name: lite.text(),
    balance: lite.text().notNull(),
    status: lite.text({ enum: ["open", "closed"] }).notNull(),
  },
  (table) => [lite.primaryKey({ columns: [table.org, table.slug] })],
);
const source = drizzleSource(accountList, accounts);

async function storeOf(
  db: lite.BaseSQLiteDatabase<"sync" | "async", unknown>,
  close: () => void,
): Promise<Store> {
  await db.run(
    "create table accounts (org integer, slug text, name text, balance text, status text)",
  );
  return {
    accounts: repository(source, db),
    ofOrg: (org) => sql`${accounts.org} = ${org} or ${accounts.org} = 99`,
    isOpen: eq(accounts.status, "open"),
    async transaction(work) {
      if (db instanceof LibSQLDatabase) return db.transaction((tx) => work(repository(source, tx)));
      // A synchronous driver's own transaction cannot wait.
      await db.run("begin");
      try {
        await work(repository(source, db));
        await db.run("commit");
      } catch (error) {
        await db.run("rollback");
        throw error;
      }
    },
    clear: async () => db.delete(accounts),
    close: async () => close(),
  };
}

describeOn("libsql", () =>
  repositorySuite(() => {
    const client = createClient({ url: ":memory:" });
    return storeOf(drizzleLibsql({ client }), () => client.close());
  }),
);

describeOn("sql.js", () =>
  repositorySuite(async () => {
    const client = new (await initSqlJs()).Database();
    return storeOf(drizzleSqlJs(client), () => client.close());
  }),
);
