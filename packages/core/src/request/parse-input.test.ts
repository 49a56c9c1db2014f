import { describe, expect, it } from "vitest";
import * as z from "zod";
import { field } from "../contract/field.js";
import { defineList } from "../list/define-list.js";
import { issuesOf, userList } from "../users.fixture.js";

const filterOf = (filter: unknown) => userList.parse({ filter }).filter;
const refusal = (input: unknown) => issuesOf(() => userList.parse(input));

describe("valid input", () => {
  it("gets its defaults", () => {
    const defaults = { filter: {}, sort: ["-createdAt"], limit: 20, page: 1 };
    expect(userList.parse(undefined)).toStrictEqual(defaults);
    expect(userList.parse({ sort: [], offset: 0, timeZone: "utc", page: undefined })).toStrictEqual(
      defaults,
    );
  });

  it("has its shorthands spelled out and its empty parts dropped", () => {
    expect(
      filterOf({ status: "active", score: null, company: null, age: {}, AND: [] }),
    ).toStrictEqual({
      status: { eq: "active" },
      score: { isNull: true },
      company: { isNull: true },
    });
  });

  it("may carry dates and bigints as strings", () => {
    expect(filterOf({ createdAt: { gte: "2026-03-01T10:00:00+02:00" }, views: "12" })).toEqual({
      createdAt: { gte: new Date("2026-03-01T08:00:00Z") },
      views: { eq: 12n },
    });
  });

  it("is judged by refinements only where it is a whole value", () => {
    const fragments = { email: { icontains: "@acme", gte: "m" }, age: { gt: 0 } };
    expect(filterOf(fragments)).toEqual(fragments);
    expect(refusal({ filter: { email: "@acme", age: { in: [18, 17] } } })).toMatchObject([
      { code: "invalid_value", path: ["filter", "email"] },
      { code: "invalid_value", path: ["filter", "age", "in", 1], input: 17 },
    ]);
  });

  it("may name a field that objects inherit", () => {
    const list = defineList({ fields: { id: z.int(), constructor: field(z.string()) }, key: "id" });
    expect(list.toSearchParams(list.parse({ filter: { id: 1 } })).toString()).toBe("id=1");
    expect(list.parseSearchParams("constructor=Lotus").filter.constructor).toEqual({ eq: "Lotus" });
  });
});

