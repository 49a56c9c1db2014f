import type { ListInput, Source } from "@listwise/core";
import { decimal, defineList, field, listQuery, many, one } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import type { AnyTypes } from "../backends/harness.js";
import { now } from "../random/values.js";
import type { Draft } from "../world/drafts.js";
import type { Subject } from "./subject.js";
import { idsOf, walk } from "./subject.js";

const open = { filter: true, sort: true } as const;

const list = defineList({
  fields: {
    id: field(z.int(), open),
    children: many(
      {
        id: z.int(),
        rank: z.int().nullable(),
        score: z.number().nullable(),
        big: z.bigint().nullable(),
        price: decimal().nullable(),
        at: z.date().nullable(),
        day: z.iso.date().nullable(),
        labels: many({ text: z.string() }),
      },
      { hidden: true },
    ),
    posts: many({ rank: z.int().nullable() }, { limit: 1 }),
    count: field(z.int(), { ...open, facet: true, aggregate: { count: "children" } }),
    points: field(z.int(), { ...open, aggregate: { sum: "children.rank" } }),
    meanRank: field(z.number().nullable(), { ...open, aggregate: { avg: "children.rank" } }),
    allScores: field(z.number(), { ...open, aggregate: { sum: "children.score" } }),
    meanScore: field(z.number().nullable(), { ...open, aggregate: { avg: "children.score" } }),
    allBigs: field(z.bigint(), { ...open, aggregate: { sum: "children.big" } }),
    meanBig: field(decimal().nullable(), { ...open, aggregate: { avg: "children.big" } }),
    spent: field(decimal(), { ...open, stats: true, aggregate: { sum: "children.price" } }),
    meanPrice: field(decimal().nullable(), { ...open, aggregate: { avg: "children.price" } }),
    cheapest: field(decimal().nullable(), { ...open, aggregate: { min: "children.price" } }),
    lastAt: field(z.date().nullable(), { ...open, aggregate: { max: "children.at" } }),
    firstDay: field(z.iso.date().nullable(), { ...open, aggregate: { min: "children.day" } }),
    labels: field(z.int(), { aggregate: { count: "children.labels" } }),
    postRanks: field(z.int(), { aggregate: { sum: "posts.rank" } }),
    recent: field(z.int(), { aggregate: { count: "children", where: { at: { gte: "today" } } } }),
  },
  key: "id",
});
const feed = list.extend({ pagination: "cursor" });

const under = (id: number, ...children: Draft[]) =>
  children.map((it) => ({ ...it, parent: { id } }));
const parents = (count: number) => ({ id: { lte: count } });

