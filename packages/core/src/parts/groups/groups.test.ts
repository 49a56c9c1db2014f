import { describe, expect, it } from "vitest";
import * as z from "zod";
import { defineSource } from "../../exports/backend.js";
import { decimal, defineList, field, listQuery, many, one } from "../../index.js";
import { memorySource } from "../../memory/index.js";

const group = { group: true, filter: true } as const;
const list = defineList({
  fields: {
    id: field(z.int(), group),
    status: field(z.enum(["open", "paid"]), { ...group, facet: true }),
    at: field(z.date(), { ...group, stats: true }),
    day: field(z.iso.date(), group),
    days: field(z.array(z.iso.date()), group),
    amount: field(decimal(), { ...group, stats: true }),
    score: field(z.number(), group),
    lines: many({ sku: field(z.string(), group) }),
    secret: field(z.string(), { hidden: true }),
  },
  key: "id",
});
const row = (id: number, more: object = {}) => ({
  ...{
    id,
    status: "open" as const,
    at: new Date(0),
    day: "2026-03-01",
    days: [],
    amount: "1",
    score: 0,
    lines: [],
    secret: "",
  },
  ...more,
});

describe("the input", () => {
  it("has a URL form", () => {
    const search =
      "groups=status:stats=at:stats=amount:sort=-amount.sum:limit=5,at:every=month:split=status,amount:every=0.5";
    const { groups } = list.parseSearchParams(search);
    expect(groups).toEqual([
      { path: "status", stats: ["at", "amount"], sort: "-amount.sum", limit: 5 },
      { path: "at", every: "month", split: "status" },
      { path: "amount", every: "0.5" },
    ]);
    expect(decodeURIComponent(`${list.toSearchParams({ groups })}`)).toBe(search);
  });

  it.each([
    ["secret", '"secret" cannot be grouped'],
    ["stauts", 'Did you mean "status"?'],
    ["status,status:limit=1", "asked for twice"],
    ["status:every=day", 'cannot have every "day". Allowed: none'],
    ["days:every=day", "Allowed: none"],
    ["day:every=hour", "Allowed: day, week, month, quarter, year, auto"],
    ["at:every=mnth", 'Did you mean "month"?'],
    ["at:every=day:every=week", "cannot have every"],
    ["at:limit=3", "are buckets"],
    ["id:every=5:sort=count", "are buckets"],
    ["amount:every=0", "a number above 0"],
    ["amount:every=-1", "a number above 0"],
    ["amount:every=1e-300", "at most 34 digits"],
    ["id:every=0.5", "a whole number above 0"],
    ["status:limit=101", "a limit from 1 to 100"],
    ["status:split=status", "cannot have split"],
    ["status:split=at", "cannot have split"],
    ["days:split=lines.sku", "cannot have split"],
    ["status:stats=score", "Allowed: at, amount"],
    ["status:sort=at.sum", "cannot have sort"],
    ["status:__proto__=1", 'take no "__proto__"'],
    ["status:limt=1", 'Did you mean "limit"?'],
  ])("refuses groups=%s", (text, message) => {
    expect(() => list.parseSearchParams(`groups=${text}`)).toThrow(message);
  });

  it("leaves the name to a list without groups", () => {
    const plain = defineList({ fields: { id: z.int(), groups: z.string() }, key: "id" });
    expect(plain.parseSearchParams("groups=a").filter).toEqual({ groups: { eq: "a" } });
  });

  it("reads a period as people type it, but not for an array", () => {
    expect(list.parseSearchParams("day=Last+Month&at__lt=this_year").filter).toEqual({
      day: { eq: "last-month" },
      at: { lt: "this-year" },
    });
    expect(() => list.parseSearchParams("days__hasAny=this-week")).toThrow("days and not periods");
  });
});

describe("the contract", () => {
  const define =
    (entry: object, options = {}) =>
    () =>
      defineList({ fields: { id: z.int(), entry }, key: "id", ...options } as never);

  it.each([
    [field(z.string(), { group: true, hidden: true }), "is hidden"],
    [one({ name: field(z.string(), { group: true }) }, { hidden: true }), "is hidden"],
    [
      one({
        id: field(z.int(), { group: { label: "name" } }),
        name: field(z.string(), { hidden: true }),
      }),
      "cannot be labelled",
    ],
    [field(z.array(z.date()), { group: true }), "an array of timestamps"],
  ])("refuses what would reveal or cannot be grouped: %#", (entry, message) => {
    expect(define(entry)).toThrow(message);
  });

  it("refuses a misspelt weekStart", () => {
    expect(define(z.int(), { weekStart: "Sun" })).toThrow('such as "sunday"');
  });

  it("needs a backend with summarize", async () => {
    const { summarize, ...older } = memorySource(list).backend;
    expect(() => defineSource(list, () => older)).toThrow("needs a backend with summarize()");
    const query = listQuery(
      { list, backend: older },
      { groups: [{ path: "status", stats: ["amount"] }] },
    );
    await expect(query.page([row(1)])).rejects.toThrow("need a backend with summarize()");
  });
});

describe("buckets", () => {
  const source = memorySource(list);

  it("hold the rows that are written after their range was read", async () => {
    const rows = [row(11), row(25)];
    const { summarize } = source.backend as Required<typeof source.backend>;
    const backend: typeof source.backend = {
      ...source.backend,
      summarize(query, run) {
        rows.splice(2, 2, row(3), row(47));
        return summarize(query, run);
      },
    };
    const { groups } = await listQuery(
      { list, backend },
      { groups: [{ path: "id", every: 10 }] },
    ).page(rows);
    expect(groups.id.map(({ value, end, count }) => `${value}-${end}: ${count}`)).toEqual([
      "0-10: 1",
      "10-20: 1",
      "20-30: 1",
      "30-50: 1",
    ]);
  });

  it("share one pass with the total, facets and stats", async () => {
    const passes: number[] = [];
    const readPass = async ({ groupings }: { groupings: unknown[] }) =>
      void passes.push(groupings.length);
    const backend = Object.assign({ readPass }, source.backend);
    const input = {
      facets: ["status"],
      stats: ["amount"],
      groups: [{ path: "at", split: "status" }],
    } as const;
    await listQuery({ list, backend }, input).page([row(1)]);
    expect(passes[0]).toBe(5);
  });

  it("refuse a step that is finer than a float, and let auto span all floats", async () => {
    const read = (every: "auto" | "1", ...scores: number[]) =>
      listQuery(source, { groups: [{ path: "score", every }] }).page(
        scores.map((score, id) => row(id, { score })),
      );
    await expect(read("1", 1e20)).rejects.toThrow("too fine");
    const { score } = (await read("auto", -Number.MAX_VALUE, Number.MAX_VALUE)).groups;
    expect([score.length, score[0]?.value, score.at(-1)]).toEqual([
      36,
      -Number.MAX_VALUE,
      { value: 1.7e308, count: 1 },
    ]);
    await expect(read("auto", Number.NaN)).rejects.toThrow("score");
  });
});
