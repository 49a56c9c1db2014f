import { defineList, field, ListDataError, listQuery, looseList } from "@listwise/core";
import { planIndexes } from "@listwise/core/backend";
import { expect, it } from "vitest";
import * as z from "zod";
import { walk } from "../suites/subject.js";
import { documentSource, tableSource } from "./document-source.js";

const documents = [
  { id: 1, size: "12", city: "Oslo", secret: "x" },
  { id: 2, city: "Lima" },
  { id: 3, size: 7, city: "Bern" },
];
const list = defineList({
  fields: { id: z.int(), size: field(z.int().default(9), { filter: true, sort: true }) },
  key: "id",
});

it("converts stored values, fills in defaults and reports a value that does not fit", async () => {
  const query = listQuery(documentSource(list), { sort: ["size"] }).pluck("size");
  expect(await query.all(documents)).toEqual([7, 9, 12]);
  await expect(query.all([{ id: 1, size: "large" }])).rejects.toThrow(ListDataError);
});

it("filters and walks a loose list by paths that nobody declared", async () => {
  const source = documentSource(looseList({ pagination: "cursor" }));
  const input = { filter: { city: { ne: "Lima" } }, sort: ["city"], limit: 1 };
  const read = (cursor: string | null) => listQuery(source, { ...input, cursor }).page(documents);
  expect((await walk(read, { way: "nextCursor" })).flatMap(({ items }) => items)).toEqual([
    { id: 3, size: 7, city: "Bern" },
    { id: 1, size: "12", city: "Oslo" },
  ]);
  expect(() => listQuery(source, { filter: { secret: "x" } })).toThrow('Unknown field "secret"');
});

it("gives a loose list the columns of a table", async () => {
  const query = listQuery(tableSource(looseList()), { filter: { size: { gt: "9" } } });
  expect(
    await query.all([
      { id: 1, size: 9 },
      { id: 2, size: 10 },
    ]),
  ).toEqual([{ id: 2, size: 10 }]);
});

it("learns which indexes the sorts need", () => {
  const indexes = planIndexes(list).map(({ orderBy }) => orderBy.map(({ path }) => path));
  expect(indexes).toEqual([["id"], ["size", "id"]]);
});
