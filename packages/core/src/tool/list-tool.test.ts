import { describe, expect, it } from "vitest";
import * as z from "zod";
import { decimal, defineList, field, ListInputError, looseList, many, one } from "../index.js";
import { listTool } from "./index.js";

const filmList = defineList({
  fields: {
    id: z.int(),
    title: field(z.string(), { filter: ["eq", "icontains"], sort: true, search: true }),
    rating: field(z.enum(["G", "PG", "R"]).nullable(), { filter: ["in", "isNull"], group: true }),
    length: field(z.int().meta({ description: "In minutes" }), {
      filter: true,
      sort: true,
      stats: true,
      group: true,
    }),
    price: field(decimal(), { filter: ["gte"] }),
    released: field(z.date(), { filter: true, group: true }),
    notes: field(z.string(), { filter: false }),
    margin: field(z.int(), { filter: ["gte"], hidden: true }),
    secret: field(z.string(), { filter: false, hidden: true }),
    sequel: one({ id: z.int() }, { nullable: true }),
    actors: many({ name: field(z.string(), { filter: ["icontains"] }) }),
  },
  key: "id",
  limit: { default: 500, max: 1000 },
});
const { description, inputSchema, toInput } = listTool(filmList);
const where = (field: string, op: string, value?: unknown) => ({ filter: [{ field, op, value }] });

describe("toInput", () => {
  it.each([
    [where("rating", "in", ["G", "pg", null]), { rating: { in: ["G", "PG", null] } }],
    [where("rating", "in", "G, PG"), { rating: { in: ["G", "PG"] } }],
    [where("rating", "eq", "G"), { rating: { in: ["G"] } }],
    [where("rating", "isNull", null), { rating: { isNull: true } }],
    [where("length", "gte", "90"), { length: { gte: 90 } }],
    [where("length", "ne", [1, "2"]), { length: { nin: [1, 2] } }],
    [where("title", "eq", 1917), { title: { eq: "1917" } }],
    [where("title", "icontains", "a, b"), { title: { icontains: "a, b" } }],
    [where("price", "gte", 4.99), { price: { gte: "4.99" } }],
    [where("released", "eq", "Last Month"), { released: { eq: "last-month" } }],
    [where("sequel", "isNull", "false"), { sequel: { isNull: false } }],
  ])("reads %j", (call, filter) => {
    expect(toInput(inputSchema.parse(call)).filter).toEqual(filter);
  });

  it("takes the other spellings of an operator that a URL takes", () => {
    expect(toInput(where("title", "ILIKE", "a")).filter).toEqual({ title: { icontains: "a" } });
  });

  it("keeps both conditions of an operator, for the same related row", () => {
    const filter = ["a", "b"].flatMap((value) =>
      ["title", "actors.name"].map((field) => ({ field, op: "icontains", value })),
    );
    expect(toInput({ filter }).filter).toEqual({
      title: { icontains: "a" },
      actors: { some: { name: { icontains: "a" }, AND: [{ name: { icontains: "b" } }] } },
      AND: [{ title: { icontains: "b" } }],
    });
  });

  it("takes null as not given, and caps the page", () => {
    const nulls = (...keys: string[]) => Object.fromEntries(keys.map((key) => [key, null]));
    const group = { path: "released", every: "month", ...nulls("split", "stats", "sort", "limit") };
    expect(
      toInput({
        ...nulls("filter", "search", "sort", "limit", "page", "stats"),
        timeZone: "",
        groups: [group],
      }),
    ).toEqual({
      filter: {},
      sort: [],
      limit: 100,
      page: 1,
      groups: [{ path: "released", every: "month" }],
    });
  });

  it.each([
    [
      where("lenght", "gte", 1),
      "unknown_field",
      /Did you mean "length"\? Allowed: id, title, rating/,
    ],
    [where("notes", "eq", "a"), "operator_not_allowed", /Allowed: id, title/],
    [where("secret", "eq", "a"), "unknown_field", /Allowed: id, title/],
    [where("__proto__", "eq", "a"), "unknown_field", /Allowed: id, title/],
    [where("title", ">=", "a"), "operator_not_allowed", /Allowed: eq, icontains/],
    [where("rating", "in", ["X"]), "invalid_value", /Allowed: G, PG, R/],
    [where("rating", "in", []), "invalid_value", /needs a value.*isNull/],
    [where("length", "eq", null), "invalid_value", /needs a value/],
    [where("length", "gte", " "), "invalid_value", /expects a whole number/],
    [where("length", "gte", [1, 2]), "invalid_value", /expects a whole number/],
    [{ filter: { rating: "G" } }, "invalid_value", /list of conditions.*field.*op.*value/],
    [
      { filter: [{ field: "title", operator: "eq" }] },
      "invalid_value",
      /Allowed: field, op, value/,
    ],
    [
      where("length", "gte", { a: 1 }),
      "invalid_value",
      /filter.0.value: Expected a text, a number/,
    ],
    [{ where: [] }, "unknown_field", /Allowed: filter, search, sort/],
    [{ sort: ["length desc"] }, "unknown_field", /"-name" for descending.*Allowed: title, length/],
    [{ limit: 101 }, "limit_too_large", /at most 100/],
    [{ stats: ["price"] }, "invalid_value", /Allowed: length/],
    [
      { groups: [{ path: "released", every: "monthly" }] },
      "invalid_value",
      /Allowed: minute, hour/,
    ],
  ])("says how to mend %j", (call, code, message) => {
    expect(() => toInput(call)).toThrow(ListInputError);
    expect(() => toInput(call)).toThrow(message);
    expect(() => toInput(call)).toThrow(
      expect.objectContaining({
        issues: expect.arrayContaining([expect.objectContaining({ code })]),
      }),
    );
  });

  it("opens a loose list's other paths, and takes a cursor list's cursor", () => {
    expect(listTool(looseList()).toInput(where("a.b", "gt", 1)).filter).toEqual({
      "a.b": { gt: "1" },
    });
    const feed = listTool(filmList.extend({ pagination: "cursor" }));
    expect(() => feed.toInput({ page: 2 })).toThrow(/Allowed: .*cursor/);
    expect(() => feed.toInput({ cursor: "x" })).toThrow(
      expect.objectContaining({ issues: [expect.objectContaining({ code: "invalid_cursor" })] }),
    );
  });
});

