import { expect, expectTypeOf, it } from "vitest";
import * as z from "zod";
import type { ListItem } from "../contract/any-list.js";
import { field } from "../contract/field.js";
import { one } from "../contract/relations.js";
import { memorySource } from "../memory/memory-source.js";
import type { ListInput } from "../request/infer-input.js";
import { issuesOf } from "../users.fixture.js";
import { looseList } from "./loose-list.js";

const list = looseList({
  fields: {
    age: field(z.int(), { filter: ["gte"] }),
    secret: field(z.string(), { filter: false, hidden: true }),
    company: one({ name: z.string() }),
  },
  defaultSort: ["-meta.createdAt"],
  limit: { max: 50 },
  aliases: { cheap: "price__lt" },
});

it("accepts any plain path, and keeps its values as text", () => {
  const text = "zip=00501&price__gte=10&a.b.c__in=x,y&a__isnull=no&size__eq=3&age__gte=1&sort=-a.b";
  expect(list.parseSearchParams(text)).toEqual({
    filter: {
      age: { gte: 1 },
      zip: { eq: "00501" },
      price: { gte: "10" },
      "a.b.c": { in: ["x", "y"] },
      a: { isNull: false },
      size: { eq: "3" },
    },
    sort: ["-a.b"],
    limit: 20,
    page: 1,
  });
  expect(looseList().parse(undefined)).toEqual({ filter: {}, sort: [], limit: 20, page: 1 });
});

it.each<[ListInput<typeof list>, string]>([
  [
    { filter: { z: true, price: { lt: 5, gt: 1n }, "a.b": null } },
    "price__gt=1&cheap=5&a.b__isNull=true&z=true",
  ],
  [
    { filter: { at: { gte: new Date(0) } }, sort: ["at"] },
    "at__gte=1970-01-01T00:00:00.000Z&sort=at",
  ],
  [{ filter: { NOT: { OR: [{ a: "" }] } } }, 'filter={"NOT":{"OR":[{"a":{"eq":""}}]}}'],
])("reads back what it writes, case %#", (input, text) => {
  expect(decodeURIComponent(`${list.toSearchParams(input)}`)).toBe(text);
  expect(list.parseSearchParams(text)).toStrictEqual(list.parse(input));
  expect(list.parse(list.parse(input))).toStrictEqual(list.parse(input));
});

it.each([
  ["age=1", "operator_not_allowed"],
  ["age__gte=old", "invalid_value"],
  ["sort=age", "sort_not_allowed"],
  ["secret=x", "operator_not_allowed"],
  ["secret.length=3", "unknown_field"],
  ["company.revenue__gt=1", "unknown_field"],
  ["sort=company.revenue", "unknown_field"],
  ["limit=51", "limit_too_large"],
  ["page=0", "invalid_paging"],
  ["search=a", "unknown_field"],
  ["price__gtee=1", "unknown_operator"],
  ["price[$gte]=1", "raw_operator"],
  ["price__$gte=1", "raw_operator"],
  ["$where=1", "raw_operator"],
  ["a.$b=1", "raw_operator"],
  ['filter={"price":{"$ne":1}}', "raw_operator"],
  ['filter={"$or":[]}', "raw_operator"],
  ['filter={"price":{"eq":{"$ne":1}}}', "invalid_value"],
  ["sort=$natural", "unknown_field"],
  ["__proto__.admin=1", "unknown_field"],
  ['filter={"__proto__":{"eq":1}}', "unknown_field"],
  ["constructor=1", "unknown_field"],
  ["a.prototype=1", "unknown_field"],
  ["a.toString=1", "unknown_field"],
  ["sort=constructor.name", "unknown_field"],
  ["a.0=1", "unknown_field"],
  ["a..b=1", "unknown_field"],
  ["a b=1", "unknown_field"],
  [`${"a.".repeat(8)}a=1`, "unknown_field"],
  [`a=${"x".repeat(1001)}`, "too_complex"],
  [`sort=a,b,c,d,e,f`, "too_complex"],
  [Array.from({ length: 101 }, (_, index) => `a${index}=1`).join("&"), "too_complex"],
])("still refuses, case %#", (text, code) => {
  expect(issuesOf(() => list.parseSearchParams(text))).toMatchObject([{ code }]);
  expect(Object.prototype).not.toHaveProperty("admin");
});

it("refuses a filter that is too deep, too wide or endless", () => {
  let deep: object = { a: 1 };
  for (let depth = 0; depth < 100_000; depth++) deep = { NOT: deep };
  const endless: { OR: object[] } = { OR: [] };
  endless.OR.push(endless);
  const wide = { OR: Array.from({ length: 100_000 }, (_, index) => ({ [`a${index}`]: 1 })) };
  for (const filter of [deep, endless, wide]) {
    expect(issuesOf(() => list.parse({ filter }))).toMatchObject([{ code: "too_complex" }]);
  }
});

it("stays loose when it is extended, and describes only what is declared", () => {
  const feed = list.extend({ pagination: "cursor" });
  expect(feed.parse({ filter: { other: 1 } }).filter).toEqual({ other: { eq: "1" } });
  expect(feed.fields.map(({ path }) => path)).toEqual(["age", "secret", "company.name"]);
  const page = {
    items: [{ age: 1, company: { name: "" }, other: 2 }],
    nextCursor: null,
    prevCursor: null,
  };
  expect(feed.output.parse(page)).toEqual(page);
});

it("needs a source that knows what to do with it", () => {
  expect(() => memorySource(list)).toThrow("needs a Drizzle or a MongoDB source");
});

it("keeps the types of what is declared", () => {
  expectTypeOf<ListItem<typeof list>["age"]>().toEqualTypeOf<number>();
  expectTypeOf<ListItem<typeof list>["other"]>().toEqualTypeOf<unknown>();
  // @ts-expect-error: only gte
  expect(() => list.toSearchParams({ filter: { age: { lt: 1 } } })).toThrow();
});
