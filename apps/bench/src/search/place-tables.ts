import { createClient } from "@libsql/client";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { mongoSource } from "@listwise/mongo";
import { drizzle as drizzleLibsql } from "drizzle-orm/libsql";
import * as my from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as postgres from "drizzle-orm/pg-core";
import * as lite from "drizzle-orm/sqlite-core";
import { MongoClient } from "mongodb";
import { createPool } from "mysql2/promise";
import pg from "pg";
import { type EngineName, pageSize } from "../engines/engine.js";
import type { AnySource } from "../screens/layout.js";
import { type Place, placeList, placeTable } from "./places.js";

/** The places on one engine, with no index but their key's. */
export interface PlaceTable {
  bind(list: typeof placeList): AnySource;
  readonly db: unknown;
  /** Creates the suggested indexes, and one for each hand-written search, which gives a page and its total. */
  addIndexes?(): Promise<Record<"unaccent" | "ilike", (term: string) => Promise<unknown>>>;
  close(): Promise<void>;
}

export const loadPlaces: Record<
  EngineName,
  (url: string, places: readonly Place[]) => Promise<PlaceTable>
> = {
  Postgres: loadPostgres,

  async MariaDB(url, places) {
    const pool = createPool({ uri: url });
    await pool.query(`drop table if exists ${placeTable}`);
    await pool.query(
      `create table ${placeTable} (id int primary key, name varchar(200) not null) charset utf8mb4`,
    );
    for (const batch of inBatches(places)) {
      await pool.query(`insert into ${placeTable} values ?`, [batch.map(Object.values)]);
    }
    const table = my.mysqlTable(placeTable, {
      id: my.int().primaryKey(),
      name: my.varchar({ length: 200 }).notNull(),
    });
    return {
      bind: (list) => drizzleSource(list, table),
      db: drizzleMysql(pool),
      close: () => pool.end(),
    };
  },

  async SQLite(url, places) {
    const client = createClient({ url });
    await client.execute(`drop table if exists ${placeTable}`);
    await client.execute(`create table ${placeTable} (id integer primary key, name text not null)`);
    for (const batch of inBatches(places)) {
      await client.execute(
        `insert into ${placeTable} select value ->> 'id', value ->> 'name' from json_each(?)`,
        [JSON.stringify(batch)],
      );
    }
    const table = lite.sqliteTable(placeTable, {
      id: lite.integer().primaryKey(),
      name: lite.text().notNull(),
    });
    return {
      bind: (list) => drizzleSource(list, table),
      db: drizzleLibsql(client),
      close: async () => client.close(),
    };
  },

  async MongoDB(url, places) {
    const client = await MongoClient.connect(url);
    const collection = client.db().collection<{ _id: number; name: string }>(placeTable);
    await collection.drop();
    for (const batch of inBatches(places)) {
      await collection.insertMany(batch.map(({ id, name }) => ({ _id: id, name })));
    }
    return {
      bind: (list) => mongoSource(list, placeTable, { paths: { id: "_id" } }),
      db: client.db(),
      close: () => client.close(),
    };
  },
};

async function loadPostgres(url: string, places: readonly Place[]): Promise<PlaceTable> {
  // A database of their own, since in the C locale `pg_trgm` indexes only ASCII.
  const admin = new pg.Pool({ connectionString: url });
  await admin.query(`drop database if exists ${placeTable}`);
  await admin.query(
    `create database ${placeTable} template template0 encoding 'UTF8' locale '${process.platform === "linux" ? "C" : "en_US"}.UTF-8'`,
  );
  const pool = new pg.Pool({
    connectionString: Object.assign(new URL(url), { pathname: placeTable }).href,
  });
  await pool.query(`create table ${placeTable} (id integer primary key, name text not null)`);
  for (const batch of inBatches(places)) {
    await pool.query(
      `insert into ${placeTable} select * from json_populate_recordset(null::${placeTable}, $1)`,
      [JSON.stringify(batch)],
    );
  }
  await pool.query(`vacuum analyze ${placeTable}`);
  const table = postgres.pgTable(placeTable, {
    id: postgres.integer().primaryKey(),
    name: postgres.text().notNull(),
  });
  const source = drizzleSource(placeList, table);
  const byHand = (where: string) => (term: string) =>
    Promise.all([
      pool.query(
        `select id, name from ${placeTable} where ${where} order by id limit ${pageSize + 1}`,
        [`%${term}%`],
      ),
      pool.query(`select count(*) from ${placeTable} where ${where}`, [`%${term}%`]),
    ]);
  return {
    bind: (list) => drizzleSource(list, table),
    db: drizzlePg(pool),
    async addIndexes() {
      const statements = [
        ...suggestIndexes(source, { search: true }).map(({ sql }) => sql),
        "create extension unaccent",
        "create function plain(text) returns text language sql immutable parallel safe strict return public.unaccent('public.unaccent', $1)",
        `create index on ${placeTable} using gin (lower(plain(name)) gin_trgm_ops)`,
        `create index on ${placeTable} using gin (name gin_trgm_ops)`,
        `vacuum analyze ${placeTable}`,
      ];
      for (const statement of statements) await pool.query(statement);
      return {
        unaccent: byHand("lower(plain(name)) like lower(plain($1))"),
        ilike: byHand("name ilike $1"),
      };
    },
    async close() {
      await pool.end();
      await admin.query(`drop database ${placeTable}`);
      await admin.end();
    },
  };
}

function* inBatches(places: readonly Place[]): Generator<readonly Place[]> {
  for (let start = 0; start < places.length; start += 20_000)
    yield places.slice(start, start + 20_000);
}