it("has a schema that strict modes take, and that names the choices when it refuses", () => {
  const schema = z.toJSONSchema(inputSchema, { io: "input" });
  const text = JSON.stringify(schema);
  expect(text).not.toMatch(/"(\$ref|oneOf|allOf|not|minimum|maximum|maxItems|maxLength|pattern)":/);
  const objects: Record<string, object>[] = [];
  JSON.parse(text, (_, value) => (value?.type === "object" ? objects.push(value) && value : value));
  expect(
    objects.map(({ required, additionalProperties }) => [required, additionalProperties]),
  ).toEqual(objects.map(({ properties = {} }) => [Object.keys(properties), false]));
  expect([
    objects.length,
    objects.flatMap(({ properties = {} }) => Object.keys(properties)).length,
  ]).toEqual([3, 17]);
  expect(inputSchema.safeParse(where("titel", "eq", "a")).error?.message).toMatch(
    /Did you mean \\"title/,
  );
});

it("describes what clients may use, and nothing else", () => {
  expect(description).toContain(
    '- rating (one of "G", "PG", "R", or null): filter by in, isNull; group.',
  );
  expect(description).toMatch(/- length \(whole number\).*stats; group\. In minutes\./);
  expect(description).toContain("- margin (whole number): filter by gte; not returned.");
  expect(description + JSON.stringify(z.toJSONSchema(inputSchema))).not.toContain("secret");
});
