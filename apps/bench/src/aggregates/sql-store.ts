import type { AnyList } from "@listwise/core";
import { listQuery } from "@listwise/core";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { eq, getTableColumns, getTableName } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import * as postgres from "drizzle-orm/pg-core";
import * as lite from "drizzle-orm/sqlite-core";
import { pageSize } from "../engines/engine.js";
import type { AnySource } from "../screens/layout.js";
import type { SqlTables } from "../screens/sql-layout.js";
import type { CustomerStore } from "./customers.js";
import {
  customerList,
  customerTable,
  makeCustomers,
  makePayments,
  paymentsEach,
  paymentTable,
} from "./customers.js";

/** What differs between the SQL engines. */
const dialects = {
  Postgres: {
    customers: postgres.pgTable(customerTable, {
      id: postgres.integer().primaryKey(),
      org: postgres.integer().notNull(),
      name: postgres.text().notNull(),
    }),
    payments: postgres.pgTable(paymentTable, {
      id: postgres.integer().primaryKey(),
      customerId: postgres.integer("customer_id").notNull(),
      amount: postgres.numeric({ precision: 10, scale: 2 }).notNull(),
      paidAt: postgres.timestamp("paid_at", { withTimezone: true }).notNull(),
    }),
    writeDate: (date: Date) => `'${date.toISOString()}'`,
    sum: "sum(amount)",
    fence: "offset 0",
  },
  MariaDB: {
    customers: my.mysqlTable(customerTable, {
      id: my.int().primaryKey(),
      org: my.int().notNull(),
      name: my.varchar({ length: 40 }).notNull(),
    }),
    payments: my.mysqlTable(paymentTable, {
      id: my.int().primaryKey(),
      customerId: my.int("customer_id").notNull(),
      amount: my.decimal({ precision: 10, scale: 2 }).notNull(),
      paidAt: my.datetime("paid_at").notNull(),
    }),
    writeDate: (date: Date) => `'${date.toISOString().slice(0, 19)}'`,
    sum: "sum(amount)",
    fence: `limit ${Number.MAX_SAFE_INTEGER}`,
  },
  SQLite: {
    customers: lite.sqliteTable(customerTable, {
      id: lite.integer().primaryKey(),
      org: lite.integer().notNull(),
      name: lite.text().notNull(),
    }),
    payments: lite.sqliteTable(paymentTable, {
      id: lite.integer().primaryKey(),
      customerId: lite.integer("customer_id").notNull(),
      amount: lite.numeric().notNull(),
      paidAt: lite.integer("paid_at", { mode: "timestamp_ms" }).notNull(),
    }),
    writeDate: (date: Date) => `${date.getTime()}`,
    // The expert knows that amounts are whole cents.
    sum: "(total(round(amount * 100)) / 100)",
    fence: "limit -1 offset 0",
  },
};

export async function openSqlCustomers(
  name: keyof typeof dialects,
  { db, query, analyze }: Pick<SqlTables, "db" | "query" | "analyze">,
  count: number,
): Promise<CustomerStore> {
  const { writeDate, sum, fence } = dialects[name];
  // The dialects' tables have all this in common, but no type.
  const { customers, payments } = dialects[name] as typeof dialects.Postgres;
  const relations = {
    payments: { table: payments, on: [customers.id, payments.customerId] },
  } as const;
  const sourceOf = (list: AnyList): AnySource =>
    drizzleSource(list as typeof customerList, customers, { relations });

  const [found] = await query(`select count(*) as n from ${paymentTable}`).catch(() => []);
  if (Number(found?.n) !== count * paymentsEach) {
    for (const table of [customers, payments]) {
      const columns = Object.values(getTableColumns(table)).map(
        (it) => `${it.name} ${it.getSQLType()} ${it.primary ? "primary key" : "not null"}`,
      );
      await query(`drop table if exists ${getTableName(table)}`);
      await query(`create table ${getTableName(table)} (${columns})`);
    }
    for (const rows of makeCustomers(count))
      await query(
        `insert into ${customerTable} values ${rows.map((it) => `(${it.id}, ${it.org}, '${it.name}')`)}`,
      );
    for (const rows of makePayments(count)) {
      const values = rows.map(
        (it) => `(${it.id}, ${it.customerId}, ${it.amount}, ${writeDate(it.paidAt)})`,
      );
      await query(`insert into ${paymentTable} values ${values}`);
    }
    const source = drizzleSource(customerList, customers, { relations });
    for (const index of suggestIndexes(source, { scope: [customers.org] })) await query(index.sql);
    for (const table of [customerTable, paymentTable]) await query(`${analyze} ${table}`);
  }

  const aggregates = {
    paymentCount: "count(customer_id)",
    spent: `coalesce(${sum}, 0)`,
    lastPaidAt: "max(paid_at)",
  };
  /** All three, for the rows of a page alone. */
  const show = (page: string, order: string) => () =>
    query(`select c.id, c.name, ${Object.entries(aggregates).map(([as, it]) => `${it} as "${as}"`)}
      from (${page}) c left join ${paymentTable} on customer_id = c.id group by c.id, c.name, c.sorted order by ${order}`);

  return {
    bind(list) {
      const source = sourceOf(list);
      return (input, org) =>
        listQuery(source, input)
          .where(org === undefined ? undefined : eq(customers.org, org))
          .page(db);
    },
    byHand({ offset = 0, by, after, org }) {
      const own = `from ${customerTable} c${org === undefined ? "" : ` where org = ${org}`}`;
      const limit = `limit ${pageSize + 1} offset ${offset}`;
      if (!by)
        return { paged: show(`select id, name, id as sorted ${own} order by id ${limit}`, "c.id") };

      const seek = after
        ? `where sorted >= ${after.least} and (sorted, id) < (${after.spent}, ${after.id})`
        : "";
      const top = (rows: string) =>
        show(
          `select * from (${rows}) each_row ${seek} order by sorted desc, id desc ${limit}`,
          "c.sorted desc, c.id desc",
        );
      const ofOne = `select ${aggregates[by]} from ${paymentTable} where customer_id = c.id`;
      const grouped = `select customer_id, ${aggregates[by]} as sorted from ${paymentTable} group by customer_id`;
      return {
        subquery: top(`select id, name, (${ofOne}) as sorted ${own} ${fence}`),
        ...(org === undefined && {
          grouped: top(
            `select id, name, coalesce(sorted, 0) as sorted from ${customerTable} left join (${grouped} ${fence}) g on customer_id = id`,
          ),
          // Customers without payments come last, and so are not on this page.
          groupedAlone: show(
            `select c.id, name, sorted from (select * from (select customer_id as id, sorted from (${grouped}) g) each_row ${seek} order by sorted desc, id desc ${limit}) t join ${customerTable} c on c.id = t.id`,
            "c.sorted desc, c.id desc",
          ),
        }),
      };
    },
  };
}
