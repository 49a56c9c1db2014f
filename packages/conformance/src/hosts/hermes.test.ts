import { defineList, field, listQuery, many } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { drizzle } from "drizzle-orm/sql-js";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import initSqlJs from "sql.js";
import { expect, it } from "vitest";
import * as z from "zod";

/** What React Native lacks. This runs on Node, with those taken away. */
const lacking: [object, string][] = [
  ...["toSorted", "toReversed", "toSpliced", "with"].map((name): [object, string] => [
    Array.prototype,
    name,
  ]),
  [AbortSignal.prototype, "throwIfAborted"],
  [globalThis, "TextDecoder"],
];

async function withoutThem<TResult>(work: () => Promise<TResult>): Promise<TResult> {
  const saved = lacking.map(([owner, name]) => Object.getOwnPropertyDescriptor(owner, name));
  for (const [owner, name] of lacking) Reflect.deleteProperty(owner, name);
  try {
    return await work();
  } finally {
    for (const [at, [owner, name]] of lacking.entries())
      Object.defineProperty(owner, name, saved[at] ?? {});
  }
}

const people = sqliteTable("people", {
  id: integer().primaryKey(),
  name: text().notNull(),
  town: text().notNull(),
});
const searched = field(z.string(), { search: true, sort: true });
const list = defineList({
  fields: { id: z.int(), name: searched, town: searched },
  key: "id",
  pagination: "cursor",
});
const rows = [
  { id: 1, name: "Zoë 100%", town: "Köln" },
  { id: 2, name: "Zoë 200%", town: "Köln" },
];

it("searches for two words, turns a page and suggests indexes without them", async () => {
  const db = drizzle(new (await initSqlJs()).Database());
  db.run("create table people (id integer primary key, name text, town text)");
  db.insert(people).values(rows).run();
  const { items, indexes } = await withoutThem(async () => {
    const source = drizzleSource(list, people);
    const { signal } = new AbortController();
    const read = (cursor: string | null) =>
      listQuery(source, { search: "zoë köln", sort: ["name"], limit: 1, cursor }).page(db, {
        signal,
      });
    return { ...(await read((await read(null)).nextCursor)), indexes: suggestIndexes(source) };
  });
  expect(items).toEqual([rows[1]]);
  expect(indexes).toHaveLength(2);
});

it("sorts related rows in memory without them, and leaves the stored ones in their order", async () => {
  const tagged = defineList({
    fields: { id: z.int(), tags: many({ id: z.int() }, { sort: ["-id"] }) },
    key: "id",
  });
  const tags = Object.freeze([{ id: 1 }, { id: 2 }]);
  const item = await withoutThem(() => listQuery(memorySource(tagged)).first([{ id: 1, tags }]));
  expect(item?.tags).toEqual([{ id: 2 }, { id: 1 }]);
});
