import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { field } from "../contract/field.js";
import { defineList } from "../list/define-list.js";
import { issuesOf, postList, userList } from "../users.fixture.js";
import { ownsKey, usualKeys } from "./keys.js";

const tickets = defineList({
  fields: {
    id: z.int(),
    level: field(z.enum(["Low", "LOW", "High"]), { filter: ["in"] }),
    page: field(z.int(), { filter: true }),
  },
  key: "id",
});

describe("a link as others write it", () => {
  it.each([
    ["status__in[]=active&status__in[]=blocked", "status__in=active,blocked"],
    ["status__in%5B0%5D=active&status__in%5B1%5D=blocked", "status__in=active,blocked"],
    ["status[]=active&status[]=blocked", "status__in=active,blocked"],
    ["status[]=active", "status=active"],
    ['name__in[]=red, dark&name__in[]=5"', 'name__in="red, dark","5"""'],
    ["status=active&status=active&page=2&page=2", "status=active&page=2"],
    ["status=active&amp;age__in=20,21&amp;amp;page=2", "status=active&age__in=20,21&page=2"],
    ["size__eq=1&size__eq=2", "size__in=1,2"],
    ["order_by[]=-score&order_by[]=email", "sort=-score,email"],
    ["order_by=-score,email", "sort=-score,email"],
    ["sort[]=-score,email", "sort=-score,email"],
    ["sort=+email,+score", "sort=email,score"],
    ["sort=%2Bemail", "sort=email"],
    ["size=5&page= 2 ", "limit=5&page=2"],
    ["name__starts_with=a&name__IENDS_WITH=b", "name__startsWith=a&name__iendsWith=b"],
    ["age__GTE=20&name__i_contains=b", "age__gte=20&name__icontains=b"],
    ["name__like=a%25&name__ILIKE=b", "name__contains=a%25&name__icontains=b"],
    ["name__not=a", "name__ne=a"],
    ["name__isnull=True&company__is_null=0", "name__isNull=true&company__isNull=false"],
    ...["1", "yes", "ON", " true "].map((text) => [`admin=${text}`, "admin=true"]),
    ...["0", "No", "off", "FALSE"].map((text) => [`admin=${text}`, "admin=false"]),
    ["status= ACTIVE ", "status=active"],
    ["status__in=Active , BLOCKED,", "status__in=active,blocked"],
    ["views=%2B5&balance= %2B1.50&score=+2", "views=5&balance=1.50&score=2"],
    ["birthday= 2026-03-01 &createdAt= 2026-03-01 ", "birthday=2026-03-01&createdAt=2026-03-01"],
    ...[
      "2026-03-01T10:00:00+02:00",
      "2026-03-01 10:00+02",
      "2026-03-01 10:00:00.000000+0200",
      "2026-03-01 10:00:00 +02:00",
      "2026-03-01 10:00:00 %2B02:00",
      "2026-03-01 03:00:00 -0500",
      "2026-03-01 08:00Z",
      "2026-03-01t08:00:00z",
      "20260301T080000Z",
      "20260301T100000+0200",
    ].map((text) => [`createdAt=${text}`, "createdAt=2026-03-01T08:00:00Z"]),
    ["birthday=20260103&createdAt__lte=20260103", "birthday=2026-01-03&createdAt__lte=2026-01-03"],
    ...[
      "0B2F6F0E3C1D4A559D0A6F1E2C3B4A5D",
      "{0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d}",
      "urn:uuid:0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d",
    ].map((text) => [`token__in=${text}`, "token__in=0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d"]),
    ["timeZone=Etc/GMT+5", "timeZone=Etc/GMT%2B5"],
    ["age=+&status=+&admin=&age__in=,+,&status__in[]=&limit=+&filter=&order_by[]=", ""],
  ])("reads %s as %s", (text = "", clean = "") => {
    expect(userList.parseSearchParams(text)).toStrictEqual(userList.parseSearchParams(clean));
  });

  it("reads empty_list as isEmpty, in the hooks too", () => {
    expect(postList.parseSearchParams("tags__empty_list=true").filter).toEqual({
      tags: { isEmpty: true },
    });
    expect(usualKeys(postList["~model"])).toContain("tags__empty_list");
  });

  it.each([
    ['sort={"field":"id"}', '"sort" takes items between commas, not JSON.'],
    ['sort=["email"]', '"sort" takes items between commas, not JSON.'],
    ['name__in=["a","b"]', '"name__in" takes items between commas, not JSON.'],
    ["age__in=[20,21]", '"age__in" takes items between commas, not JSON.'],
    ["id=9007199254740992", '"id" takes whole numbers up to ±9007199254740991.'],
    ["id=-9007199254740993", '"id" takes whole numbers up to ±9007199254740991.'],
    ["select=id", '"select" is reserved. The server decides which fields are returned.'],
    ["settings=dark", '"settings" cannot be filtered, because no operator fits its type.'],
    [
      "birthday=20260230",
      '"birthday" expects a day, such as 2026-03-01 (or relative, as today-7d or today+1mo), not "2026-02-30".',
    ],
  ])("names the real cause of %s", (text, message) => {
    expect(issuesOf(() => userList.parseSearchParams(text))).toMatchObject([{ message }]);
  });

  it("keeps text that only looks like JSON", () => {
    expect(userList.parseSearchParams("name__in=[1],[2]").filter).toEqual({
      name: { in: ["[1]", "[2]"] },
    });
  });

  it("keeps the spaces and the letter case of text", () => {
    expect(userList.parseSearchParams("name=+Yes+").filter).toEqual({ name: { eq: " Yes " } });
  });

  it("reads contains as hasAll on an array, and brackets on an alias", () => {
    expect(postList.parseSearchParams("tags__contains=a,b&status[]=live&status[]=draft")).toEqual(
      postList.parseSearchParams("tags__hasAll=a,b&state__in=live,draft"),
    );
  });

  it("reads one ticked box as in, where that is all the field allows", () => {
    expect(tickets.parseSearchParams("level=high").filter).toEqual({ level: { in: ["High"] } });
  });

  it("tells a field from the reserved key of the same name", () => {
    expect(tickets.parseSearchParams("page__eq=7&page=2")).toMatchObject({
      filter: { page: { eq: 7 } },
      page: 2,
    });
  });

  it("takes an enum's exact value, and does not guess between two that fit", () => {
    expect(tickets.parseSearchParams("level=LOW").filter).toEqual({ level: { in: ["LOW"] } });
    expect(issuesOf(() => tickets.parseSearchParams("level=low"))).toMatchObject([
      { code: "invalid_value", message: expect.stringContaining("Allowed: Low, LOW, High") },
    ]);
  });

  it.each([
    ["size=5&limit=6", "invalid_value", /"limit" is given more than once/],
    ["name__like=a&name__contains=b", "invalid_value", /more than once/],
    ["status__not=active", "operator_not_allowed", /does not allow "ne"/],
    ["age[gte]=20", "unknown_operator", /is written age__gte/],
    ["age[$gte][]=20", "raw_operator", /database operator/],
    ["age__$GTE=20", "raw_operator", /database operator/],
    ["sort=email:desc", "unknown_field", /"-name" for descending/],
    ["admin=y", "invalid_value", /true or false/],
    ["age=1 000", "invalid_value", /a whole number/],
    ["createdAt=2026-03-01 10", "invalid_value", /not "2026-03-01 10"/],
    ["createdAt=2026-03-01 10:00 PM", "invalid_value", /not "2026-03-01 10:00 PM"/],
    ["name=%E9cole", "invalid_value", /"name" is not encoded as UTF-8/],
  ])("refuses %s", (text, code, message) => {
    expect(issuesOf(() => userList.parseSearchParams(text))).toMatchObject([
      { code, message: expect.stringMatching(message) },
    ]);
  });
});

