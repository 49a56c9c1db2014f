import { PGlite } from "@electric-sql/pglite";
import { type AnyList, defineList, field, listQuery, many, one } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { sql } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import * as lite from "drizzle-orm/sqlite-core";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";

const sorted = { sort: true } as const;
const fields = {
  id: z.int(),
  name: field(z.string(), sorted),
  seenAt: field(z.date().nullable(), sorted),
};
const plain = defineList({ fields, key: "id" });

// Drizzle 1.0 has moved `casing` from the database to the tables.
const snakeCase: { schema: typeof pg.pgSchema } | undefined = Reflect.get(pg, "snakeCase");
const shop = (snakeCase?.schema ?? pg.pgSchema)("shop");
const teams = shop.table("teams", { id: pg.integer().primaryKey(), name: pg.text().notNull() });
const users = shop.table("users", {
  id: pg.integer().primaryKey(),
  orgId: pg.integer().notNull(),
  teamId: pg.integer().references(() => teams.id),
  name: pg.text().notNull(),
  seenAt: pg.timestamp(),
});
const members = shop.table(
  "members",
  {
    userId: pg.integer().references(() => users.id),
    clubId: pg.integer().references(() => teams.id),
  },
  (t) => [pg.primaryKey({ columns: [t.userId, t.clubId] })],
);
const list = plain.extend({
  fields: {
    shout: field(z.string(), sorted),
    team: one({ name: field(z.string(), sorted) }, { nullable: true }),
    clubs: many({ name: z.string() }),
  },
  defaultSort: ["-seenAt", "name"],
});
const source = drizzleSource(list, users, {
  columns: { shout: sql`upper(${users.name})` },
  relations: { team: teams, clubs: { table: teams, through: members } },
});

it("gives the indexes for sorts and joins, less those of a primary key, a join or an expression", () => {
  const indexes = suggestIndexes(source, {
    casing: "snake_case",
    sorts: [["name", "-seenAt"], ["-name"]],
  });
  expect(
    indexes.map((it) => `${it.serves.join(" & ")}\n${it.sql}\n${it.drizzle}`).join("\n\n"),
  ).toMatchInlineSnapshot(`
    "sort=-seenAt,name
    create index if not exists "users_seen_at_name_desc_id_desc_idx" on "shop"."users" ("seen_at", "name" desc, "id" desc)
    index("users_seen_at_name_desc_id_desc_idx").on(t.seenAt, t.name.desc().nullsFirst(), t.id.desc().nullsFirst())

    sort=name & sort=-name
    create index if not exists "users_name_id_idx" on "shop"."users" ("name", "id")
    index("users_name_id_idx").on(t.name, t.id)

    sort=seenAt
    create index if not exists "users_seen_at_id_idx" on "shop"."users" ("seen_at", "id")
    index("users_seen_at_id_idx").on(t.seenAt, t.id)

    sort=name,-seenAt
    create index if not exists "users_name_seen_at_desc_nulls_last_id_desc_idx" on "shop"."users" ("name", "seen_at" desc nulls last, "id" desc)
    index("users_name_seen_at_desc_nulls_last_id_desc_idx").on(t.name, t.seenAt.desc(), t.id.desc().nullsFirst())

    team
    create index if not exists "users_team_id_idx" on "shop"."users" ("team_id")
    index("users_team_id_idx").on(t.teamId)

    clubs
    create index if not exists "members_club_id_idx" on "shop"."members" ("club_id")
    index("members_club_id_idx").on(t.clubId)"
  `);
});

it("puts the scope ahead of each sort, and of no join", () => {
  const indexes = suggestIndexes(source, { scope: [users.orgId], casing: "snake_case" });
  const names = indexes.map(({ name }) => name);
  expect(names).toEqual([
    "users_org_id_seen_at_name_desc_id_desc_idx",
    "users_org_id_name_id_idx",
    "users_org_id_seen_at_id_idx",
    "users_team_id_idx",
    "members_club_id_idx",
  ]);
});

it("gives statements that run, twice too, for databases of either casing that share a source", async () => {
  const source = drizzleSource(plain, pg.alias(users, "u"));
  const client = new PGlite();
  onTestFinished(() => client.close());
  await client.exec(`create schema shop;
    create table shop.users (id int, name text, "seenAt" timestamp, seen_at timestamp);
    insert into shop.users values (1, 'a', '2001-01-01', '2002-01-01')`);
  const years = [];
  for (const config of [{}, { casing: "snake_case" } as const, {}]) {
    const db = drizzle({ client, ...config });
    for (const index of suggestIndexes(source, config)) await db.execute(index.sql);
    const query = listQuery(source, { sort: ["seenAt"] });
    years.push((await query.first(db))?.seenAt?.getUTCFullYear());
  }
  expect(years).toEqual(snakeCase ? [2002, 2002, 2002] : [2001, 2002, 2001]);
  const { rows } = await client.query("select 1 from pg_indexes where schemaname = 'shop'");
  expect(rows).toHaveLength(snakeCase ? 2 : 3);
});

