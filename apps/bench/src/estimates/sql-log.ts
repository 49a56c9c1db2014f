import type { AnyList } from "@listwise/core";
import { listQuery } from "@listwise/core";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { getTableColumns } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import * as postgres from "drizzle-orm/pg-core";
import * as lite from "drizzle-orm/sqlite-core";
import type { AnySource } from "../screens/layout.js";
import type { SqlTables } from "../screens/sql-layout.js";
import type { BindLog } from "./log.js";
import { exactLog, firstSecond, levelShares, levels, nameLog, seconds } from "./log.js";

/** `numbers` has a column `n` from 1, and `random` is from 0 and below 1. */
const dialects = {
  Postgres: {
    createTable: (name: string) =>
      postgres.pgTable(name, {
        id: postgres.integer().primaryKey(),
        at: postgres.timestamp({ withTimezone: true }).notNull(),
        level: postgres.text({ enum: levels }).notNull(),
        service: postgres.integer().notNull(),
        region: postgres.integer().notNull(),
        duration: postgres.integer().notNull(),
      }),
    numbers: (rows: number) => `(select generate_series(1, ${rows}) as n) numbers`,
    random: "random()",
    toWhole: (value: string) => `floor(${value})`,
    toTime: (second: string) => `to_timestamp(${second})`,
  },
  MariaDB: {
    createTable: (name: string) =>
      my.mysqlTable(
        name,
        {
          id: my.int().primaryKey(),
          at: my.datetime().notNull(),
          level: my.mysqlEnum(levels).notNull(),
          service: my.int().notNull(),
          region: my.int().notNull(),
          duration: my.int().notNull(),
        },
        (t) => [my.index(`${name}_facets`).on(t.level, t.service, t.region)],
      ),
    numbers: (rows: number) => `(select seq as n from seq_1_to_${rows}) numbers`,
    random: "rand()",
    toWhole: (value: string) => `floor(${value})`,
    toTime: (second: string) => `timestamp '1970-01-01 00:00:00' + interval (${second}) second`,
  },
  SQLite: {
    createTable: (name: string) =>
      lite.sqliteTable(
        name,
        {
          id: lite.integer().primaryKey(),
          at: lite.integer({ mode: "timestamp" }).notNull(),
          level: lite.text({ enum: levels }).notNull(),
          service: lite.integer().notNull(),
          region: lite.integer().notNull(),
          duration: lite.integer().notNull(),
        },
        (t) => [lite.index(`${name}_facets`).on(t.level, t.service, t.region)],
      ),
    numbers: (rows: number) =>
      `(with recursive numbers(n) as (select 1 union all select n + 1 from numbers limit ${rows}) select n from numbers)`,
    random: "((random() & 1048575) / 1048576.0)",
    toWhole: (value: string) => `cast(${value} as integer)`,
    toTime: (second: string) => second,
  },
};

export async function openSqlLog(
  engine: keyof typeof dialects,
  { db, query, analyze }: Pick<SqlTables, "db" | "query" | "analyze">,
  rows: number,
): Promise<BindLog> {
  const { createTable, numbers, random, toWhole, toTime } = dialects[engine];
  const name = nameLog(rows);
  // The dialects' tables have all this in common, but no type.
  const table = createTable(name) as ReturnType<typeof dialects.Postgres.createTable>;
  const sourceOf = (list: AnyList): AnySource => drizzleSource(list as typeof exactLog, table);

  const [last] = await query(`select max(id) as id from ${name}`).catch(() => []);
  if (Number(last?.id) !== rows) {
    const columns = Object.values(getTableColumns(table)).map(
      (it) => `${it.name} ${it.getSQLType()} ${it.primary ? "primary key" : "not null"}`,
    );
    // Each test draws again, so it has the chance that is left.
    const level = levelShares.map((share, at) => {
      const before = levelShares[at - 1] ?? 0;
      return `when ${random} < ${(share - before) / (100 - before)} then '${levels[at]}'`;
    });
    const values = [
      "n",
      toTime(toWhole(`${firstSecond} + (n - 1) * ${seconds / rows}`)),
      `case ${level.join(" ")} else 'error' end`,
      toWhole(`${random} * ${random} * 20`),
      toWhole(`${random} * 6`),
      toWhole(`${random} * 100000`),
    ];
    await query(`drop table if exists ${name}`);
    await query(`create table ${name} (${columns})`);
    await query(`insert into ${name} select ${values} from ${numbers(rows)}`);
    for (const index of suggestIndexes(drizzleSource(exactLog, table))) await query(index.sql);
    await query(`${analyze} ${name}`);
  }

  return (list) => {
    const source = sourceOf(list);
    return (input) => listQuery(source, input).page(db);
  };
}
