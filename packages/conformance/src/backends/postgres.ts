import { PGlite } from "@electric-sql/pglite";
import { listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { sql } from "drizzle-orm";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import { thingList } from "../contract.js";
import { throwawayPostgres } from "../engines/index.js";
import type { Harness } from "./harness.js";

const status = pg.pgEnum("status", ["active", "blocked", "new"]);

const countries = pg.pgTable("countries", { id: pg.integer().primaryKey(), name: pg.text() });

const companies = pg.pgTable("companies", {
  id: pg.integer().primaryKey(),
  title: pg.text().notNull(),
  countryId: pg.integer().references(() => countries.id),
});

const things = pg.pgTable("things", {
  id: pg.integer().primaryKey(),
  name: pg.text(),
  status: status().notNull(),
  rank: pg.smallint(),
  score: pg.doublePrecision(),
  big: pg.bigint({ mode: "bigint" }),
  price: pg.numeric(),
  done: pg.boolean(),
  at: pg.timestamp({ withTimezone: true }),
  day: pg.date(),
  token: pg.uuid(),
  ref: pg.varchar({ length: 24 }),
  extra: pg.jsonb(),
  org: pg.integer().notNull(),
  companyId: pg.integer().references(() => companies.id),
  parentId: pg.integer(),
});

// Order of text follows the collation. "C" is the one that agrees with the other engines.
const tables = [
  "create type status as enum ('active', 'blocked', 'new')",
  'create table countries (id integer primary key, name text collate "C")',
  'create table companies (id integer primary key, title text collate "C", country_id integer)',
  `create table things (
    id integer primary key, name text collate "C", status status not null, rank smallint,
    score double precision, big bigint, price numeric, done boolean, at timestamptz, day date,
    token uuid, ref varchar(24) collate "C", extra jsonb, org integer not null,
    company_id integer, parent_id integer)`,
];

const source = drizzleSource(thingList, things, {
  relations: {
    company: {
      table: companies,
      columns: { name: companies.title },
      relations: { country: countries },
    },
    parent: { table: things, on: [things.parentId, things.id] },
  },
});

// Neither session is in UTC, since the server's zone must not matter.

export async function openPglite(): Promise<Harness> {
  const client = new PGlite();
  await client.exec("set timezone = 'Asia/Kolkata'");
  return harness(drizzlePglite({ client, casing: "snake_case" }), () => client.close());
}

export async function openPostgres(): Promise<Harness> {
  const { url, drop } = await throwawayPostgres();
  const connection = { connectionString: url, options: "-c timezone=America/Lima" };
  const db = drizzlePg({ connection, casing: "snake_case" });
  return harness(db, () => db.$client.end().then(drop));
}

async function harness(
  db: pg.PgDatabase<pg.PgQueryResultHKT>,
  close: Harness["close"],
): Promise<Harness> {
  for (const statement of tables) await db.execute(statement);
  return {
    async load(rows) {
      await db.execute("truncate things, companies, countries");
      for (const { company, parent, ...row } of rows.toReversed()) {
        const { id } = row;
        const countryId = company?.country && id;
        if (company?.country) await db.insert(countries).values({ id, ...company.country });
        if (company) await db.insert(companies).values({ id, title: company.name, countryId });
        await db.insert(things).values({ ...row, companyId: company && id, parentId: parent?.id });
      }
    },
    page: (input, ...scopes) =>
      scopes
        .reduce(
          (query, [a, b]) => query.where(sql`${things.org} = ${a} or ${things.org} = ${b}`),
          listQuery(source, input),
        )
        .page(db),
    close,
  };
}
