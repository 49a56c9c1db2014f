import { defineList, field, ListInputError, listQuery, many, repository } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { sql } from "drizzle-orm";
import { type DrizzleD1Database, drizzle } from "drizzle-orm/d1";
import { integer, primaryKey, real, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/index.js";
import { startD1 } from "../servers/d1.js";

const users = sqliteTable("users", {
  id: integer().primaryKey(),
  email: text().notNull().unique(),
  half: real().notNull().unique(),
});
const posts = sqliteTable(
  "posts",
  { author: integer().notNull(), email: text().notNull(), half: real().notNull() },
  (table) => [primaryKey({ columns: [table.author] })],
);

const filtered = { filter: true, sort: true } as const;
const list = defineList({
  fields: {
    id: field(z.int(), filtered),
    email: field(z.string(), { ...filtered, search: true }),
    half: field(z.number(), filtered),
    posts: many({ author: z.int() }),
  },
  key: "id",
});
const joinedOn = (name: "email" | "half") =>
  drizzleSource(list, users, {
    relations: { posts: { table: posts, on: [users[name], posts[name]] } },
  });
const source = drizzleSource(list, users, {
  relations: { posts: { table: posts, on: [users.id, posts.author] } },
});
const range = (from: number, length: number) => Array.from({ length }, (_, index) => from + index);

describeOn("D1", () => {
  let db: DrizzleD1Database;
  beforeAll(async () => {
    const started = await startD1();
    db = drizzle(started.binding);
    for (const statement of [
      "create table users (id integer primary key, email text unique, half real unique)",
      "create table posts (author integer primary key, email text, half real)",
      `with recursive n(i) as (select 1 union all select i + 1 from n where i < 5200)
        insert into users select i, 'alice' || i || '@example.com', i + 0.5 from n`,
      "insert into posts select * from users",
    ]) {
      await db.run(sql.raw(statement));
    }
    return started.close;
  });

  it("searches for an email address", async () => {
    const page = await listQuery(source, { search: "Alice7@example.com" }).pluck("id").page(db);
    expect(page).toMatchObject({ items: [7], total: 1 });
  });

  it.each(["wörd", "слово", "낱말"])(
    "searches twelve fields for sixteen words such as %s",
    async (word) => {
      const names = range(0, 12).map((index) => `text${index}`);
      const each = <TValue>(make: () => TValue) =>
        Object.fromEntries(names.map((name) => [name, make()]));
      const notes = sqliteTable("notes", { id: integer().primaryKey(), ...each(() => text()) });
      const fields = { id: z.int(), ...each(() => field(z.string().nullable(), { search: true })) };
      const wide = drizzleSource(defineList({ fields, key: "id" }), notes);
      const search = range(10, 16)
        .map((index) => word + index)
        .join(" ");
      await db.run(sql.raw("drop table if exists notes"));
      await db.run(sql.raw(`create table notes (id integer primary key, ${names})`));
      await db.run(
        sql`insert into notes (id, text7) values (1, ${search.normalize("NFD")}), (2, ${word})`,
      );
      expect(
        await listQuery(wide, { search } as object)
          .pluck("id")
          .all(db),
      ).toEqual([1]);
    },
  );

  it.each([
    ["an integer", source],
    ["a text", joinedOn("email")],
    ["a key that JSON could round", joinedOn("half")],
  ])("returns a many for 100 rows, joined on %s", async (_, joined) => {
    const { items } = await listQuery(joined, { limit: 100 }).page(db);
    expect(items.map((user) => user.posts)).toEqual(range(1, 100).map((author) => [{ author }]));
  });

  it("takes 300 values in a list", async () => {
    const ids = range(50, 300);
    const emails = ids.map((id) => `alice${id}@example.com`);
    const query = listQuery(source, { filter: { id: { in: ids }, email: { in: emails } } });
    expect(await query.pluck("id").all(db)).toEqual(ids);
    expect(await listQuery(source, { filter: { id: { nin: ids } } }).count(db)).toBe(4900);
  });

  it("reads a deep page of 100 rows", async () => {
    const { items } = await listQuery(source, { limit: 100, offset: 5000 }).pluck("id").page(db);
    expect(items).toEqual(range(5001, 100));
  });

  it("refuses what needs too many parameters as too complex", async () => {
    const query = listQuery(source, { filter: { half: { in: range(0.5, 300) } } });
    const error = await query.page(db).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ListInputError);
    expect(error.issues).toEqual([
      { code: "too_complex", path: [], message: expect.stringContaining("too many SQL variables") },
    ]);
  });

  it("keeps any other error, whatever the user has typed", async () => {
    const query = listQuery(source, { filter: { email: "too many SQL variables" } });
    const error = await query
      .where(sql`no_such_column`)
      .page(db)
      .catch((thrown) => thrown);
    expect(error).not.toBeInstanceOf(ListInputError);
    expect(error.cause.message).toContain("no_such_column");
  });

  it("writes through a repository", async () => {
    const repo = repository(source, db);
    const { id } = await repo.add({ email: "new", half: 0 });
    expect(await repo.update(id, { half: -1 })).toEqual({ id, email: "new", half: -1, posts: [] });
    await repo.delete(id);
    expect(await repo.exists(id)).toBe(false);
  });
});
