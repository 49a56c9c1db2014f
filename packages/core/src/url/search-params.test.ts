import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { ListInput } from "../request/infer-input.js";
import { checkSearchParams } from "../request/read-search-params.js";
import { issuesOf, postList, userList } from "../users.fixture.js";

type Input = ListInput<typeof userList>;

describe("writing", () => {
  it.each<[Input, string]>([
    [{ sort: ["-createdAt"], limit: 20, page: 1 }, ""],
    [
      {
        page: 3,
        sort: ["-createdAt", "email"],
        filter: {
          company: { name: { icontains: "acme" } },
          score: { lt: 50, gte: 10 },
          status: { in: ["active", "blocked"] },
        },
      },
      "status__in=active,blocked&score__gte=10&score__lt=50&company.name__icontains=acme&sort=-createdAt,email&page=3",
    ],
    [{ filter: { size: 3, age: 20 }, limit: 5, offset: 7 }, "age=20&size__eq=3&limit=5&offset=7"],
    [
      { filter: { name: { in: ["red, dark", 'a"b', "", "c"] } } },
      'name__in="red, dark","a""b","",c',
    ],
    [{ filter: { score: null, company: null } }, "score__isNull=true&company__isNull=true"],
    [
      {
        filter: { createdAt: { gte: new Date("2026-03-01T10:00Z"), lte: "2026-03-10" } },
        timeZone: "Europe/Paris",
      },
      "createdAt__gte=2026-03-01T10:00:00Z&createdAt__lte=2026-03-10&timeZone=Europe/Paris",
    ],
    [
      { filter: { name: { eq: "", ne: "a" }, OR: [{ views: 1n }] } },
      'name__ne=a&filter={"name":{"eq":""},"OR":[{"views":{"eq":"1"}}]}',
    ],
  ])("gives the documented form, case %#", (input, text) => {
    const written = Array.from(userList.toSearchParams(input), (pair) => pair.join("="));
    expect(written.join("&")).toBe(text);
    expect(userList.parseSearchParams(text)).toEqual(userList.parse(input));
  });
});

describe("reading", () => {
  it.each<[string, Input]>([
    ["?status=active&status=blocked", { filter: { status: { in: ["active", "blocked"] } } }],
    ["name=a,b&name=c", { filter: { name: { in: ["a,b", "c"] } } }],
    ["age__in=20, 21,&age__in=22", { filter: { age: { in: [20, 21, 22] } } }],
    ["name=12E3&company.name=00501", { filter: { name: "12E3", company: { name: "00501" } } }],
    ["name=&age__gte=&status__in=&sort=&page=", {}],
    [
      "createdAt__gte=2026-03-01T10:00:00+02:00",
      { filter: { createdAt: { gte: new Date("2026-03-01T08:00Z") } } },
    ],
    [
      "createdAt__gte=2026-03-01 10:00&timeZone=Asia/Tokyo",
      { filter: { createdAt: { gte: new Date("2026-03-01T01:00Z") } }, timeZone: "Asia/Tokyo" },
    ],
    [
      'company.name=a&filter={"company":null}',
      { filter: { company: { name: "a", isNull: true } } },
    ],
    ['score__gt=1&filter={"score":5}', { filter: { score: { eq: 5, gt: 1 } } }],
  ])("understands %s", (text, input) => {
    expect(userList.parseSearchParams(text)).toEqual(userList.parse(input));
  });

  it.each([
    ["staus=active", "unknown_field", /Did you mean "status"/],
    ["sotr=email", "unknown_field", /Did you mean "sort"/],
    ['filter={"password":"a"}', "unknown_field", /"password"/],
    ["__proto__.polluted=1", "unknown_field", /Unknown field/],
    ["age__between=1", "unknown_operator", /"between" on "age"/],
    ["status__gt=active", "operator_not_allowed", /Allowed: eq, in/],
    ["company=acme", "operator_not_allowed", /company\.name/],
    ["score[$gte]=1", "raw_operator", /database operator/],
    ["score__$gte=1", "raw_operator", /database operator/],
    ["score=1,5", "invalid_value", /a number, such as 1\.5, not "1,5"/],
    ["score=NaN", "invalid_value", /not "NaN"/],
    ["age=0x20", "invalid_value", /a whole number/],
    ["createdAt=03/04/2026", "invalid_value", /such as 2026-03-01/],
    ['name__in="a,b', "invalid_value", /stray quote/],
    ["score__gt=1&score__gt=2", "invalid_value", /more than once/],
    ['score=1&filter={"score":2}', "invalid_value", /more than once/],
    ["filter={", "invalid_value", /a JSON object/],
    ["limit=0", "invalid_paging", /from 1/],
    ["page=two", "invalid_paging", /not "two"/],
  ])("refuses %s", (text, code, message) => {
    expect(issuesOf(() => userList.parseSearchParams(text))).toMatchObject([
      { code, message: expect.stringMatching(message) },
    ]);
  });

  it("can keep the valid part of a bad link, but never half of a group", () => {
    const text =
      'status__in=active,gone&age__in=x&page=2&limit=999&filter={"NOT":{"id":1,"age":"x"}}';
    const { input, issues } = checkSearchParams(text, userList["~model"]);
    expect(input).toEqual(userList.parse({ filter: { status: { in: ["active"] } }, page: 2 }));
    expect(issues).toHaveLength(4);
  });
});

