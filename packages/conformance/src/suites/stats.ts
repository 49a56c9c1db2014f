import { decimal, defineList, field, one } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import { statuses } from "../world/schema.js";
import type { Subject } from "./subject.js";

const summed = { filter: true, stats: true } as const;
const list = defineList({
  fields: {
    id: z.int(),
    name: field(z.string().nullable(), { search: true }),
    status: field(z.enum(statuses), { filter: true, facet: true }),
    rank: field(z.int().nullable(), summed),
    score: field(z.number().nullable(), summed),
    big: field(z.bigint().nullable(), summed),
    price: field(decimal().nullable(), summed),
    at: field(z.date().nullable(), summed),
    day: field(z.iso.date().nullable(), summed),
    twice: field(z.int().nullable(), summed),
    company: one({ rank: field(z.int().nullable(), summed) }, { nullable: true }),
  },
  key: "id",
});
const all = ["rank", "score", "big", "price", "at", "day", "twice", "company.rank"] as const;

export function statsSuite({ given, pageOf }: Subject): void {
  const priceStats = async (...prices: string[]) => {
    await given(...prices.map((price) => ({ price })));
    return (await pageOf(list, { stats: ["price"] })).stats?.price;
  };

  it("takes each type's stats and skips nulls, alone and beside a facet", async () => {
    await given(
      { rank: 1, score: 0.5, big: 1n, price: "0.99", at: new Date(5), day: "2026-03-01" },
      { rank: -4, score: 2, big: 2n, price: "11.90", at: new Date(-5), day: "1999-12-31" },
      { big: 2n, status: "new", company: { name: "Acme", rank: 3 } },
    );
    for (const facets of [[], ["status"]] as const) {
      const page = await pageOf(list, { stats: all, facets, limit: 1 });
      expect([page.total, page.stats]).toStrictEqual([
        3,
        {
          rank: { min: -4, max: 1, sum: -3, avg: -1.5 },
          score: { min: 0.5, max: 2, sum: 2.5, avg: 1.25 },
          big: { min: 1n, max: 2n, sum: 5n, avg: "1.6667" },
          price: { min: "0.99", max: "11.9", sum: "12.89", avg: "6.445" },
          at: { min: new Date(-5), max: new Date(5) },
          day: { min: "1999-12-31", max: "2026-03-01" },
          twice: { min: -8, max: 2, sum: -6, avg: -3 },
          "company.rank": { min: 3, max: 3, sum: 3, avg: 3 },
        },
      ]);
      expect(list.output.parse(page)).toEqual(page);
    }
  });

  it("gives a sum of zero where there are no values", async () => {
    await given({});
    const none = { min: null, max: null };
    for (const input of [
      {},
      { filter: { id: 9 } },
      { filter: { id: 9 }, facets: ["status"] },
      { filter: { OR: [] } },
    ] as const) {
      expect(
        (await pageOf(list, { ...input, stats: ["rank", "big", "price", "at"] })).stats,
      ).toEqual({
        rank: { ...none, sum: 0, avg: null },
        big: { ...none, sum: 0n, avg: null },
        price: { ...none, sum: "0", avg: null },
        at: none,
      });
    }
  });

  it("covers the scope, the whole filter and the search, on every page", async () => {
    const x = { name: "x", status: "new" };
    await given(
      { ...x, rank: 1 },
      { ...x, rank: 2 },
      { ...x, rank: 4, org: 3 },
      { ...x, rank: 8, name: "y" },
      { name: "x", rank: 16 },
      { ...x, rank: 32 },
    );
    const input = {
      filter: { status: "new", rank: { lt: 32 } },
      search: "x",
      stats: ["rank"],
      facets: ["status"],
      limit: 1,
    } as const;
    const feed = list.extend({ pagination: "cursor" });
    const { nextCursor: cursor } = await pageOf(feed, input, [1, 2]);
    const pages = [await pageOf(feed, { ...input, cursor }, [1, 2])].map((it) => it.stats);
    for (const page of [1, 2, 9])
      pages.push((await pageOf(list, { ...input, page }, [1, 2])).stats);
    expect(pages.map((stats) => stats?.rank?.sum)).toEqual([3, 3, 3, 3]);
  });

  it("adds money exactly", async () => {
    expect(await priceStats("0.1", "0.2")).toMatchObject({ sum: "0.3", avg: "0.15" });
    expect(await priceStats("12345678901234567890.01", "-0.000000000002", "9")).toEqual({
      min: "-0.000000000002",
      max: "12345678901234567890.01",
      sum: "12345678901234567899.009999999998",
      avg: "4115226300411522633.00333333333267",
    });
  });

  it("rounds an average half away from zero", async () => {
    const zeros = Array.from({ length: 7 }, () => "0");
    expect(await priceStats("0.01", ...zeros)).toMatchObject({ avg: "0.0013" });
    expect(await priceStats("-0.01", ...zeros)).toMatchObject({ avg: "-0.0013" });
  });

  it("adds bigints beyond 64 bits", async () => {
    const big = 2n ** 63n - 1n;
    await given({ big }, { big }, { big: 1n });
    expect((await pageOf(list, { stats: ["big"] })).stats?.big).toEqual({
      min: 1n,
      max: big,
      sum: 2n * big + 1n,
      avg: "6148914691236517205",
    });
  });

  it("throws for floats that are too large to add", async () => {
    await given({ score: 1e308 }, { score: 1e308 });
    const error = await pageOf(list, { stats: ["score"] }).catch((it) => it);
    expect(`${error.message} ${error.cause?.message}`).toMatch(/too large to add|out of range/);
  });
}
