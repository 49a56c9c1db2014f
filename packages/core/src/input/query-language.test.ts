import { describe, expect, it } from "vitest";
import * as z from "zod";
import { field } from "../contract/field.js";
import { many, one } from "../contract/relations.js";
import { defineList } from "../list/define-list.js";
import { readTerms } from "../parts/search/terms.js";
import { checkInput } from "../request/parse-input.js";
import { issuesOf, postList, userList } from "../users.fixture.js";

it.each([
  ["  ada\tlondon ada ", ["ada", "london"]],
  ['"ada lovelace" x', ["ada lovelace", "x"]],
  ["“ada lovelace” „b c“", ["ada lovelace", "b c"]],
  ['x "still typ', ["x", "still typ"]],
  ["St. U.S., etc... .", ["St", "U.S", "etc...", "."]],
  ['\u2068"a b"\u2069 \u200b c\u200cd', ["a b", "cd", "c\u200cd"]],
  ['5" disk', ['5"', "disk"]],
  ['"" " "', []],
  ['Stone, ;Mira;, 1,5 "a, b,"', ["Stone", "Mira", "1,5", "a, b,"]],
])("splits the search %j", (search, terms) => {
  expect(
    readTerms(search)
      .flat()
      .map(({ text }) => text),
  ).toEqual(terms);
});

it.each([
  [
    { search: Array.from({ length: 17 }, (_, n) => n).join(" ") },
    "too_complex",
    /at most 16 words/,
  ],
  [{ search: "a".repeat(1001) }, "too_complex", /at most 1000 characters/],
  [{ search: "a\0" }, "invalid_value", /without NUL/],
  [{ search: 12 }, "invalid_value", /expects text/],
  [
    { filter: { state: ["open", "closed"] } },
    "invalid_value",
    /one value, not a list. Write . in:/,
  ],
  [{ facets: ["stat"] }, "unknown_field", /Did you mean "state"/],
  [{ facets: ["title"] }, "invalid_value", /not a facet. Allowed: state, tags/],
  [{ facets: "state" }, "invalid_value", /expects a list/],
  [{ sort: ["comments.text"] }, "sort_not_allowed", /because "comments" has many rows/],
  [{ filter: { comments: { text: "a" } } }, "unknown_operator", /Allowed: some, every, none/],
  [{ filter: { comments: { $elemMatch: {} } } }, "raw_operator", /database operator/],
  [{ filter: { comments: null } }, "invalid_value", /expects some, every or none/],
  [{ filter: { comments: { some: { txt: "a" } } } }, "unknown_field", /Did you mean "text"/],
  [{ filter: { tags: "a" } }, "operator_not_allowed", /Allowed: hasAll, hasAny/],
  [{ filter: { tags: { hasAny: "a" } } }, "invalid_value", /expects a list/],
  [{ filter: { tags: { hasAny: ["too long"] } } }, "invalid_value", /not a valid "tags"/],
  [{ filter: { tags: { isEmpty: 1 } } }, "invalid_value", /"isEmpty" on "tags" expects true/],
  [{ filter: { edits: { hasAny: ["2026-03-01"] } } }, "invalid_value", /not days/],
  [{ cursor: null }, "invalid_paging", /takes "page" or "offset"/],
])("refuses %j", (input, code, message) => {
  expect(issuesOf(() => postList.parse(input))).toMatchObject([
    { code, message: expect.stringMatching(message) },
  ]);
});

it("refuses search and facets where no field allows them", () => {
  expect(issuesOf(() => userList.parse({ search: "a", facets: [] }))).toMatchObject([
    { code: "unknown_field", path: ["search"] },
    { code: "unknown_field", path: ["facets"] },
  ]);
});

it("keeps a quantifier whole or not at all", () => {
  const filter = { comments: { some: { text: "a", txt: "b" }, none: {} } };
  expect(checkInput({ filter }, postList["~model"]).input.filter).toEqual({
    comments: { none: {} },
  });
});

describe("a required field", () => {
  const required = field(z.string().nullable(), { filter: true, required: true });
  const list = defineList({ fields: { id: z.int(), org: required }, key: "id" });

  it.each([
    { org: "a" },
    { org: null },
    { org: { in: ["a", "b"], ne: "c" } },
    { org: { startsWith: "a" } },
    { AND: [{ id: 1 }, { AND: [{ org: "a" }] }] },
  ])("is narrowed by %j", (filter) => {
    expect(list.parse(list.parse({ filter })).limit).toBe(20);
  });

  it.each([
    undefined,
    { org: {} },
    { org: { ne: "a", nin: ["b"] } },
    { org: { isNull: false } },
    { org: { icontains: "", gte: "" } },
    { OR: [{ org: "a" }, { id: 1 }] },
    { NOT: { org: "a" } },
  ])("is not narrowed by %j", (filter) => {
    expect(issuesOf(() => list.parse({ filter }))).toMatchObject([
      { code: "required", path: ["filter", "org"] },
    ]);
  });

  it("is not also reported as missing when its value is wrong", () => {
    expect(issuesOf(() => list.parse({ filter: { org: 1 } }))).toMatchObject([
      { code: "invalid_value" },
    ]);
  });

  it("is narrowed through one and some, but not through every", () => {
    const nested = defineList({
      fields: { id: z.int(), a: one({ b: many({ org: required }) }) },
      key: "id",
    });
    const parse = (b: object) => () => nested.parse({ filter: { a: { b } } });
    expect(parse({ some: { org: "a" } })).not.toThrow();
    expect(parse({ every: { org: "a" } })).toThrow('must narrow "a.b.org"');
  });
});
