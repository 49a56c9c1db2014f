import { expect, it, vi } from "vitest";
import * as z from "zod";
import type { RunOptions } from "../backend/source.js";
import type { Query } from "../backend/tree.js";
import { field } from "../contract/field.js";
import { ListInputError } from "../contract/input-error.js";
import { defineList } from "../list/define-list.js";
import { defineSource } from "../list/define-source.js";
import { memorySource } from "../memory/memory-source.js";
import { listQuery } from "./list-query.js";

const list = defineList({
  fields: {
    org: z.int(),
    id: z.int(),
    name: field(z.string().nullable(), { filter: true, sort: true }),
  },
  key: ["org", "id"],
});
const rows = [
  { org: 2, id: 1, name: "a" },
  { org: 1, id: 2, name: "a" },
  { org: 1, id: 1, name: "a" },
];

it("hands a backend plain, frozen data", () => {
  type Types = { scope: never; compiled: Query; database: null; options: RunOptions };
  const source = defineSource<typeof list, Types>(list, () => ({
    compile: (query) => query,
    rows: async () => [],
    count: async () => 0,
    facet: async () => [],
  }));
  const query = listQuery(source, {
    filter: { name: { nin: ["a", "b"] } },
    sort: ["-name"],
    page: 2,
  }).compile();
  expect(query).toStrictEqual({
    select: ["org", "id", "name"],
    exact: [],
    where: { kind: "not", condition: { kind: "in", path: "name", values: ["a", "b"] } },
    orderBy: [
      { path: "name", direction: "desc", nulls: "last" },
      { path: "org", direction: "desc", nulls: undefined },
      { path: "id", direction: "desc", nulls: undefined },
    ],
    limit: 20,
    offset: 20,
    reversed: false,
  });
  const isFrozen = (value: unknown): boolean =>
    typeof value !== "object" ||
    (Object.isFrozen(value) && Object.values(value ?? {}).every(isFrozen));
  expect(Object.values(query).every(isFrozen)).toBe(true);
});

it("validates at once", () => {
  expect(() => listQuery(memorySource(list), { limit: 0 })).toThrow(ListInputError);
});

it("is not changed by where, and does not change the array", async () => {
  const all = listQuery(memorySource(list));
  const scoped = all.where((row) => row.org === 2);
  expect((await scoped.page(rows)).total).toBe(1);
  expect((await all.page(Object.freeze(rows))).items).toEqual(rows.toReversed());
});

it("counts only when the page does not tell the total", async () => {
  const source = memorySource(list);
  const count = vi.spyOn(source.backend, "summarize");
  expect((await listQuery(source, { limit: 2, page: 2 }).page(rows)).total).toBe(3);
  expect(count).not.toHaveBeenCalled();
  expect((await listQuery(source, { limit: 2 }).page(rows)).total).toBe(3);
  expect(count).toHaveBeenCalledOnce();
});

it("starts no query once it is aborted", async () => {
  const source = memorySource(list);
  const read = vi.spyOn(source.backend, "rows");
  const signal = AbortSignal.abort(new Error("Gone"));
  await expect(listQuery(source).page(rows, { signal })).rejects.toThrow("Gone");
  expect(read).not.toHaveBeenCalled();
});

it("maps items in order, however they are read", async () => {
  const labels = listQuery(memorySource(list), { limit: 2 })
    .map(({ org, id }) => `${org}/${id}`)
    .where((row) => row.id === 1)
    .map((label) => `#${label}`);
  expect((await labels.page(rows)).items).toEqual(["#1/1", "#2/1"]);
  expect([await labels.first(rows), await labels.all(rows)]).toEqual(["#1/1", ["#1/1", "#2/1"]]);
});

it("iterates one batch at a time, and reads no more once it is left or aborted", async () => {
  const source = memorySource(list);
  const read = vi.spyOn(source.backend, "rows");
  const aborter = new AbortController();
  const items = listQuery(source).iterate(rows, { batchSize: 1, signal: aborter.signal });
  expect(read).not.toHaveBeenCalled();
  expect((await items.next()).value).toEqual(rows[2]);
  expect((await items.next()).value).toEqual(rows[1]);
  aborter.abort(new Error("Gone"));
  await expect(items.next()).rejects.toThrow("Gone");
  expect(read.mock.calls.map(([query]) => query.limit)).toEqual([2, 2]);
  await expect(listQuery(source).iterate(rows, { batchSize: 0 }).next()).rejects.toThrow(
    "batchSize",
  );
});

it("says so, and does not loop or skip, when a walk cannot go on", async () => {
  const source = memorySource(list);
  const misfits = rows.map((row) => ({ ...row, id: 0.5 }));
  const items = listQuery(source).iterate(misfits, { batchSize: 1 });
  await expect(items.next()).rejects.toThrow('"id" does not fit the contract');

  vi.spyOn(source.backend, "rows").mockResolvedValue(rows);
  const stuck = listQuery(source).iterate(rows, { batchSize: 1 });
  await stuck.next();
  await expect(stuck.next()).rejects.toThrow("not advancing");
});

it("compiles a backward cursor to the nearest rows first, and says so", async () => {
  const source = memorySource(list.extend({ pagination: "cursor" }));
  const { nextCursor } = await listQuery(source, { limit: 2 }).page(rows);
  const { prevCursor } = await listQuery(source, { cursor: nextCursor }).page(rows);
  const { filter, compare, reversed } = listQuery(source, { cursor: prevCursor }).compile();
  expect([reversed, rows.filter(filter).sort(compare)]).toEqual([true, rows.slice(1)]);
});