it("leaves out what MySQL cannot index: long text, and later nulls at its other end", () => {
  const table = my.mysqlTable("users", {
    id: my.int().primaryKey(),
    name: my.text().notNull(),
    seenAt: my.datetime(),
  });
  const short = my.mysqlTable("users", {
    id: my.int().primaryKey(),
    name: my.varchar({ length: 750 }).notNull(),
    seenAt: my.datetime(),
  });
  expect(suggestIndexes(drizzleSource(plain, table)).map((it) => it.sql)).toEqual([
    "create index `users_seenAt_id_idx` on `users` (`seenAt`, `id`)",
  ]);
  const indexes = suggestIndexes(drizzleSource(plain, short), {
    sorts: [
      ["name", "seenAt"],
      ["name", "-seenAt"],
    ],
  });
  expect(indexes.slice(2).map((it) => it.drizzle)).toEqual([
    'index("users_name_seenAt_desc_nulls_last_id_desc_idx").on(t.name, desc(t.seenAt), desc(t.id))',
    // MySQL does not read the one above backward.
    'index("users_name_desc_seenAt_nulls_first_id_idx").on(desc(t.name), t.seenAt, t.id)',
  ]);
});

it("indexes the expression by which SQLite sorts a timestamp in text", () => {
  const table = lite.sqliteTable("users", {
    id: lite.integer().primaryKey(),
    name: lite.text().notNull(),
    seenAt: lite.text(),
  });
  expect(suggestIndexes(drizzleSource(plain, table)).at(-1)?.sql).toBe(
    `create index if not exists "users_seenAt_id_idx" on "users" (strftime('%Y-%m-%dT%H:%M:%fZ', "seenAt"), "id")`,
  );
});

it("keeps long names apart within the 63 bytes of Postgres", () => {
  const table = pg.pgTable("é".repeat(60), {
    id: pg.integer().primaryKey(),
    name: pg.text().notNull(),
    seenAt: pg.timestamp(),
  });
  const names = suggestIndexes(drizzleSource(plain, table)).map(({ name }) => name);
  expect(new Set(names).size).toBe(2);
  expect(names.map((name) => Buffer.byteLength(name))).toEqual([63, 63]);
});

it("has none for a view", () => {
  const view = pg.pgView("seen").as((qb) => qb.select().from(users));
  expect(suggestIndexes(drizzleSource(plain, view))).toEqual([]);
});

it("refuses what is wrong, by type where that can tell", () => {
  // @ts-expect-error: not sortable
  expect(() => suggestIndexes(source, { sorts: [["id"]] })).toThrow(
    'Wrong sorts. Cannot sort by "id"',
  );
  // @ts-expect-error: not an option
  expect(() => suggestIndexes(source, { sort: [] })).toThrow('Unknown key "sort"');
  // @ts-expect-error: another backend
  expect(() => suggestIndexes(memorySource(plain))).toThrow("takes a drizzleSource");
  expect(() => suggestIndexes(source, { scope: [teams.id] })).toThrow(
    '"scope" takes columns of "users"',
  );
});

it("gives one index that holds all facets, and one more for each foreign key among them", () => {
  const facet = field(z.string(), { facet: true });
  const team = one({ name: facet }, { nullable: true });
  const faceted = defineList({ fields: { id: z.int(), name: facet, team }, key: "id" });
  const relations = { team: teams };
  const codeOf = (indexes: ReturnType<typeof suggestIndexes>) =>
    indexes.map(
      ({ drizzle, serves }) => `${drizzle.replace(/.*\.on/, "")} for ${serves.join(" & ")}`,
    );
  const stored = drizzleSource(faceted, users, { relations });
  expect(codeOf(suggestIndexes(stored))).toEqual([
    "(t.name, t.teamId) for facets=name,team.name",
    "(t.teamId, t.name) for team & facets=name,team.name",
  ]);
  expect(codeOf(suggestIndexes(stored, { scope: [users.orgId] }))).toContain(
    "(t.orgId, t.name, t.teamId) for facets=name,team.name",
  );
  const computed = drizzleSource(faceted, users, {
    relations,
    columns: { name: sql`upper(${users.name})` },
  });
  expect(codeOf(suggestIndexes(computed))).toEqual(["(t.teamId) for team"]);
});

it("gives groups an index for each date, with all that they read", () => {
  const sales = pg.pgTable("sales", {
    id: pg.integer().primaryKey(),
    shop: pg.integer().notNull(),
    at: pg.timestamp().notNull(),
    cents: pg.integer().notNull(),
  });
  const group = { group: true } as const;
  const fields = {
    id: z.int(),
    shop: field(z.int(), group),
    cents: field(z.int(), { stats: true }),
  };
  const suggest = (list: AnyList) =>
    suggestIndexes(drizzleSource(list as never, sales)).map(
      ({ name, serves }) => `${name} for ${serves}`,
    );
  expect(suggest(defineList({ fields, key: "id" }))).toEqual([
    "sales_shop_cents_idx for groups=shop",
  ]);
  expect(
    suggest(defineList({ fields: { ...fields, at: field(z.date(), group) }, key: "id" })),
  ).toEqual(["sales_at_shop_cents_idx for groups=shop,at"]);
});

it("sorts by a group's columns, and ends the facets' index with their labels and the stats", () => {
  const sales = pg.pgTable("sales", {
    id: pg.integer().primaryKey(),
    shop: pg.integer().notNull(),
    name: pg.varchar({ length: 40 }).notNull(),
    cents: pg.integer().notNull(),
  });
  const shop = one({
    id: field(z.int(), { facet: { label: "name" } }),
    name: field(z.string(), sorted),
  });
  const saleList = defineList({
    fields: { id: z.int(), shop, cents: field(z.int(), { stats: true }) },
    key: "id",
  });
  const source = drizzleSource(saleList, sales, {
    relations: { shop: { columns: { id: sales.shop } } },
  });
  expect(suggestIndexes(source).map(({ name }) => name)).toEqual([
    "sales_name_id_idx",
    "sales_shop_name_cents_idx",
  ]);
});
