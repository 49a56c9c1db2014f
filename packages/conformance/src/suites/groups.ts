import { decimal, defineList, field, ListInputError, many, one } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import { statuses } from "../world/schema.js";
import type { Subject } from "./subject.js";

const open = { filter: true, group: true, stats: true } as const;
const list = defineList({
  fields: {
    id: field(z.int(), { filter: true }),
    name: field(z.string().nullable(), { search: true, group: true }),
    status: field(z.enum(statuses), { filter: true, facet: true, group: true }),
    tags: field(z.array(z.string()).nullable(), { group: true }),
    rank: field(z.int().nullable(), open),
    score: field(z.number().nullable(), open),
    big: field(z.bigint().nullable(), open),
    price: field(decimal().nullable(), open),
    at: field(z.date().nullable(), open),
    day: field(z.iso.date().nullable(), open),
    company: one(
      { id: field(z.int(), { group: { label: "name" } }), name: z.string() },
      { nullable: true },
    ),
    posts: many({ rank: field(z.int().nullable(), { group: true }) }),
  },
  key: "id",
});

type Bucketed = "rank" | "score" | "big" | "price" | "at" | "day";

export function groupSuite({ given, pageOf, query, harness }: Subject): void {
  /** Each bucket that has rows as `start: count`. It checks that each one's own filter finds as many. */
  async function buckets(path: Bucketed, every: string, values: unknown[], options: object = {}) {
    await given(
      ...values.map((value) => ({ [path]: path === "at" ? new Date(`${value}`) : value })),
    );
    const own = list.extend(options);
    const page = await pageOf(own, { groups: [{ path, every }] } as object);
    expect(own.output.parse(page)).toEqual(page);
    const found = page.groups?.[path] ?? [];
    const filled = found.filter(({ count }) => count > 0);
    for (const { value, end, count } of filled) {
      expect(
        await query(own, { filter: { [path]: { gte: value, lt: end } } }).count(harness().db),
      ).toBe(count);
    }
    const write = (value: unknown) =>
      value instanceof Date ? value.toISOString().replace(":00.000", "") : value;
    return [found.length, ...filled.map(({ value, count }) => `${write(value)}: ${count}`)];
  }

  it("covers the scope, the search and the whole filter, with null last among equals", async () => {
    const x = { name: "x", status: "new" };
    await given(
      x,
      { ...x, rank: 2 },
      { ...x, rank: 1 },
      { ...x, rank: 2 },
      { ...x, org: 3 },
      { ...x, name: "y" },
      { name: "x" },
    );
    const page = await pageOf(
      list,
      { filter: { status: "new" }, search: "x", facets: ["status"], groups: ["status", "rank"] },
      [1, 2],
    );
    expect(page.groups).toStrictEqual({
      status: [{ value: "new", count: 4 }],
      rank: [
        { value: 2, count: 2 },
        { value: 1, count: 1 },
        { value: null, count: 1 },
      ],
    });
    expect([page.total, page.facets?.status?.length]).toEqual([4, 2]);
  });

  it("gives the top groups by an exact sum through a relation, with labels", async () => {
    const prices = [
      "10.000000000000000001",
      "10.000000000000000003",
      "-20.5",
      "10.000000000000000002",
      null,
    ];
    await given(...prices.map((price, at) => ({ price, company: { name: `Shop ${at + 1}` } })));
    const top = (sort: "-price.sum" | "price.sum" | "price.max") =>
      pageOf(list, { groups: [{ path: "company.id", stats: ["price"], sort, limit: 2 }] });
    expect(await top("-price.sum")).toMatchObject({
      groups: {
        "company.id": [
          { value: 2, label: "Shop 2", count: 1, stats: { price: { sum: prices[1] } } },
          { value: 4, label: "Shop 4", count: 1, stats: { price: { sum: prices[3] } } },
        ],
      },
      truncatedGroups: ["company.id"],
    });
    expect((await top("price.sum")).groups?.["company.id"]).toMatchObject([
      { value: 3 },
      { value: 5 },
    ]);
    expect((await top("price.max")).groups?.["company.id"]).toMatchObject([
      { value: 3 },
      { value: 1 },
    ]);
  });

  it("counts a row once for each value or bucket that it has", async () => {
    await given(
      { tags: ["a", "a", "b"], rank: 5, posts: [{ rank: 1 }, { rank: 9 }, { rank: 25 }] },
      { tags: ["a"], rank: 2, posts: [{ rank: null }] },
    );
    const { groups } = await pageOf(list, {
      groups: [
        { path: "tags", stats: ["rank"] },
        { path: "posts.rank", every: 10 },
      ],
    });
    expect(groups).toMatchObject({
      tags: [
        { value: "a", count: 2, stats: { rank: { sum: 7 } } },
        { value: "b", count: 1, stats: { rank: { sum: 5 } } },
      ],
      "posts.rank": [
        { value: 0, count: 1 },
        { value: 10, count: 0 },
        { value: 20, end: 30, count: 1 },
      ],
    });
  });

  it("splits every bucket by the same values, and says when there are more", async () => {
    const rows = [
      ["01", "a"],
      ["01", "b"],
      ["03", "b"],
      ["03", "c"],
      ["03", "d"],
      ["03", "e"],
      ["03", "f"],
      [null, "a"],
      [null, "b"],
    ];
    await given(...rows.map(([day, name]) => ({ day: day && `2026-03-${day}`, name })));
    for (const splitValues of [1, 2]) {
      const page = await pageOf(list.extend({ limits: { splitValues } }), {
        groups: [{ path: "day", every: "day", split: "name" }],
      });
      const split = (...counts: number[]) =>
        counts.slice(0, splitValues).map((count, at) => ({ value: "ba"[at], count }));
      expect([page.groups?.day, page.truncatedSplits]).toStrictEqual([
        [
          { value: "2026-03-01", end: "2026-03-02", count: 2, split: split(1, 1) },
          { value: "2026-03-02", end: "2026-03-03", count: 0, split: split(0, 0) },
          { value: "2026-03-03", end: "2026-03-04", count: 5, split: split(1, 0) },
          { value: null, count: 2, split: split(1, 1) },
        ],
        ["day"],
      ]);
    }
  });

  it("reads only the pairs that it returns, if there are too many", async () => {
    await given(
      ...Array.from({ length: 12 }, (_, at) => ({ rank: at % 4, name: at < 5 ? "most" : `${at}` })),
    );
    const narrow = list.extend({ limits: { splitValues: 1 } });
    expect(
      (await pageOf(narrow, { groups: [{ path: "rank", split: "name", limit: 1 }] })).groups,
    ).toEqual({
      rank: [{ value: 0, count: 3, split: [{ value: "most", count: 2 }] }],
    });
  });

  it.each([
    [
      "a day without its midnight",
      "America/Sao_Paulo",
      "day",
      ["2013-10-20T02:59Z", "2013-10-20T03:00Z", "2013-10-21T01:59Z", "2013-10-21T02:00Z"],
      [3, "2013-10-19T03:00Z: 1", "2013-10-20T03:00Z: 2", "2013-10-21T02:00Z: 1"],
    ],
    [
      "a day that repeats its last hour",
      "America/Sao_Paulo",
      "day",
      ["2014-02-15T02:00Z", "2014-02-16T02:30Z", "2014-02-16T03:00Z"],
      [2, "2014-02-15T02:00Z: 2", "2014-02-16T03:00Z: 1"],
    ],
    [
      "a day that the zone skips",
      "Pacific/Apia",
      "day",
      ["2011-12-30T09:59Z", "2011-12-30T10:00Z"],
      [2, "2011-12-29T10:00Z: 1", "2011-12-30T10:00Z: 1"],
    ],
    [
      "the hour that the clocks repeat",
      "Europe/Paris",
      "hour",
      ["2026-10-25T00:30Z", "2026-10-25T01:30Z"],
      [2, "2026-10-25T00:00Z: 1", "2026-10-25T01:00Z: 1"],
    ],
    [
      "the half hour that they repeat",
      "Australia/Lord_Howe",
      "hour",
      ["2026-04-04T14:45Z", "2026-04-04T15:15Z", "2026-04-04T15:30Z"],
      [3, "2026-04-04T14:00Z: 1", "2026-04-04T15:00Z: 1", "2026-04-04T15:30Z: 1"],
    ],
    [
      "an offset of 5:45",
      "Asia/Kathmandu",
      "hour",
      ["2026-03-01T00:14Z", "2026-03-01T02:15Z"],
      [4, "2026-02-28T23:15Z: 1", "2026-03-01T02:15Z: 1"],
    ],
    [
      "minutes around 1970",
      "UTC",
      "minute",
      ["1969-12-31T23:59:59.999Z", "1970-01-01T00:00Z"],
      [2, "1969-12-31T23:59Z: 1", "1970-01-01T00:00Z: 1"],
    ],
    [
      "quarters before 1970",
      "America/St_Johns",
      "quarter",
      ["1960-04-01T03:29Z", "1960-12-01T00:00Z"],
      [4, "1960-01-01T03:30Z: 1", "1960-10-01T02:30Z: 1"],
    ],
    [
      "the days of four years",
      "UTC",
      "day",
      ["2022-01-01T12:00Z", "2024-02-29T00:00Z", "2025-12-31T12:00Z"],
      [1461, "2022-01-01T00:00Z: 1", "2024-02-29T00:00Z: 1", "2025-12-31T00:00Z: 1"],
    ],
  ])("makes buckets of %s", async (_, timeZone, every, instants, expected) => {
    expect(await buckets("at", every, instants, { timeZone })).toEqual(expected);
  });

  it("starts weeks on the list's weekStart", async () => {
    const days = ["2026-03-07", "2026-03-08", "2026-03-09"];
    expect(await buckets("day", "week", days)).toEqual([2, "2026-03-02: 2", "2026-03-09: 1"]);
    expect(await buckets("day", "week", days, { weekStart: "sunday" })).toEqual([
      2,
      "2026-03-01: 1",
      "2026-03-08: 2",
    ]);
  });

  it.each([
    ["rank", "10", [-11, -10, -1, 0, 25], [5, "-20: 1", "-10: 2", "0: 1", "20: 1"]],
    ["rank", "4000000000", [-1, 1], [2, "-4000000000: 1", "0: 1"]],
    [
      "score",
      "0.1",
      [-0.3, 0.1 + 0.2, 0.3, 0.7, 0.7 - 1e-16],
      [11, "-0.3: 1", "0.3: 2", "0.6: 1", "0.7: 1"],
    ],
    [
      "big",
      "2",
      [2n ** 53n + 1n, 2n ** 53n + 2n],
      [2, "9007199254740992: 1", "9007199254740994: 1"],
    ],
    ["big", "10", [2n ** 63n - 1n], [1, "9223372036854775800: 1"]],
    [
      "price",
      "0.000000000000000001",
      ["10", "10.000000000000000002"],
      [3, "10: 1", "10.000000000000000002: 1"],
    ],
    ["price", "auto", ["0.99", "49.99", "120"], [25, "0: 1", "45: 1", "120: 1"]],
  ] as const)("makes buckets of %s with a width of %s", async (path, every, values, expected) => {
    expect(await buckets(path, every, [...values])).toEqual(expected);
  });

  it("fits auto to the bulk of the dates, and gives strays a bucket at either end", async () => {
    const days = Array.from({ length: 20 }, (_, at) => `2026-03-${10 + at}`);
    const own = days.map((day) => `${day}: 1`);
    expect(await buckets("day", "auto", [...days, "9999-12-31"])).toEqual([
      21,
      ...own,
      "2026-03-30: 1",
    ]);
    expect(await buckets("day", "auto", ["1970-01-01", ...days, "9999-12-31"])).toEqual([
      22,
      "1970-01-01: 1",
      ...own,
      "2026-03-30: 1",
    ]);
  });

  it("refuses too many buckets, and names a step that fits", async () => {
    await given(
      { at: new Date("2016-01-01"), rank: 0 },
      { at: new Date("2026-01-01"), rank: 100_000 },
    );
    const byMinute = pageOf(list, { groups: [{ path: "at", every: "minute" }] });
    await expect(byMinute).rejects.toThrow(ListInputError);
    await expect(byMinute).rejects.toThrow('at most 1500 buckets. Use "week"');
    await expect(pageOf(list, { groups: [{ path: "rank", every: 1 }] })).rejects.toThrow(
      'Use "100"',
    );
  });

  it("makes no buckets beyond the rows, however wide the filter, and none without rows", async () => {
    await given({ day: "2026-03-02" }, {});
    const within = async (gte: string, lt: string) =>
      (
        await pageOf(list, {
          filter: { day: { gte, lt } },
          groups: [{ path: "day", every: "day" }],
        })
      ).groups?.day;
    const only = [{ value: "2026-03-02", end: "2026-03-03", count: 1 }];
    expect(await within("2026-01-01", "2027-01-01")).toEqual(only);
    expect(await within("1000-01-01", "9000-01-01")).toEqual(only);
    expect(await within("2027-01-01", "2026-01-01")).toEqual([]);
    expect(
      (await pageOf(list, { groups: ["at", { path: "price", every: "0.5" }] })).groups,
    ).toEqual({
      at: [{ value: null, count: 2 }],
      price: [{ value: null, count: 2 }],
    });
  });
}
