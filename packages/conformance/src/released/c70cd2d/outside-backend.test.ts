import {
  defineList,
  field,
  ListDataError,
  ListTimeoutError,
  listQuery,
  one,
  repository,
} from "@listwise/core";
import { expect, it, vi } from "vitest";
import * as z from "zod";
import { walkedIds } from "../../storage/walks.js";
import { type Store, storeSource } from "./outside-backend.js";

const list = defineList({
  fields: {
    id: z.int(),
    title: field(z.string(), { search: true, sort: true }),
    stars: field(z.int().default(1), { filter: true, sort: true, facet: true, stats: true }),
    tags: field(z.array(z.string()), { search: true, facet: true }),
    owner: one(
      {
        id: field(z.int(), { facet: { label: "name" } }),
        name: field(z.string(), { filter: true }),
      },
      { nullable: true },
    ),
  },
  key: "id",
  pagination: "cursor",
  total: true,
});
const source = storeSource(list);

const books = (): Store => ({
  records: [
    { id: 1, org: 1, title: "Émile", stars: 4, tags: ["old"], ownerId: 7 },
    { id: 2, org: 1, title: "Dune", stars: "4", tags: ["long", "old"], ownerId: 8 },
    { id: 3, org: 2, title: "Dust", tags: [], ownerId: 7 },
  ],
  related: {
    owner: [
      { id: 7, name: "North" },
      { id: 8, name: "South" },
    ],
  },
});
const counts = (...pairs: unknown[][]) => pairs.map(([value, count]) => ({ value, count }));

it("takes facets, labels and stats in one pass", async () => {
  const facetPass = vi.fn(source.backend.facetPass);
  const spied = { ...source, backend: { ...source.backend, facetPass } };
  const query = listQuery(spied, { facets: ["stars", "owner.id"], stats: ["stars"], limit: 1 });
  expect(await query.page(books())).toMatchObject({
    total: 3,
    facets: {
      stars: counts([4, 2], [1, 1]),
      "owner.id": [
        { value: 7, label: "North", count: 2 },
        { value: 8, label: "South", count: 1 },
      ],
    },
    stats: { stars: { min: 1, max: 4, sum: 9, avg: 3 } },
  });
  expect(facetPass).toHaveBeenCalledOnce();
});

it("takes stats alone, and searches the values of an array's facet", async () => {
  const input = {
    filter: { stars: 4 },
    stats: ["stars"],
    facets: [{ path: "tags", search: "lo" }],
  } as const;
  expect(await listQuery(source, input).page(books())).toMatchObject({
    facets: { tags: counts(["long", 1]) },
    stats: { stars: { sum: 8 } },
  });
});

it("matches a relation by key, within its scope", async () => {
  const query = listQuery(source, { filter: { owner: { name: { ne: "South" } } } }).pluck("id");
  expect(await query.all(books())).toEqual([1, 3]);
  expect(await query.whereRelated("owner", ({ id }) => id === 7).all(books())).toEqual([1, 2, 3]);
});

it("searches texts and arrays, or in its own way", async () => {
  const find = (on: typeof source, search: string) =>
    listQuery(on, { search }).pluck("id").all(books());
  expect([await find(source, "emile"), await find(source, "LONG")]).toEqual([[1], [2]]);
  const own = storeSource(list, { search: (text) => (record) => record.org === Number(text) });
  expect(await find(own, "2")).toEqual([3]);
});

it("walks both ways, and reports a row that a walk would pass over", async () => {
  expect(await walkedIds(source, books(), "-stars")).toEqual([2, 1, 3]);
  const spoiled = books();
  spoiled.records.push({ id: 4, tags: [] });
  await expect(walkedIds(source, spoiled, "title")).rejects.toThrow(ListDataError);
});

it("is told its time limit", async () => {
  const query = listQuery(storeSource(list, { timeoutMs: 30_000 }));
  const slow = { ...books(), cost: 60_000 };
  await expect(query.page(slow)).rejects.toThrow(ListTimeoutError);
  expect(await query.count(slow, { timeoutMs: 120_000 })).toBe(3);
});

it("holds a repository's writes to a scope", async () => {
  const store = books();
  const mine = repository(source, store).within({ org: 2 });
  expect(await mine.add({ id: 4, title: "New", tags: [] })).toMatchObject({ id: 4, stars: 1 });
  await expect(mine.update(4, { org: 1 })).rejects.toThrow("would leave its scope");
  await expect(mine.delete(1)).rejects.toThrow("No row has the id 1.");
  expect(await mine.query().pluck("id").all()).toEqual([3, 4]);
});
