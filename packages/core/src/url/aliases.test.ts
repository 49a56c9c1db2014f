import { expect, it } from "vitest";
import { looseList } from "../loose/loose-list.js";
import type { ListInput } from "../request/infer-input.js";
import { issuesOf, userList } from "../users.fixture.js";
import { ownsKey, usualKeys } from "./keys.js";

const list = userList.extend({
  defaultSort: [],
  aliases: {
    joined: "createdAt",
    since: "createdAt__gte",
    employer: "company.name",
    best: "-score",
    big: "size",
  },
});

it.each<[ListInput<typeof list>, string]>([
  [
    { filter: { createdAt: { gte: "2026-03-01", lt: "2026-04-01" } } },
    "since=2026-03-01&joined__lt=2026-04-01",
  ],
  [
    { filter: { company: { name: { eq: "a", icontains: "b" } } } },
    "employer=a&employer__icontains=b",
  ],
  [{ filter: { size: 3 } }, "big=3"],
  [{ sort: ["-score", "company.name", "-createdAt"] }, "sort=best,employer,-joined"],
  [{ sort: ["score"] }, "sort=score"],
])("writes aliases and reads them back, case %#", (input, text) => {
  expect(decodeURIComponent(`${list.toSearchParams(input)}`)).toBe(text);
  expect(list.parseSearchParams(text)).toStrictEqual(list.parse(input));
});

it("still reads the names behind them, and turns an order round", () => {
  expect(
    list.parseSearchParams("order_by=-best,createdAt&employer__STARTS_WITH=a&size__eq=1"),
  ).toMatchObject({
    sort: ["score", "createdAt"],
    filter: { company: { name: { startsWith: "a" } }, size: { eq: 1 } },
  });
});

it.each([
  ["best=1", "unknown_field"],
  ["since__lt=2026-03-01", "unknown_field"],
  ["sort=since", "unknown_field"],
  ["sort=big", "sort_not_allowed"],
  ["sort=best,score", "sort_not_allowed"],
  ["joined__contains=1", "operator_not_allowed"],
])("refuses %s", (text, code) => {
  expect(issuesOf(() => list.parseSearchParams(text))).toMatchObject([{ code }]);
});

it("claims a field's alias with any operator, and leaves an order's to the page", () => {
  const model = list["~model"];
  expect(usualKeys(model)).toEqual(expect.arrayContaining(["joined__lt", "employer__in[]"]));
  expect(["joined__LT", "best"].map((key) => ownsKey(key, model))).toEqual([true, false]);
});

it.each([{ worst: "-name" }, { comment: "note" }, { min__age: "age__gte" }])(
  "refuses %o",
  (aliases) => {
    expect(() => userList.extend({ aliases })).toThrow(/^The alias/);
  },
);

const forgiving = userList.extend({
  aliases: { email: "email__icontains", "company.name": "company.name__istartsWith" },
});

it.each<[ListInput<typeof forgiving>, string]>([
  [{ filter: { email: { icontains: "acme" } }, sort: ["email"] }, "email=acme&sort=email"],
  [{ filter: { email: { eq: "a@b.co", icontains: "a" } } }, "email__eq=a@b.co&email=a"],
  [{ filter: { company: { name: { istartsWith: "a" } } } }, "company.name=a"],
  [{ filter: { company: { name: "a" } } }, "company.name__eq=a"],
])("lets a field's own name stand for another of its operators, case %#", (input, text) => {
  expect(decodeURIComponent(`${forgiving.toSearchParams(input)}`)).toBe(text);
  expect(forgiving.parseSearchParams(text)).toStrictEqual(forgiving.parse(input));
});

it("lets an undeclared path of a loose list do so too", () => {
  const loose = looseList({ aliases: { email: "email__icontains" } });
  expect(loose.parseSearchParams("email=a&email__eq=b").filter).toEqual({
    email: { eq: "b", icontains: "a" },
  });
});

it.each([{ email: "name__icontains" }, { email: "email__endsWith" }, { size: "size__gte" }])(
  "still refuses %o",
  (aliases) => {
    expect(() => userList.extend({ aliases })).toThrow(/^The alias/);
  },
);