describe("bad input", () => {
  it("is reported all at once, with the near miss and what is allowed", () => {
    const input = {
      filters: {},
      filter: { status: { eq: "actve", ni: [], gt: "a" }, company: { nmae: "x" } },
      sort: ["-emial"],
      limit: 101,
    };
    expect(
      refusal(input).map(({ code, path, message }) => `${code} at ${path.join(".")}: ${message}`),
    ).toEqual([
      'unknown_field at filters: Unknown input "filters". Did you mean "filter"? Allowed: filter, sort, limit, page, offset, timeZone.',
      'invalid_value at filter.status.eq: "status" cannot be "actve". Did you mean "active"? Allowed: active, blocked.',
      'unknown_operator at filter.status.ni: Unknown operator "ni" on "status". Did you mean "in"? Allowed: eq, in.',
      'operator_not_allowed at filter.status.gt: "status" does not allow "gt". Allowed: eq, in.',
      'unknown_field at filter.company.nmae: Unknown field "nmae". Did you mean "name"? Allowed: name.',
      'unknown_field at sort.0: Cannot sort by "emial". Did you mean "email"? Allowed: email, score, createdAt, company.name.',
      'limit_too_large at limit: "limit" can be at most 100, not 101.',
    ]);
  });

  it.each([
    ["unknown_field", { filter: JSON.parse('{"__proto__": {"eq": 1}}') }],
    ["unknown_field", { filter: { constructor: 1 } }],
    ["unknown_operator", { filter: { age: { toString: 1 } } }],
    ["operator_not_allowed", { filter: { id: { gt: 1 } } }],
    ["operator_not_allowed", { filter: { note: "a" } }],
    ["operator_not_allowed", { filter: { settings: { theme: "dark" } } }],
    ["operator_not_allowed", { filter: { team: { isNull: true } } }],
    ["raw_operator", { filter: { score: { $gte: 1 } } }],
    ["raw_operator", { filter: { $where: "true" } }],
    ["sort_not_allowed", { sort: ["status"] }],
    ["sort_not_allowed", { sort: ["company"] }],
    ["sort_not_allowed", { sort: ["email", "-email"] }],
    ["invalid_paging", { limit: 0 }],
    ["invalid_paging", { limit: "10" }],
    ["invalid_paging", { page: 0 }],
    ["invalid_paging", { page: 1.5 }],
    ["invalid_paging", { offset: -1 }],
    ["invalid_paging", { page: 2, offset: 20 }],
    ["invalid_paging", { offset: 1_000_001 }],
    ["invalid_paging", { page: 50_002 }],
    ["invalid_paging", { cursor: "abc" }],
    ["invalid_value", "text"],
    ["invalid_value", { filter: [] }],
    ["invalid_value", { sort: "email" }],
    ["invalid_value", { sort: [1] }],
    ["invalid_value", { timeZone: "Mars/Olympus" }],
  ])("is %s: %j", (code, input) => {
    expect(refusal(input)).toMatchObject([{ code }]);
  });

  it.each([
    { age: 18.5 },
    { age: 2 ** 53 },
    { score: Number.NaN },
    { score: "1" },
    { score: { gt: null } },
    { age: { in: [null] } },
    { score: { in: new Array(1) } },
    { score: { in: 1 } },
    { score: { isNull: "yes" } },
    { email: null },
    { name: "a\0b" },
    { name: { contains: "\ud83d" } },
    { name: /a/ },
    { name: new Map() },
    { name: { eq: { $ne: null } } },
    { views: 2n ** 63n },
    { balance: 1.5 },
    { balance: "1".repeat(35) },
    { createdAt: new Date(Number.NaN) },
    { createdAt: new Date("+010000-01-01") },
    { createdAt: "03/04/2026" },
    { createdAt: "2026-02-30T10:00Z" },
    { createdAt: "2026-03-01T24:00Z" },
    { birthday: { gt: "2026-02-30" } },
    { birthday: { gt: "2026-13-01" } },
    { birthday: { gt: "0000-01-01" } },
    { token: "xyz" },
    { ownerId: "xyz" },
    { company: "acme" },
    { team: null },
    { OR: { id: 1 } },
    { NOT: [{ id: 1 }] },
  ])("is an invalid_value that can be sent as JSON: %o", (filter) => {
    const issues = refusal({ filter });
    expect(issues).toMatchObject([{ code: "invalid_value" }]);
    expect(JSON.parse(JSON.stringify(issues))).toEqual(issues);
  });
});

describe("limits", () => {
  const times = <T>(count: number, value: T) => Array.from({ length: count }, () => value);
  const nested = (depth: number) => times(depth, 0).reduce<object>((NOT) => ({ NOT }), { id: 1 });

  it.each<[string, (size: number) => object, number]>([
    ["depth", nested, 8],
    ["conditions", (size) => ({ OR: times(size, { id: 1 }) }), 100],
    ["empty branches", (size) => ({ OR: times(size, {}) }), 100],
    ["values in a list", (size) => ({ score: { in: times(size, 1) } }), 1000],
    ["full lists", (size) => ({ OR: times(size, { score: { in: times(1000, 1) } }) }), 5],
    ["characters", (size) => ({ name: "a".repeat(size) }), 1000],
  ])("allow as many %s as documented, and refuse more in few words", (_, filterOfSize, most) => {
    expect(filterOf(filterOfSize(most))).not.toEqual({});
    for (const size of [most + 1, 100_000]) {
      const issues = refusal({ filter: filterOfSize(size) });
      expect(issues).toMatchObject([{ code: "too_complex" }]);
      expect(JSON.stringify(issues).length).toBeLessThan(300);
    }
  });

  it("can be adjusted", () => {
    const sortable = field(z.int(), { sort: true });
    const list = defineList({
      fields: { a: sortable, b: sortable },
      key: "a",
      limits: { sortFields: 1 },
    });
    expect(issuesOf(() => list.parse({ sort: ["a", "b"] }))).toMatchObject([
      { code: "too_complex" },
    ]);
  });

  it("stop the report at 100 issues", () => {
    const input = Object.fromEntries(times(10_000, 0).map((_, index) => [`key${index}`, 1]));
    expect(refusal(input)).toHaveLength(100);
  });
});
