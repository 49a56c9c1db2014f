import { defineList, field, listQuery, many, repository } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import { walkedIds } from "../storage/walks.js";
import { recordSource, type StoredRecord } from "./outside-backend.js";

const open = { filter: true, sort: true } as const;
const list = defineList({
  fields: {
    id: z.int(),
    title: field(z.string(), { ...open, search: true }),
    stars: field(z.int().nullable(), { ...open, facet: true }),
    at: field(z.date(), open),
    tags: field(z.array(z.string()), { filter: true, facet: true }),
    isOdd: field(z.boolean(), { hidden: true }),
  },
  key: "id",
  pagination: "cursor",
  total: true,
});
const source = recordSource(list, {
  isOdd: (wanted) => (record) => (Number(record.id) % 2 === 1) === wanted,
});

const books = (): StoredRecord[] => [
  { id: 1, org: 1, title: "Emma", stars: 4, at: new Date(3_000), tags: ["old"] },
  { id: 2, org: 1, title: "Dune", stars: null, at: new Date(1_000), tags: ["long", "old"] },
  { id: 3, org: 1, title: "Dubliners", stars: 4, at: new Date(1_000), tags: [] },
  { id: 4, org: 2, title: "Dust", stars: 2, at: new Date(2_000), tags: ["long"] },
];
const ofFirstOrg = (record: StoredRecord) => record.org === 1;

it("filters, searches and counts within a scope", async () => {
  const query = listQuery(source, { search: "du", sort: ["title"], facets: ["stars", "tags"] });
  expect(await query.where(ofFirstOrg).pluck("id").page(books())).toEqual({
    items: [3, 2],
    total: 2,
    nextCursor: null,
    prevCursor: null,
    facets: {
      stars: [4, null].map((value) => ({ value, count: 1 })),
      tags: ["long", "old"].map((value) => ({ value, count: 1 })),
    },
  });
  const filter = { isOdd: true, NOT: { tags: { isEmpty: true } } };
  expect(await listQuery(source, { filter }).pluck("id").all(books())).toEqual([1]);
});

it.each([
  ["stars", [4, 1, 3, 2]],
  ["-stars", [3, 1, 4, 2]],
  ["at", [2, 3, 4, 1]],
])("walks by %s, both ways", async (key, ids) => {
  expect(await walkedIds(source, books(), key)).toEqual(ids);
});

it("compiles to its own pieces", () => {
  const query = listQuery(source, { filter: { stars: { gt: 1 } } }).where(ofFirstOrg);
  const { matches, paths } = query.compile();
  expect([books().map(matches), paths]).toEqual([[true, false, true, false], ["stars"]]);
});

it("serves a repository", async () => {
  const mine = repository(source, books()).where(ofFirstOrg);
  expect(await mine.add({ ...books()[0], id: 5 })).toMatchObject({ id: 5, title: "Emma" });
  expect(await mine.update(5, { stars: 1 })).toMatchObject({ id: 5, stars: 1 });
  await mine.delete(1);
  await expect(mine.delete(4)).rejects.toThrow("No row has the id 4.");
  expect(await mine.query().pluck("id").all()).toEqual([2, 3, 5]);
});

it("is refused the scopes that it would drop", () => {
  const related = recordSource(list.extend({ fields: { notes: many({ id: z.int() }) } }));
  expect(() => listQuery(related).whereRelated("notes", ofFirstOrg)).toThrow("is refused");
  expect(() => repository(related, []).whereRelated("notes", ofFirstOrg)).toThrow("is refused");
  expect(() => repository(source, []).within({ org: 1 })).toThrow("is refused");
});

it("keeps chosen values in its facets, and is refused the summaries that it lacks", async () => {
  const filter = { stars: { in: [2, 5, null] }, tags: { hasAny: ["old", "new"] } };
  const facets = [
    { path: "stars", limit: 1 },
    { path: "tags", limit: 1 },
  ] as const;
  const counts = (...pairs: unknown[][]) => pairs.map(([value, count]) => ({ value, count }));
  expect((await listQuery(source, { filter, facets }).page(books())).facets).toEqual({
    stars: counts([4, 1], [null, 1], [2, 0], [5, 0]),
    tags: counts(["long", 2], ["old", 1], ["new", 0]),
  });
  await expect(
    listQuery(source, { facets: [{ path: "tags", search: "o" }] }).page(books()),
  ).rejects.toThrow("cannot be searched on this backend");
  for (const options of [{ stats: true }, { facet: { label: "title" } }] as const) {
    expect(() => recordSource(list.extend({ fields: { id: field(z.int(), options) } }))).toThrow(
      "which this backend cannot",
    );
  }
});
