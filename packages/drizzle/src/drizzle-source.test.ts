import { PGlite } from "@electric-sql/pglite";
import {
  defineList,
  field,
  ListContractError,
  type ListInput,
  listQuery,
  many,
  one,
} from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { eq, sql } from "drizzle-orm";
import { Cache } from "drizzle-orm/cache/core";
import * as pg from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { integer, sqliteTable } from "drizzle-orm/sqlite-core";
import { npmVersion } from "drizzle-orm/version";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import * as z from "zod";

const shop = pg.pgSchema("shop");
const teams = shop.table(
  "teams",
  { org: pg.integer().notNull(), id: pg.integer().notNull(), name: pg.text().notNull() },
  (table) => [pg.primaryKey({ columns: [table.org, table.id] })],
);
const users = shop.table(
  "users",
  {
    id: pg.integer().primaryKey(),
    org: pg.integer().notNull(),
    team: pg.integer().notNull(),
    ratio: pg.real(),
    seen: pg.timestamp(),
    password: pg.text(),
    spot: pg.point(),
  },
  (table) => [
    pg.foreignKey({ columns: [table.org, table.team], foreignColumns: [teams.org, teams.id] }),
  ],
);
const profiles = shop.table(
  "profiles",
  { owner: pg.integer().references(() => users.id), bio: pg.text() },
  (table) => [pg.uniqueIndex().on(table.owner)],
);