it("reads any list from a form's fields as from the written link", () => {
  const item = fc.string({ unit: fc.constantFrom(...' ,"[]&=+%a\uFFFD😀'), minLength: 1 });
  const law = fc.property(fc.uniqueArray(item, { minLength: 2 }), (names) => {
    const clean = userList.parse({ filter: { name: { in: names } } });
    for (const key of ["name", "name[]", "name__in[]", "name__IN[]"]) {
      const form = new URLSearchParams(names.map((name) => [key, name]));
      expect(userList.parseSearchParams(`${form}`)).toStrictEqual(clean);
    }
  });
  fc.assert(law, { seed: 1, numRuns: 300 });
});

it("knows a list's own keys from those of the page around it", () => {
  const model = userList["~model"];
  const own = ["status__in[]", "name__is_null", "name__ilike", "order_by[]", "size", "size__eq"];
  expect(usualKeys(model)).toEqual(expect.arrayContaining(own));
  const odd = ["status__in[3]", "age__GTE", "company.nmae", "age[$gte]", "sort[0]"];
  expect([...usualKeys(model), ...odd].filter((key) => !ownsKey(key, model))).toEqual([]);
  const foreign = ["tab", "search", "cursor", "statuses", "age_group", "utm_source"];
  expect(foreign.filter((key) => ownsKey(key, model))).toEqual([]);
});