describe("arrays, many, search, facets and aliases", () => {
  it.each<[ListInput<typeof postList>, string]>([
    [
      { filter: { tags: { hasAll: ["a", "b,c"], isEmpty: false } } },
      'tags__hasAll=a,"b,c"&tags__isEmpty=false',
    ],
    [
      { filter: { comments: { some: { text: "a", votes: { some: { up: true } } } } } },
      "comments.text=a&comments.votes.up=true",
    ],
    [{ filter: { comments: { some: {} } } }, 'filter={"comments":{"some":{}}}'],
    [
      { filter: { comments: { some: { text: { gt: "a", ne: "" } }, every: { author: null } } } },
      'comments.text__gt=a&filter={"comments":{"some":{"text":{"ne":""}},"every":{"author":{"isNull":true}}}}',
    ],
    [{ search: " 12E3 ", facets: ["tags", "state"] }, "search=12E3&facets=state,tags"],
    [{ filter: { id: { gte: 3, lt: 9 }, state: "live" } }, "min_id=3&id__lt=9&status=live"],
    [{ filter: { comments: { some: { author: { name: "Ada" } } } } }, "by=Ada"],
  ])("are written and read back, case %#", (input, text) => {
    expect(Array.from(postList.toSearchParams(input), (pair) => pair.join("=")).join("&")).toBe(
      text,
    );
    expect(postList.parseSearchParams(text)).toStrictEqual(postList.parse(input));
  });

  it("reads the key behind an alias too, and a repeated alias as in", () => {
    expect(postList.parseSearchParams("id__gte=3&status=live&status=draft").filter).toEqual({
      id: { gte: 3 },
      state: { in: ["live", "draft"] },
    });
  });

  it.each([
    ["min_id=1&id__gte=2", /more than once/],
    ["min_di=1", /Did you mean "min_id"/],
    ["comments=a", /as in comments\.text/],
    ['comments.text=a&filter={"comments":1}', /expects some, every or none/],
  ])("refuses %s", (text, message) => {
    expect(issuesOf(() => postList.parseSearchParams(text))).toMatchObject([
      { message: expect.stringMatching(message) },
    ]);
  });
});

it("reads back what it wrote, and parses that to the same again", () => {
  const text = fc.string({ unit: fc.constantFrom(...' ,"\\&=+%#$\n\u00a0a1é😀'), maxLength: 5 });
  const day = fc.constantFrom("0001-01-01", "2024-02-29", "9999-12-31");
  const conditions = (value: fc.Arbitrary<unknown>, more = {}) =>
    fc.record(
      { eq: value, ne: value, in: fc.array(value, { maxLength: 3 }), ...more },
      { requiredKeys: [] },
    );
  const textConditions = conditions(text, { contains: text, lte: text });
  const { filter } = fc.letrec((tie) => ({
    branch: fc.oneof({ maxDepth: 1, depthIdentifier: "groups" }, fc.constant({}), tie("filter")),
    filter: fc.record(
      {
        name: textConditions,
        nick: fc.option(text),
        score: conditions(fc.double({ noNaN: true, noDefaultInfinity: true }), {
          eq: fc.constant(null),
          isNull: fc.boolean(),
        }),
        size: conditions(fc.maxSafeInteger()),
        views: conditions(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
        balance: fc.constantFrom("-0.50", "007"),
        admin: conditions(fc.boolean()),
        createdAt: conditions(
          fc.oneof(
            day,
            fc.date({
              min: new Date("0001-01-01"),
              max: new Date("9999-12-31"),
              noInvalidDate: true,
            }),
          ),
        ),
        birthday: day,
        token: fc.uuid(),
        company: fc.record(
          { name: textConditions, isNull: fc.boolean(), NOT: fc.record({ name: text }) },
          { requiredKeys: [] },
        ),
        OR: fc.array(tie("branch"), { maxLength: 2 }),
      },
      { requiredKeys: [] },
    ),
  }));
  const anyInput = fc.record(
    {
      filter,
      sort: fc.shuffledSubarray(["email", "-score", "company.name"]),
      limit: fc.integer({ min: 1, max: 100 }),
      offset: fc.nat(1000),
      timeZone: fc.constantFrom("UTC", "europe/paris", "Etc/GMT+5"),
    },
    { requiredKeys: [] },
  );
  const law = fc.property(anyInput, (input) => {
    const parsed = userList.parse(input);
    expect(userList.parse(parsed)).toStrictEqual(parsed);
    expect(userList.parseSearchParams(`${userList.toSearchParams(parsed)}`)).toStrictEqual(parsed);
  });
  fc.assert(law, { seed: 1, numRuns: 1000 });
});

describe("the length of a query string", () => {
  const short = userList.extend({ limits: { urlLength: 14 } });
  const refusal = [{ code: "too_complex", path: [] }];

  it.each(["name=ab&age=20", "?name=ab&age=20", new URLSearchParams("name=ab&age=20")])(
    "may be that of the limit, as in %s",
    (search) => {
      expect(`${short.toSearchParams(short.parseSearchParams(search))}`).toHaveLength(14);
    },
  );

  it("does not let more conditions through than typed input does", () => {
    const few = userList.extend({ limits: { conditions: 2 } });
    expect(few.parseSearchParams("name=a&age=20&score=+").filter).toEqual({
      name: { eq: "a" },
      age: { eq: 20 },
    });
    expect(issuesOf(() => few.parseSearchParams("name=a&age=20&score=1&size__eq=1"))).toMatchObject(
      [{ code: "too_complex" }],
    );
  });

  it("is refused past the limit, in reading and in writing", () => {
    const search = "name=abc&age=20";
    expect(issuesOf(() => short.parseSearchParams(search))).toMatchObject(refusal);
    expect(issuesOf(() => short.parseSearchParams(new URLSearchParams(search)))).toMatchObject(
      refusal,
    );
    expect(issuesOf(() => short.toSearchParams(userList.parseSearchParams(search)))).toMatchObject(
      refusal,
    );
  });
});