describe("on PGlite", () => {
  const userList = defineList({
    fields: {
      id: field(z.number(), { filter: true }),
      ratio: field(z.number().nullable(), { filter: true }),
      seen: field(z.date().nullable(), { filter: true }),
      team: one({ name: field(z.string(), { filter: true, sort: true }) }),
      profile: one({ bio: z.string().nullable() }, { nullable: true }),
    },
    key: "id",
  });
  const source = drizzleSource(userList, users, { relations: { team: teams, profile: profiles } });
  const statements: string[] = [];
  const db = drizzle({
    client: new PGlite(),
    logger: { logQuery: (text) => statements.push(text) },
  });
  const ids = async (filter: ListInput<typeof userList>["filter"]) =>
    (await listQuery(source, { filter }).page(db)).items.map(({ id }) => id);

  beforeAll(() =>
    db.$client.exec(`
      create schema shop;
      create table shop.teams (org int, id int, name text);
      create table shop.users (id int, org int, team int, ratio real, seen timestamp, password text);
      create table shop.profiles (owner int, bio text);
      insert into shop.teams values (1, 1, 'red'), (2, 1, 'blue');
      insert into shop.users values
        (1, 1, 1, 0.1, '2026-03-01 10:00:00.123900', 'x'), (2, 2, 1, 2, '2026-03-01 10:00:00.124', 'y');
      alter table shop.users add spot point default '(1,2)';
      insert into shop.profiles values (2, 'Hello');`),
  );
  afterAll(() => db.$client.close());

  it("infers joins from a composite foreign key and from one that points back", async () => {
    expect((await listQuery(source).page(db)).items).toMatchObject([
      { id: 1, team: { name: "red" }, profile: null },
      { id: 2, team: { name: "blue" }, profile: { bio: "Hello" } },
    ]);
  });

  it("reads no undeclared column, and joins in a count only what the filter needs", async () => {
    statements.length = 0;
    const page = await listQuery(source, { filter: { team: { name: { ne: "" } } }, limit: 1 }).page(
      db,
    );
    expect(page.total).toBe(2);
    expect(statements.join()).not.toContain("password");
    expect(statements.map((text) => text.split(" join ").length - 1)).toEqual([2, 1]);
  });

  it("reads a many in one query however many rows there are, and a hidden one in none", async () => {
    const members = many({
      id: z.int(),
      profile: one({ bio: z.string().nullable() }, { nullable: true }),
    });
    const fields = {
      org: z.int(),
      id: z.int(),
      name: field(z.string(), { hidden: true }),
      members,
    };
    const teamList = defineList({ fields, key: ["org", "id"] });
    const binding = { relations: { members: { table: users, relations: { profile: profiles } } } };
    statements.length = 0;
    expect((await listQuery(drizzleSource(teamList, teams, binding)).page(db)).items).toEqual([
      { org: 1, id: 1, members: [{ id: 1, profile: null }] },
      { org: 2, id: 1, members: [{ id: 2, profile: { bio: "Hello" } }] },
    ]);
    expect(statements).toHaveLength(2);
    expect(statements.join()).not.toContain('"name"');

    const hidden = teamList.extend({ fields: { members: many(members.fields, { hidden: true }) } });
    await listQuery(drizzleSource(hidden, teams, binding)).page(db);
    expect(statements.slice(2)).toEqual([expect.not.stringContaining("users")]);
  });

  it("reads only the columns and joins that a projection needs", async () => {
    const query = listQuery(source, { limit: 1 });
    statements.length = 0;
    await query.select("ratio").first(db);
    await query.pluck("team.name").first(db);
    await query.project(z.object({ id: z.number() })).first(db);
    expect(statements.map((text) => text.split(" order by ")[0])).toEqual([
      'select "ratio" from "shop"."users" where true',
      expect.stringMatching(
        /^select "r1_team"."name" from "shop"."users" left join "shop"."teams"/,
      ),
      'select "id" from "shop"."users" where true',
    ]);
    expect(statements.join()).not.toContain("profiles");
  });

  it("limits a many for every parent in one query, and skips it if it is not selected", async () => {
    const members = many({ id: z.int() }, { sort: ["-id"], limit: 1 });
    const list = defineList({ fields: { org: z.int(), id: z.int(), members }, key: ["org", "id"] });
    const query = listQuery(drizzleSource(list, teams, { relations: { members: users } }));
    statements.length = 0;
    expect(await query.pluck("members.id").all(db)).toEqual([[1], [2]]);
    expect(statements).toHaveLength(2);
    expect(await query.pluck("org").all(db)).toEqual([1, 2]);
    expect(statements.slice(2)).toEqual([expect.not.stringContaining("users")]);
  });

  it("returns a point as the array that Drizzle makes of it", async () => {
    const spots = defineList({
      fields: { id: z.int(), spot: z.array(z.number()).nullable() },
      key: "id",
    });
    expect(await listQuery(drizzleSource(spots, users)).first(db)).toEqual({ id: 1, spot: [1, 2] });
  });

  // Drizzle 1.0 has no cache.
  if (npmVersion.startsWith("0.")) {
    it("tells Drizzle's cache of every table that a page depends on", async () => {
      const tags: string[] = [];
      class Recorder extends Cache {
        strategy = () => "all" as const;
        get = async () => undefined;
        put = async (_key: string, _rows: unknown, tables: string[]) => void tags.push(...tables);
        onMutate = async () => {};
      }
      await listQuery(source).page(drizzle({ client: db.$client, cache: new Recorder() }));
      expect(tags).toEqual(["shop.users", "shop.teams", "shop.profiles"]);
    });
  }

  it("finds a row with microseconds by the Date that it was returned with", async () => {
    const seen = new Date("2026-03-01T10:00:00.123Z");
    expect((await listQuery(source).page(db)).items[0]?.seen).toEqual(seen);
    expect(await ids({ seen })).toEqual([1]);
    expect(await ids({ seen: { lte: seen } })).toEqual([1]);
    expect(await ids({ seen: { gt: seen } })).toEqual([2]);
  });

  it("compares any number with an integer or real column", async () => {
    expect(await ids({ id: { gt: 1.5, lt: 1e300 } })).toEqual([2]);
    expect(await ids({ id: { in: [1, 2.5] } })).toEqual([1]);
    expect(await ids({ ratio: 0.1 })).toEqual([1]);
    expect(await ids({ ratio: { in: [0.1, 1e300] } })).toEqual([1]);
    expect(await ids({ ratio: { gt: 1e-300, lt: 1e300 } })).toEqual([1, 2]);
  });

  it("sees what its transaction sees", async () => {
    const attempt = db.transaction(async (tx) => {
      await tx.delete(users).where(eq(users.id, 1));
      throw await listQuery(source).page(tx);
    });
    await expect(attempt).rejects.toMatchObject({ items: [{ id: 2 }], total: 1 });
  });

  it("compiles to pieces that a query of one's own can use", async () => {
    const { joins, where, orderBy, limit, offset } = listQuery(source, { sort: ["team.name"] })
      .where(undefined)
      .compile();
    const query = db.select({ password: users.password }).from(users).$dynamic();
    for (const { table, on } of joins) query.leftJoin(table, on);
    const rows = await query
      .where(where)
      .orderBy(...orderBy)
      .limit(limit)
      .offset(offset);
    expect(rows).toEqual([{ password: "y" }, { password: "x" }]);
  });
});

