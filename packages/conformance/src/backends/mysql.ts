import { sql } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import { drizzle } from "drizzle-orm/mysql2";
import { createPool } from "mysql2/promise";
import { type Engine, throwawayMysql } from "../engines/index.js";
import { statuses, type ValueType } from "../world/schema.js";
import { drizzleHarness, jsonSafe } from "./drizzle.js";
import { snakeCase } from "./drizzle-version.js";
import type { Harness } from "./harness.js";

const columns = {
  string: () => my.varchar({ length: 1000 }),
  enum: () => my.mysqlEnum(statuses),
  int: () => my.int(),
  number: () => my.double(),
  bigint: () => my.bigint({ mode: "bigint" }),
  decimal: () => my.decimal({ precision: 65, scale: 30 }),
  boolean: () => my.boolean(),
  timestamp: () => my.datetime({ fsp: 6 }),
  day: () => my.date({ mode: "string" }),
  uuid: () => my.char({ length: 36 }),
  objectId: () => my.char({ length: 24 }),
  other: () => my.json(),
} satisfies Record<ValueType, unknown>;

const misfits: { [TType in ValueType]?: string[] } = {
  enum: ["'retired'"],
  boolean: ["2", "-1"],
  timestamp: ["'0000-00-00 00:00:00'", "'2026-03-00 00:00:00'"],
  day: ["'0000-00-00'"],
  uuid: ["'n/a'"],
};

export async function openMysql(engine: Engine): Promise<Harness> {
  const { url, drop } = await throwawayMysql(engine);
  const client = createPool({ uri: url, connectionLimit: 1 });
  const db = drizzle({ client, casing: "snake_case" });
  // Order of text and `eq` follow the collation. These are the ones that agree with other engines.
  await db
    .execute("alter database collate utf8mb4_nopad_bin")
    .catch(() => db.execute("alter database collate utf8mb4_0900_bin"));
  // MySQL 8 has the first of these by default, and MariaDB does not.
  await db.execute(
    sql`set sql_mode = 'ONLY_FULL_GROUP_BY,STRICT_ALL_TABLES', time_zone = '+05:30'`,
  );
  return drizzleHarness({
    db,
    table: snakeCase(my, "table", my.mysqlTable),
    column: ({ type, array }) => (array ? my.json() : columns[type]()),
    encode: (value, { array }) => (array ? jsonSafe(value) : value),
    // The database has a member that Drizzle does not know of.
    declare: (column) => column.getSQLType().replace(/^(enum.*)\)$/, "$1,'retired')"),
    misfits: ({ type }) => misfits[type] ?? [],
    run: (statement) => db.execute(statement),
    close: () => client.end().then(drop),
  });
}
