import { PGlite } from "@electric-sql/pglite";
import {
  decimal,
  defineList,
  field,
  fieldsFrom,
  listQuery,
  looseList,
  repository,
} from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import * as pg from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { createSelectSchema } from "drizzle-zod";
import { beforeAll, describe, expect, expectTypeOf, it } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/index.js";

const products = pg.pgTable("products", {
  id: pg.serial().primaryKey(),
  zip: pg.varchar("zip_code", { length: 5 }).notNull(),
  state: pg.pgEnum("state", ["draft", "live"])().notNull(),
  price: pg.numeric(),
  views: pg.bigint({ mode: "bigint" }).notNull(),
  token: pg.uuid(),
  seen: pg.timestamp().notNull(),
  logged: pg.timestamp({ mode: "string" }),
  due: pg.date(),
  tags: pg.text().array().notNull(),
  extra: pg.jsonb().$type<{ a: number }>(),
  host: pg.inet(),
  hash: pg.text().notNull(),
});
const token = "0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d";
const seen = new Date("2026-03-01T10:00Z");

describeOn("PGlite", () => {
  const db = drizzle(new PGlite());
  beforeAll(async () => {
    await db.$client.exec(`
      create type state as enum ('draft', 'live');
      create table products (id int, zip_code varchar(5), state state, price numeric, views bigint, token uuid,
        seen timestamp, logged timestamp, due date, tags text[], extra jsonb, host inet, hash text);
      insert into products values
        (1, '00501', 'live', 9.5, 9007199254740993, '${token}', '2026-03-01 10:00', '2026-03-01 10:00',
          '2026-04-01', '{a,b}', '{"a":1}', '::1', 'x'),
        (2, '501', 'draft', 10, 9007199254740992, null, '2026-03-02', null, null, '{}', null, null, 'y');`);
    return () => db.$client.close();
  });
  const first = {
    ...{ id: 1, zip: "00501", state: "live", price: "9.5", views: 2n ** 53n + 1n, token, seen },
    ...{ due: "2026-04-01", tags: ["a", "b"], extra: { a: 1 }, host: "::1" },
  };

  describe("a loose list", () => {
    const list = looseList({
      fields: { password: field(z.string(), { filter: false, hidden: true }) },
    });
    const source = drizzleSource(list, products, { columns: { password: products.hash } });
    const queryOf = (search: string) => listQuery(source, list.parseSearchParams(search));

    it.each([
      "zip=00501",
      "state=LIVE",
      "price__lt=10",
      "views=9007199254740993",
      `token=${token.toUpperCase()}`,
      "seen=2026-03-01",
      "logged__gte=2026-03-01 09:00",
      "due__lte=2026-04-01",
      "tags__hasAny=b,c",
    ])("reads ?%s by its column's type", async (search) => {
      expect(await queryOf(search).pluck("id").all(db)).toEqual([1]);
    });

    it.each([
      ["zip_code=1", "Unknown field"],
      ["pirce=1", 'Did you mean "price"'],
      ["hash=x", "Unknown field"],
      ["sort=hash", "Cannot sort"],
      ["id=one", "expects a whole number"],
      ["state=gone", "Allowed: draft, live"],
      ["price__contains=1", 'does not allow "contains"'],
      ["host=1", "cannot be filtered"],
      ["extra.a=1", "Unknown field"],
    ])("refuses ?%s before the database can", (search, message) => {
      expect(() => queryOf(search)).toThrow(message);
    });

    it("returns the table's rows, typed from it, by its primary key", async () => {
      const item = await repository(source, db).get(1);
      expect(item).toStrictEqual({ ...first, logged: seen });
      expectTypeOf(item).toEqualTypeOf<
        Omit<typeof products.$inferSelect, "hash" | "logged"> & {
          logged: Date | null;
        } extends infer TRow
          ? { [TName in keyof TRow]: TRow[TName] }
          : never
      >();
    });

    it("keeps a declared column closed through an alias, a view and a subquery", async () => {
      const aliased = pg.alias(products, "p");
      const view = pg.pgView("shown").as((query) => query.select().from(products));
      const inner = db.select().from(products).as("inner");
      await db.execute("create view shown as select * from products");
      const keyed = list.extend({ key: "id" });
      for (const table of [aliased, view, inner] as (typeof aliased)[]) {
        const other = drizzleSource(table === aliased ? list : keyed, table, {
          columns: { password: table.hash },
        });
        expect(await listQuery(other).first(db)).toStrictEqual({ ...first, logged: seen });
      }
    });

    it("needs a key where the table has none", () => {
      const keyless = pg.pgTable("products", { id: pg.integer().notNull() });
      expect(() => drizzleSource(looseList(), keyless)).toThrow('needs a "key"');
      expect(drizzleSource(looseList({ key: "id" }), keyless).list.fields).toMatchObject([
        { path: "id", type: "int", sortable: true },
      ]);
    });
  });

  describe("a contract from drizzle-zod", () => {
    const schema = createSelectSchema(products).omit({ hash: true, logged: true });

    it("returns every column, and filters and sorts by those that are named", async () => {
      const fields = fieldsFrom(schema.extend({ price: decimal().nullable() }), {
        filter: ["id", "state", "price", "views", "token", "seen", "tags"],
        sort: ["price"],
        search: ["zip"],
      });
      const source = drizzleSource(defineList({ fields, key: "id" }), products);
      const filter = {
        state: "live",
        price: { lt: "10" },
        token,
        tags: { hasAll: ["a"] },
      } as const;
      const items = await listQuery(source, { filter, search: "005" }).all(db);
      expect(items).toStrictEqual([first]);
      expect(
        await listQuery(source, { sort: ["-price"] })
          .pluck("id")
          .all(db),
      ).toEqual([2, 1]);
      expectTypeOf(items).items.toEqualTypeOf<
        Omit<typeof products.$inferSelect, "hash" | "logged">
      >();
    });

    it("says what to declare for a column that drizzle-zod takes for any string", () => {
      const list = defineList({ fields: fieldsFrom(schema, { sort: ["price"] }), key: "id" });
      expect(() => drizzleSource(list, products)).toThrow("Declare the field with decimal()");
    });
  });
});