describe("a wrong binding throws when it is defined", () => {
  const trips = pg.pgTable("trips", {
    id: pg.integer().primaryKey(),
    token: pg.uuid().notNull(),
    mood: pg.pgEnum("mood", ["good"])().notNull(),
    address: pg.inet().notNull(),
    driver: pg
      .integer()
      .notNull()
      .references(() => users.id),
    rider: pg.integer().references(() => users.id),
  });
  const bind = (fields: object, binding?: object) => () =>
    drizzleSource(defineList({ fields: { id: z.int(), ...fields }, key: "id" }), trips, binding);
  const user = one({ id: z.int() });
  const joinedOn = (...on: pg.PgColumn[]) => ({ relations: { user: { table: users, on } } });

  it.each([
    [bind({ name: z.string() }), /"name" has no column in "trips"/],
    [bind({ org: z.int() }, { columns: { org: users.org } }), /"org" has no column in "trips"/],
    [bind({}, { columns: { uid: trips.id } }), /Unknown key "uid"/],
    [bind({ rider: z.int() }), /"rider" is nullable/],
    [bind({ driver: z.date() }), /timestamp field "driver" does not fit its integer column/],
    [bind({ token: z.string() }), /z\.uuid\(\)/],
    [bind({ address: z.string() }), /filter: false/],
    [bind({ mood: z.enum(["good", "bad"]) }), /allows "bad"/],
    [bind({ driver: z.array(z.int()) }), /needs an array or JSON column/],
    [bind({ near: z.int() }, { filters: { near: () => undefined } }), /must be hidden/],
    [bind({}, { filters: { near: () => undefined } }), /Unknown key "near" in "filters"/],
    [
      bind({ user }, { relations: { user: sqliteTable("users", { id: integer() }) } }),
      /another kind of database/,
    ],
    [
      bind(
        { users: many({ id: z.int() }) },
        { relations: { users: { table: users, through: teams } } },
      ),
      /"trips" and "teams" are linked by 0/,
    ],
    [
      bind(
        { user },
        {
          relations: {
            user: {
              table: users,
              on: [trips.driver, users.id],
              columns: { id: sql`select max(${users.id}) from ${users}` },
            },
          },
        },
      ),
      /cannot select from that relation's own table/,
    ],
    [
      bind(
        { org: z.int() },
        { columns: { org: new pg.QueryBuilder().select({ org: users.org }).from(users) } },
      ),
      /"org" is given a select builder/,
    ],
    [
      bind(
        { user, twice: z.int() },
        { ...joinedOn(trips.driver, users.id), columns: { twice: sql`${users.org} * 2` } },
      ),
      /"twice" has a column of "users", .* inside "user"/,
    ],
    [bind({ user }), /"user" needs a table/],
    [bind({ user }, { relations: { user: users } }), /linked by 2 foreign keys/],
    [bind({ user }, { relations: { user: teams } }), /linked by 0 foreign keys/],
    [bind({ user }, joinedOn(users.id, trips.driver)), /takes a column of "trips", then/],
    [bind({ user }, joinedOn(trips.driver, users.org)), /not unique/],
    [bind({ user }, joinedOn(trips.rider, users.id)), /nullable: true/],
  ])("case %#", (define, message) => {
    expect(define).toThrow(ListContractError);
    expect(define).toThrow(message);
  });

  it("but any text-like column can be returned", () => {
    expect(bind({ address: field(z.string(), { filter: false }) })).not.toThrow();
  });
});
