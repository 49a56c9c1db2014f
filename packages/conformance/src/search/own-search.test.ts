import { defineList, field, listQuery, repository } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { mongoSource } from "@listwise/mongo";
import { MongoClient } from "mongodb";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn, throwawayMongo } from "../engines/index.js";
import { recordSource } from "../released/outside-backend.js";
import { idsOf, walk } from "../suites/subject.js";

// The manual's examples run a tsvector, FTS5 and $text.

const list = defineList({
  fields: {
    id: z.int(),
    title: field(z.string(), { search: true }),
    stars: field(z.int().nullable(), { sort: true, facet: true, filter: true }),
  },
  key: "id",
  pagination: "cursor",
  total: true,
});
const books = [
  { id: 1, org: 1, title: "Running", stars: 2 },
  { id: 2, org: 1, title: "Runs", stars: null },
  { id: 3, org: 1, title: "Brunch", stars: 1 },
  { id: 4, org: 2, title: "Run", stars: 1 },
  { id: 5, org: 1, title: "Run", stars: 2 },
];

it("replaces the built-in search, and is asked only for a search", async () => {
  const asked: string[] = [];
  const source = memorySource(list, {
    search(text) {
      asked.push(text);
      return ({ title }) => title.length === text.length;
    },
  });
  expect(await listQuery(source, { search: " a, x" }).pluck("id").all(books)).toEqual([2]);
  expect(await listQuery(source, { search: " " }).count(books)).toBe(5);
  expect(asked).toEqual(["a, x"]);
  expect(books.filter(listQuery(source, { search: "abc" }).compile().filter)).toHaveLength(2);
});

it("is refused where no client could ask for it, or if it is no function", () => {
  const plain = defineList({ fields: { id: z.int() }, key: "id" });
  expect(() => memorySource(plain, { search: () => () => true })).toThrow(
    "Give some field `search: true`",
  );
  expect(() => mongoSource(list, "books", { search: { $text: {} } as never })).toThrow(
    "must be a function",
  );
});

it("forgives on a backend of the first release, which is refused an array", async () => {
  const records = [{ id: 1, title: "São Paulo", stars: null }];
  expect(await listQuery(recordSource(list), { search: "sao" }).count(records)).toBe(1);
  const tagged = list.extend({ fields: { tags: field(z.array(z.string()), { search: true }) } });
  expect(() => recordSource(tagged)).toThrow(
    '"tags" is an array, which this backend cannot search',
  );
});

describeOn("MongoDB", () => {
  it("holds for cursors, totals, facets and a rank of its own, within a scope", async () => {
    const { url, drop } = await throwawayMongo();
    const client = await MongoClient.connect(url);
    onTestFinished(() => client.close().then(drop));
    const db = client.db();
    await db.collection("books").insertMany(structuredClone(books));
    await db.collection("books").createIndex({ title: "text" });
    const source = mongoSource(list, "books", { search: (text) => ({ $text: { $search: text } }) });
    const read = (cursor: string | null) =>
      repository(source, db)
        .where({ org: 1 })
        .query({ search: "run", sort: ["stars"], facets: ["stars"], limit: 1, cursor })
        .page();
    const pages = await walk(read, { way: "nextCursor" });
    expect(pages.flatMap(idsOf)).toEqual([1, 5, 2]);
    expect(pages[1]).toMatchObject({
      total: 3,
      facets: {
        stars: [
          { value: 2, count: 2 },
          { value: null, count: 1 },
        ],
      },
    });

    await db.collection("books").insertOne({ id: 6, org: 1, title: "Run for it, then walk home" });
    await db.collection("books").insertOne({ id: 7, org: 1, title: "Run, run, run" });
    const ranked = mongoSource(list.extend({ rank: true }), "books", {
      search: (text) => ({ $text: { $search: text } }),
      rank: () => ({ $meta: "textScore" }),
    });
    const readRanked = (cursor: string | null) =>
      listQuery(ranked, { search: "runs", limit: 2, cursor }).where({ org: 1 }).page(db);
    const best = await walk(readRanked, { way: "nextCursor" });
    expect([best.flatMap(idsOf), best[0]?.total]).toEqual([[7, 5, 1, 2, 6], 5]);
  });

  it("throws for a filter that would widen the search", () => {
    const source = mongoSource(list, "books", { search: () => ({ title: undefined }) });
    expect(() => listQuery(source, { search: "a" })).toThrow(
      'The "search" of the source gave undefined',
    );
  });
});
