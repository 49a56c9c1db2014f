import { expect, expectTypeOf, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { defineList } from "../list/define-list.js";
import { memorySource } from "../memory/memory-source.js";
import { listQuery } from "../run/list-query.js";
import { issuesOf } from "../users.fixture.js";
import type { ListItem } from "./any-list.js";
import { field } from "./field.js";
import { fieldsFrom } from "./fields-from.js";

const user = z.object({
  id: z.int(),
  email: z.email(),
  status: z.enum(["active", "blocked"]),
  age: z.int().optional(),
  settings: z.object({ theme: z.string() }),
  address: z.object({ city: z.string(), zip: z.string() }).nullable(),
  orders: z.array(z.object({ total: z.number() })),
});

const list = defineList({
  fields: fieldsFrom(user, {
    filter: ["status", "age", "address.city", "orders.total"],
    sort: ["age", "address.city"],
    search: ["email"],
    facet: ["status"],
    hidden: ["orders", "address.zip"],
  }),
  key: "id",
  defaultSort: ["-age"],
});

const settings = { theme: "dark" };
const usual = { status: "active", age: null, settings } as const;
const rows = [
  { ...usual, id: 1, email: "a@x.io", address: null, orders: [] },
  { ...usual, id: 2, email: "b@x.io", address: { city: "Oslo", zip: "1" }, orders: [{ total: 5 }] },
];

it("returns every property, and makes relations of those that a dotted path names", async () => {
  const { items, facets } = await listQuery(memorySource(list), {
    filter: { address: { city: { startsWith: "O" } }, orders: { some: { total: { gt: 1 } } } },
    search: "B@",
    sort: ["address.city"],
    facets: ["status"],
  }).page(rows);
  expect(items).toStrictEqual([
    { id: 2, email: "b@x.io", status: "active", age: null, settings, address: { city: "Oslo" } },
  ]);
  expect(facets).toEqual({ status: [{ value: "active", count: 1 }] });
  expectTypeOf<ListItem<typeof list>>().toEqualTypeOf<{
    id: number;
    email: string;
    status: "active" | "blocked";
    age: number | null;
    settings: { theme: string };
    address: { city: string } | null;
  }>();
});

it("allows nothing that is not named", () => {
  // @ts-expect-error: not named under filter
  expect(issuesOf(() => list.toSearchParams({ filter: { id: 1 } }))).toMatchObject([
    { code: "operator_not_allowed" },
  ]);
  // @ts-expect-error: not named under sort
  expect(issuesOf(() => list.toSearchParams({ sort: ["email"] }))).toMatchObject([
    { code: "sort_not_allowed" },
  ]);
});

it("takes each field's operators, other fields beside its own, and Zod Mini", () => {
  const fields = fieldsFrom(mini.object({ id: mini.int(), name: mini.string() }), {
    filter: { id: true, name: ["icontains"] },
    required: ["name"],
  });
  const small = defineList({
    fields: { ...fields, rank: field(z.int(), { sort: true }) },
    key: "id",
  });
  const filter = { id: { gt: 1 }, name: { icontains: "a" } };
  expect(`${small.toSearchParams({ filter, sort: ["rank"] })}`).toBe(
    "id__gt=1&name__icontains=a&sort=rank",
  );
  expect(issuesOf(() => small.parse({}))).toMatchObject([{ code: "required" }]);
  // @ts-expect-error: only icontains
  expect(() => small.toSearchParams({ filter: { name: "a" } })).toThrow('does not allow "eq"');
});

it("refuses what the schema lacks or cannot do, in types and when defined", () => {
  const define = (fields: object) => defineList({ fields: { id: z.int(), ...fields }, key: "id" });
  // @ts-expect-error: no such property
  expect(() => fieldsFrom(user, { sort: ["emial"] })).toThrow('Did you mean "email"?');
  // @ts-expect-error: no such property
  expect(() => fieldsFrom(user, { filter: { age: true, "address.town": true } })).toThrow(
    'no "address.town"',
  );
  // @ts-expect-error: no such option
  expect(() => fieldsFrom(user, { sortable: ["age"] })).toThrow('Unknown key "sortable"');
  // @ts-expect-error: not an object
  expect(() => fieldsFrom(z.string())).toThrow("takes a Zod 4 object");
  // @ts-expect-error: not text
  expect(() => define(fieldsFrom(user, { search: ["settings"] }))).toThrow("cannot be searched");
  // @ts-expect-error: not a scalar
  expect(() => define(fieldsFrom(user, { sort: ["settings"] }))).toThrow("cannot be sorted");
  // @ts-expect-error: not for a number
  expect(() => define(fieldsFrom(user, { filter: { age: ["contains"] } }))).toThrow("does not fit");
});
