import { PGlite } from "@electric-sql/pglite";
import {
  defineList,
  field,
  listQuery,
  many,
  one,
  type Repository,
  repository,
} from "@listwise/core";
import { type DrizzleTypes, drizzleSource } from "@listwise/drizzle";
import { eq, inArray, isNull, sql } from "drizzle-orm";
import * as pg from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { beforeAll, expect, expectTypeOf, it } from "vitest";
import * as z from "zod";
import { snakeCase } from "../backends/drizzle-version.js";
import { describeOn } from "../engines/index.js";

const app = snakeCase(pg, "schema", pg.pgSchema)("app");
const id = () => pg.integer().primaryKey();
const users = app.table("users", {
  id: id(),
  orgId: pg.integer().notNull(),
  bossId: pg.integer(),
  deletedAt: pg.timestamp(),
});
const tags = app.table("tags", { id: id(), orgId: pg.integer().notNull() });
const taggings = app.table("taggings", {
  userId: pg.integer().references(() => users.id),
  tagId: pg.integer().references(() => tags.id),
  deletedAt: pg.timestamp(),
});
const everyone = app.view("everyone", { id: pg.integer(), orgId: pg.integer() }).existing();

const ids = { id: field(z.int(), { filter: true }) };
const list = defineList({
  fields: { ...ids, boss: one(ids, { nullable: true }), tags: many(ids) },
  key: "id",
});
const source = drizzleSource(list, users, {
  relations: {
    boss: { table: users, on: [users.bossId, users.id], where: isNull(users.deletedAt) },
    tags: { table: tags, through: { table: taggings, where: isNull(taggings.deletedAt) } },
  },
});

it("refuses a scope that could not mean what it says", () => {
  const strict = defineList({ fields: { ...ids, tag: one(ids) }, key: "id" });
  const tag = { table: tags, on: [users.id, tags.id] } as const;
  expect(() =>
    drizzleSource(strict, users, { relations: { tag: { ...tag, where: eq(tags.orgId, 1) } } }),
  ).toThrow('A scope can leave "tag" without a row, so its one() needs { nullable: true }.');
  const query = listQuery(drizzleSource(strict, users, { relations: { tag } }));
  // @ts-expect-error: not nullable
  expect(() => query.whereRelated("tag", eq(tags.orgId, 1))).toThrow("needs { nullable: true }");
  // @ts-expect-error: no such relation
  expect(() => listQuery(source).whereRelated("tag", undefined)).toThrow('Did you mean "tags"?');
  // @ts-expect-error: not a condition
  expect(() => listQuery(source).whereRelated("tags", { orgId: 1 }).compile()).toThrow(
    "must be a condition",
  );
  expect(() => listQuery(source).whereRelated("tags", eq(users.orgId, 1)).compile()).toThrow(
    'takes columns of "tags", not of "users"',
  );
});

describeOn("PGlite", () => {
  const db = drizzle({ client: new PGlite(), casing: "snake_case" });
  beforeAll(async () => {
    await db.$client.exec(`create schema app;
      create table app.users (id int primary key, org_id int, boss_id int, deleted_at timestamp);
      create table app.tags (id int primary key, org_id int);
      create table app.taggings (user_id int, tag_id int, deleted_at timestamp);
      create view app.everyone as select id, org_id from app.users;
      insert into app.users values (1, 1, 2, null), (2, 1, 3, now()), (3, 2, null, null);
      insert into app.tags values (1, 1), (2, 1), (3, 2);
      insert into app.taggings values (1, 1, now()), (1, 2, null), (1, 3, null);`);
    return () => db.$client.close();
  });

  it("scopes a junction, and the related side of a table that is related to itself", async () => {
    expect(await listQuery(source, { limit: 2 }).page(db)).toMatchObject({
      items: [
        { id: 1, boss: null, tags: [{ id: 2 }, { id: 3 }] },
        { id: 2, boss: { id: 3 }, tags: [] },
      ],
    });
    expect(await listQuery(source, { filter: { tags: { some: { id: 1 } } } }).count(db)).toBe(0);
  });

  it("takes a subquery or raw text as a scope, after a projection too, and undefined for none", async () => {
    const query = listQuery(source).pluck("tags.id");
    const orgs = db.select({ org: users.orgId }).from(users).where(eq(users.id, 3));
    expect(await query.whereRelated("tags", inArray(tags.orgId, orgs)).first(db)).toEqual([3]);
    expect(await query.whereRelated("tags", sql`org_id = 1 or id = 0`).first(db)).toEqual([2]);
    expect(await query.whereRelated("tags", undefined).first(db)).toEqual([2, 3]);
  });

  it("has the scopes in what it compiles", async () => {
    const query = listQuery(source, { filter: { id: 2 } }).whereRelated("boss", eq(users.orgId, 1));
    const { select, joins, where } = query.compile();
    const own = db.select(select).from(users).$dynamic();
    for (const { table, on } of joins) own.leftJoin(table, on);
    expect(await own.where(where)).toEqual([{ id: 2, boss: null, "boss.id": null }]);
  });

  it("types within, and what add then asks for", async () => {
    const all = repository(source, db);
    const mine = all.within({ orgId: 3, deletedAt: null }).whereRelated("boss", eq(users.orgId, 3));
    expect(await mine.add({ id: 4, bossId: 1 })).toEqual({ id: 4, boss: null, tags: [] });
    expect(await mine.query().pluck("id").all()).toEqual([4]);
    await expect(mine.update(4, { orgId: sql`1` })).rejects.toThrow('"orgId" cannot be set');
    await expect(mine.update(4, { deletedAt: new Date() })).rejects.toThrow(
      '"deletedAt" cannot be set',
    );
    // @ts-expect-error: the id is still needed
    await expect(mine.add({})).rejects.toThrow("Failed query");
    // @ts-expect-error: no such column
    expect(() => all.within({ org: 1 })).toThrow('Unknown key "org"');
    // @ts-expect-error: it may be undefined
    expect(() => all.within({ bossId: undefined })).toThrow("undefined");
    expect(() => all.within({ orgId: sql`1` })).toThrow("a plain value");
    expectTypeOf<{ id: number }>().not.toExtend<Parameters<typeof all.add>[0]>();
    expectTypeOf(mine).toExtend<
      Repository<typeof list, DrizzleTypes<"pg", typeof users.$inferInsert>>
    >();
  });

  it("reads a view within a tenant", async () => {
    const viewed = drizzleSource(defineList({ fields: ids, key: "id" }), everyone);
    expect(await repository(viewed, db).within({ orgId: 2 }).query().all()).toEqual([{ id: 3 }]);
  });
});
