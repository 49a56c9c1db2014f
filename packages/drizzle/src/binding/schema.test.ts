import { PGlite } from "@electric-sql/pglite";
import {
  defineList,
  type Fields,
  field,
  ListContractError,
  listQuery,
  many,
  one,
} from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { eq, gt } from "drizzle-orm";
import * as pg from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { npmVersion } from "drizzle-orm/version";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import * as tables from "./shop.fixture.js";

const { users, posts, categories } = tables;
const version = npmVersion[0];
const schema: object = await import(`./schema-${version}.fixture.ts`);

const id = z.int();
const name = field(z.string(), { filter: true, sort: true });
const bind = (fields: Fields, binding?: object, table: pg.PgTable = users) =>
  drizzleSource(defineList({ fields: { id, ...fields }, key: "id" }) as never, table, {
    schema,
    ...binding,
  });

describe("on PGlite", () => {
  const db = drizzle({ client: new PGlite() });
  const first = (...args: Parameters<typeof bind>) => listQuery(bind(...args)).first(db);
  beforeAll(async () => {
    for (const table of Object.values(tables)) {
      const { name, columns } = pg.getTableConfig(table);
      await db.$client.exec(
        `create table ${name} (${columns.map((it) => `"${it.name}" ${it.getSQLType()}`)})`,
      );
    }
    await db.$client.exec(`insert into countries values (1, 'Chile'), (2, 'Peru');
      insert into cities values (1, 2), (2, 1);
      insert into addresses values (1, 2), (2, 1);
      insert into users values (1, 2, 'Ann'), (2, 1, 'Bo'), (3, null, 'Cy');
      insert into posts values (1, 1, 2, 'draft one'), (2, 2, 1, 'two'), (3, 1, 2, 'three');
      insert into categories values (1, 'Art'), (2, 'Law');
      insert into interests values (1, 2), (2, 1);
      insert into follows values (1, 3), (2, 1)`);
    return () => db.$client.close();
  });

  it("returns, filters and sorts through three relations", async () => {
    const address = one({ city: one({ country: one({ name }) }) }, { nullable: true });
    const source = bind({ address });
    expect(await listQuery(source).first(db)).toEqual({
      id: 1,
      address: { city: { country: { name: "Peru" } } },
    });
    const ids = (input: object) =>
      listQuery(source, input as never)
        .pluck("id" as never)
        .all(db);
    expect(await ids({ sort: ["address.city.country.name"] })).toEqual([2, 1, 3]);
    expect(await ids({ filter: { address: { city: { country: { name: "Chile" } } } } })).toEqual([
      2,
    ]);
  });

  it("tells two relations to one table apart, also from an alias", async () => {
    const fields = { written: many({ id }), edited: many({ id, author: one({ name }) }) };
    const item = {
      id: 1,
      written: [{ id: 1 }, { id: 3 }],
      edited: [{ id: 2, author: { name: "Bo" } }],
    };
    expect(await first(fields)).toEqual(item);
    expect(await first(fields, {}, pg.alias(users, "u"))).toEqual(item);
  });

  it("goes through a junction table, unless the contract asks for that table's own rows", async () => {
    expect(await first({ categories: many({ name }), following: many({ name }) })).toEqual({
      id: 1,
      categories: [{ name: "Law" }],
      following: [{ name: "Cy" }],
    });
    expect(await first({ interests: many({ name }) })).toEqual({
      id: 1,
      interests: [{ name: "Law" }],
    });
    expect(await first({ interests: many({ category: one({ name }) }) })).toEqual({
      id: 1,
      interests: [{ category: { name: "Law" } }],
    });
  });

  it("lets an explicit binding win, and completes a partial one", async () => {
    const written = many({ id });
    const boundTo = (binding: object) => first({ written }, { relations: { written: binding } });
    expect(await boundTo({ table: posts, on: [users.id, posts.editorId] })).toMatchObject({
      written: [{ id: 2 }],
    });
    expect(await boundTo({ on: [users.id, posts.editorId] })).toMatchObject({
      written: [{ id: 2 }],
    });
    expect(await boundTo({ where: gt(posts.id, 1) })).toMatchObject({ written: [{ id: 3 }] });
    expect(await boundTo(posts)).toMatchObject({ written: [{ id: 1 }, { id: 3 }] });
    const renamed = {
      categories: { columns: { label: categories.name }, where: eq(categories.id, 2) },
    };
    expect(await first({ categories: many({ label: name }) }, { relations: renamed })).toEqual({
      id: 1,
      categories: [{ label: "Law" }],
    });
  });

  if (version === "1") {
    it("calls a declared filter's function for each request", async () => {
      const query = listQuery(bind({ recent: many({ id }) }));
      const now = vi.spyOn(Date, "now").mockReturnValue(0);
      onTestFinished(() => now.mockRestore());
      expect(await query.first(db)).toEqual({ id: 1, recent: [{ id: 1 }, { id: 3 }] });
      now.mockReturnValue(2);
      expect(await query.first(db)).toEqual({ id: 1, recent: [{ id: 3 }] });
    });

    it("keeps a declared filter as the relation's scope, beside the binding's own", async () => {
      const drafts = many({ id });
      expect(await first({ drafts })).toEqual({ id: 1, drafts: [{ id: 1 }] });
      const relations = { drafts: { where: gt(posts.id, 1) } };
      expect(await first({ drafts }, { relations })).toEqual({ id: 1, drafts: [] });
      const edited = { drafts: { on: [users.id, posts.editorId] } };
      expect(await first({ drafts }, { relations: edited })).toEqual({ id: 1, drafts: [] });
      expect(() => bind({ drafter: one({ id }, { nullable: true }) }, {}, posts)).toThrow(
        "reverse relation",
      );
    });
  }
});

it.each([
  [() => bind({ adress: one({ id }) }), /no relation "adress" on "users", only: address, written/],
  [
    () => bind({ categories: many({ label: name }) }),
    /"categories.label" has no column in "categories"/,
  ],
  // A post is no junction, so its author's name must not stand in for a misspelt field.
  [() => bind({ edited: many({ name }) }), /"edited.name" has no column in "posts"/],
  [() => bind({ written: one({ id }) }), /not unique/],
  [() => bind({}, { schema: tables }), /declares no relations/],
])("refuses what the schema does not declare, case %#", (define, message) => {
  expect(define).toThrow(ListContractError);
  expect(define).toThrow(message);
});