export function aggregateSuite({ harness, given, query, pageOf }: Subject): void {
  it("takes each kind with the types and the rounding of stats, and zero or null without rows", async () => {
    const at = new Date("2026-03-01T10:00:00.123Z");
    await given(
      {},
      {},
      ...under(
        1,
        { rank: 1, score: 0.5, big: 2n ** 53n, price: "0.10", at, day: "2026-03-02" },
        { rank: 2, score: 0.25, big: 1n, price: "0.2", at: new Date(0), day: "2025-12-31" },
        { price: "9.7" },
      ),
    );

    expect((await pageOf(list, { filter: parents(2) })).items).toMatchObject([
      {
        ...{ count: 3, points: 3, meanRank: 1.5, allScores: 0.75, meanScore: 0.375 },
        ...{ allBigs: 2n ** 53n + 1n, meanBig: "4503599627370496.5" },
        ...{
          spent: "10",
          meanPrice: "3.3333",
          cheapest: "0.1",
          lastAt: at,
          firstDay: "2025-12-31",
        },
      },
      {
        ...{
          count: 0,
          points: 0,
          meanRank: null,
          allScores: 0,
          meanScore: null,
          allBigs: 0n,
          meanBig: null,
        },
        ...{ spent: "0", meanPrice: null, cheapest: null, lastAt: null, firstDay: null },
      },
    ]);
  });

  it.each([
    [["-0.1", "-0.2"], "-0.3", "-0.15"],
    [["0.01", ...Array(7).fill("0")], "0.01", "0.0013"],
    [["-0.01", ...Array(7).fill("0")], "-0.01", "-0.0013"],
    [["1000000000", "-0.000000001"], "999999999.999999999", "499999999.9999999995"],
    [["-1000000000", "0.000000001"], "-999999999.999999999", "-499999999.9999999995"],
    [["9007199254740993.01", "1"], "9007199254740994.01", "4503599627370497.005"],
    [["0.123456", "1", "1"], "2.123456", "0.70781867"],
    [["5", "-5"], "0", "0"],
  ])(
    "adds the decimals %j exactly, and finds the row by the result",
    async (prices, spent, meanPrice) => {
      await given({}, ...under(1, ...prices.map((price) => ({ price }))));

      const { items } = await pageOf(list, { filter: { spent, meanPrice }, sort: ["-spent"] });
      expect(items).toMatchObject([{ id: 1, spent, meanPrice }]);
    },
  );

  it("walks sums that differ only where a float has no digits", async () => {
    await given(
      ...[{}, {}, {}],
      ...[2, 3, 1].flatMap((last, at) =>
        under(
          at + 1,
          { big: 2n ** 60n, price: "10" },
          { big: BigInt(last), price: `0.00000000000000000${last}` },
        ),
      ),
    );

    for (const path of ["allBigs", "meanBig", "spent", "meanPrice"] as const) {
      const read = (cursor: string | null) =>
        pageOf(feed, { filter: parents(3), sort: [path], limit: 1, cursor });
      expect((await walk(read, { way: "nextCursor" })).flatMap(idsOf), path).toEqual([3, 1, 2]);
    }
  });

  it("sees all related rows whatever their limit, and lets no relation multiply another", async () => {
    await given(
      { posts: [{ rank: 1 }, { rank: 2 }, { rank: 4 }] },
      ...under(1, { rank: 10, labels: ["a", "b", "a"] }, { rank: 20, labels: ["a"] }),
    );

    const { items } = await pageOf(list, { filter: { posts: { some: { rank: 1 } } } });
    expect(items).toMatchObject([
      { posts: [{ rank: 1 }], postRanks: 7, count: 2, points: 30, labels: 3 },
    ]);
  });

  it("counts relative dates from the request's clock, in its time zone", async () => {
    await given(
      {},
      ...under(
        1,
        { at: new Date("2026-03-29T23:00:00Z") },
        { at: new Date("2026-03-30T01:00:00Z") },
      ),
    );
    const source = harness().bind(list, 0) as Source<typeof list, AnyTypes>;
    const recent = (timeZone: string, at: Date) =>
      listQuery(source, { timeZone }, { now: at }).pluck("recent").first(harness().db);

    expect([
      await recent("UTC", now),
      await recent("Europe/Paris", now),
      await recent("UTC", new Date("2026-03-31")),
    ]).toEqual([1, 2, 0]);
  });

  it("is null inside an absent one", async () => {
    const staff = defineList({
      fields: {
        id: z.int(),
        company: one(
          {
            things: many({ id: z.int() }, { hidden: true }),
            size: field(z.int(), { ...open, facet: true, aggregate: { count: "things" } }),
          },
          { nullable: true },
        ),
      },
      key: "id",
    });
    await given({}, { company: { name: "Acme" } });

    expect(await pageOf(staff, { sort: ["company.size"], facets: ["company.size"] })).toMatchObject(
      {
        items: [
          { id: 2, company: { size: 1 } },
          { id: 1, company: null },
        ],
        facets: {
          "company.size": [
            { value: 1, count: 1 },
            { value: null, count: 1 },
          ],
        },
      },
    );
    expect(idsOf(await pageOf(staff, { filter: { company: { size: { gte: 0 } } } }))).toEqual([2]);
  });

  it("lets another tenant's rows change no value, sort, filter, facet or sum", async () => {
    const own = [{}, {}, ...under(1, { price: "1" }), ...under(2, { price: "2" }, { price: "3" })];
    const intruders = under(1, ...Array(3).fill({ org: 2, price: "100", at: now, labels: ["a"] }));
    const inputs: ListInput<typeof list>[] = [
      { sort: ["-spent"], facets: ["count"], stats: ["spent"] },
      { sort: ["-count"], offset: 1 },
      { filter: { spent: { gt: "4" } } },
      { filter: { lastAt: { isNull: false } } },
    ];
    const tenant = harness().scope([1, 1]);
    const readAll = () =>
      Promise.all(
        inputs.map((it) =>
          query(list, it).where(tenant).whereRelated("children", tenant).page(harness().db),
        ),
      );

    await given(...own);
    const alone = await readAll();
    await given(...own, ...intruders);

    expect(await readAll()).toEqual(alone);
    expect(alone.map(idsOf)).toEqual([[2, 1, 5, 4, 3], [1, 5, 4, 3], [2], []]);
    expect((await pageOf(list, { sort: ["-spent"] }, [1, 1])).items[0]).toMatchObject({
      id: 1,
      spent: "301",
    });
  });

  it("is read by projections and walks of all rows", async () => {
    await given({}, {}, ...under(2, { price: "1.5" }));
    const sorted = query(list, { sort: ["-count"] });

    expect(await sorted.pluck("spent").all(harness().db)).toEqual(["1.5", "0", "0"]);
    expect(await sorted.select("id").first(harness().db)).toEqual({ id: 2 });
  });
}
