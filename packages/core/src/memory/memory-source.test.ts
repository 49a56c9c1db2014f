import { expect, it } from "vitest";
import * as z from "zod";
import { field } from "../contract/field.js";
import { one } from "../contract/relations.js";
import { defineList } from "../list/define-list.js";
import { listQuery } from "../run/list-query.js";
import { memorySource } from "./memory-source.js";

const level = field(z.int().default(5), { filter: true, sort: true, facet: true });
const source = memorySource(
  defineList({
    fields: {
      id: z.int(),
      level,
      tags: z.array(z.string()).default([]),
      car: one({ level }, { nullable: true }),
    },
    key: "id",
  }),
);
const rows = [
  { id: 1, level: 9 },
  { id: 2, car: {} },
  { id: 3, level: 1 },
] as never[];

it("returns, filters, sorts and counts a default, but not in an absent relation", async () => {
  const query = listQuery(source, {
    filter: { level: { gte: 5 } },
    sort: ["level"],
    facets: ["car.level"],
  });
  expect(await query.page(rows)).toMatchObject({
    items: [
      { id: 2, level: 5, car: { level: 5 } },
      { id: 1, level: 9, car: null },
    ],
    facets: { "car.level": [5, null].map((value) => ({ value, count: 1 })) },
  });
});

it("gives each item a default of its own", async () => {
  const query = listQuery(source).map(({ tags }) => tags.push("seen"));
  expect(await query.all(rows)).toEqual([1, 1, 1]);
});

it("takes no coercion of undefined for a default", async () => {
  const fields = { id: z.int(), name: z.coerce.string(), done: z.coerce.boolean() };
  const query = listQuery(memorySource(defineList({ fields, key: "id" })));
  expect(await query.first(rows)).toEqual({ id: 1, name: null, done: null });
});
