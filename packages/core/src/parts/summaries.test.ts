import { describe, expect, it } from "vitest";
import * as z from "zod";
import { field } from "../contract/field.js";
import { fieldsFrom } from "../contract/fields-from.js";
import { many } from "../contract/relations.js";
import { decimal } from "../contract/string-formats.js";
import { defineList } from "../list/define-list.js";
import { memorySource } from "../memory/memory-source.js";
import { listQuery } from "../run/list-query.js";
import { issuesOf } from "../users.fixture.js";

const list = defineList({
  fields: {
    id: field(z.int(), { filter: true, facet: { label: "name" } }),
    name: field(z.string(), { search: true }),
    paid: field(z.boolean(), { facet: true }),
    amount: field(decimal(), { stats: true }),
  },
  key: "id",
});
const rows = [
  { id: 1, name: "Sam", paid: true, amount: "1.50" },
  { id: 2, name: "Bo", paid: false, amount: "2" },
];

describe("a facet's options", () => {
  it.each(["sam", 'a, "b c":limit=2', "é\nx"])("survive a link with the search %j", (search) => {
    const parsed = list.parse({
      facets: ["paid", { path: "id", search, limit: 5 }],
      stats: ["amount"],
    });
    expect(list.parse(parsed)).toStrictEqual(parsed);
    expect(list.parseSearchParams(`${list.toSearchParams(parsed)}`)).toStrictEqual(parsed);
  });

  it("follow the path in a URL, and are left out if they ask nothing", () => {
    const written = (search: string) =>
      list
        .toSearchParams({ facets: [{ path: "id", search, limit: search ? 5 : undefined }] })
        .get("facets");
    expect([written("sam"), written("")]).toEqual(["id:limit=5:search=sam", "id"]);
  });

  it("leave the parsed facets a list of paths, which a resolver can narrow", async () => {
    const input = list.parse({ facets: ["paid", { path: "id", search: "sam" }] });
    expect(input.facets).toEqual(["id", "paid"]);
    const without = (path: string) =>
      listQuery(memorySource(list), {
        ...input,
        facets: input.facets?.filter((it) => it !== path),
      }).page(rows);
    expect(Object.keys((await without("id")).facets ?? {})).toEqual(["paid"]);
    expect((await without("paid")).facets).toEqual({ id: [{ value: 1, label: "Sam", count: 1 }] });
  });
});

it.each([
  [{ facets: [{ path: "name" }] }, ["facets", 0], '"name" is not a facet. Allowed: id, paid.'],
  [
    { facets: ["paid", { path: "id", limit: 101 }] },
    ["facets", 1, "limit"],
    'The facet "id" takes a limit from 1 to 100, not 101.',
  ],
  [
    { facets: [{ path: "id", query: "a" }] },
    ["facets", 0, "query"],
    'The facet "id" takes "search" and "limit", not "query".',
  ],
  [{ facets: [{ path: "id", search: 1 }] }, ["facets", 0, "search"], '"search" expects text'],
  [
    { facets: [{ path: "paid", search: "t" }] },
    ["facets", 0, "search"],
    'The facet "paid" has no text or id to search.',
  ],
  [{ facets: [{ path: "id", limit: 1 }, { path: "id" }] }, ["facets"], '"id" has options twice.'],
  [{ stats: ["amont"] }, ["stats", 0], '"amont" has no stats. Did you mean "amount"?'],
  [{ stats: "amount" }, ["stats"], '"stats" expects a list of fields'],
])("refuses %j", (input, path, message) => {
  expect(issuesOf(() => list.parse(input))).toMatchObject([
    { path, message: expect.stringContaining(message) },
  ]);
});

it.each([
  [
    field(z.int(), { facet: { label: "nmae" } }),
    'labelled by "nmae". A label is a returned field of text beside it. Did you mean "name"?',
  ],
  [field(z.int(), { facet: { label: "secret" } }), 'cannot be labelled by "secret"'],
  [field(z.array(z.int()), { facet: { label: "name" } }), "is an array"],
  [
    field(z.int(), { facet: { label: "name", limit: 1 } }),
    'Unknown key "limit" in the facet of "a"',
  ],
  [field(z.int(), { stats: true, hidden: true }), "is hidden, but its stats would be returned"],
  [field(z.string(), { stats: true as never }), "not a number, a timestamp or a day"],
  [
    many({ b: field(z.int(), { stats: true }) }),
    '"a.b" cannot have stats, because "a" has many rows',
  ],
])("refuses a contract that cannot have them: %#", (a, message) => {
  const fields = { id: z.int(), name: z.string(), secret: field(z.string(), { hidden: true }), a };
  expect(() => defineList({ fields, key: "id" })).toThrow(message);
});

it("leaves the name stats to a list that offers none", () => {
  const own = defineList({ fields: { id: z.int(), stats: z.int() }, key: "id" });
  expect(own.parseSearchParams("stats=1").filter).toEqual({ stats: { eq: 1 } });
  expect(`${own.toSearchParams({ filter: { stats: 1 } })}`).toBe("stats=1");
  const aliased = defineList({ fields: { id: z.int() }, key: "id", aliases: { stats: "id" } });
  expect(aliased.parseSearchParams("stats=1").filter).toEqual({ id: { eq: 1 } });
});

it("labels a chosen value that a source's own search leaves out, but none beyond the scope", async () => {
  const source = memorySource(list, { search: () => () => false });
  const query = listQuery(source, { search: "x", filter: { id: { in: [1, 2] } }, facets: ["id"] });
  expect((await query.where(({ paid }) => paid).page(rows)).facets?.id).toEqual([
    { value: 1, label: "Sam", count: 0 },
    { value: 2, label: null, count: 0 },
  ]);
});

it("takes both from fieldsFrom", async () => {
  const schema = z.object({ id: z.int(), name: z.string(), amount: decimal() });
  const fields = fieldsFrom(schema, { facet: { id: { label: "name" } }, stats: ["amount"] });
  const page = await listQuery(memorySource(defineList({ fields, key: "id" })), {
    facets: ["id"],
    stats: ["amount"],
  }).page(rows);
  expect([page.facets?.id?.[0]?.label, page.stats?.amount?.sum]).toEqual(["Sam", "3.5"]);
});
