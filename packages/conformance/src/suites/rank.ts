import { defineList, field, many, one } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import type { Subject } from "./subject.js";
import { idsOf, walk } from "./subject.js";

const list = defineList({
  rank: true,
  fields: {
    id: field(z.int(), { search: true, sort: true }),
    name: field(z.string().nullable(), { search: true, sort: true, facet: true }),
    rank: field(z.int().nullable(), { sort: true }),
  },
  key: "id",
  defaultSort: ["-rank"],
  limit: { default: 300, max: 300 },
});

const wide = list.extend({
  fields: {
    tags: field(z.array(z.string()).nullable(), { search: { weight: 2 } }),
    company: one({ name: field(z.string(), { search: { weight: 3 } }) }, { nullable: true }),
    posts: many({ title: field(z.string().nullable(), { search: { weight: 20, exact: true } }) }),
  },
});

export function rankSuite({ given, pageOf }: Subject): void {
  const named = (...names: string[]) => given(...names.map((name) => ({ name })));
  const find = async (search: string) =>
    (await pageOf(list, { search })).items.map(({ name }) => name);

  it("puts a whole field first, then its start, a word's start and a word's middle", async () => {
    const best = ["York", "Yorktown", "New York", "Newyork"];
    await named(...best, "Boston");

    expect(await pageOf(list, { search: "york", limit: 3 })).toMatchObject({
      total: 4,
      hasNext: true,
    });
    expect(await find("york")).toEqual(best);
  });

  it.each([
    ["sao", ["SÃO", "Sa\u0303o Paulo", "Vila São", "Missão"]],
    ["strasse", ["Straße", "Straßen", "Alte–Straße", "Bergstraße"]],
    ["aquila", ["Aquila", "Aquilana", "L’Aquila", "Laquila"]],
    ["e", ["É", "Ea", "a(e)", "Æ"]],
    ["fort-worth", ["Fort Worth", "Fort/Worth Intl", "Dallas Fort-Worth", "Comfort Worth"]],
    ["й", ["И\u0306", "Йод", "и й", "мой"]],
    ["100%", ["100%", "100% wool", "a 100%", "1100%"]],
    [
      "x".repeat(60),
      ["", "y", " ", "y"].map((it, at) =>
        at < 2 ? "x".repeat(60) + it : `é${it}${"x".repeat(60)}`,
      ),
    ],
  ])("forgives in %s what the search forgives", async (search, best) => {
    await named(...best);
    expect(await find(search)).toEqual(best);
  });

  it("puts a whole name of several words before other rows that have them", async () => {
    const best = ["New York", "New York Mills", "York New Town", "Renew Newyork"];
    await named(...best);

    expect(await find("new  york")).toEqual(best);
  });

  it("takes an id for a whole field", async () => {
    await named("x", "x", "2 Main St");
    expect(idsOf(await pageOf(list, { search: "2" }))).toEqual([2, 3]);
  });

  it("weighs fields, and takes the best of an array or a many", async () => {
    await given(
      { name: "ada" },
      { tags: ["adam", "ada", "ada"] },
      { company: { name: "Ada" } },
      {
        name: "x",
        posts: [{ title: "nevada" }, { title: "Adamant" }, { title: "Ádá" }],
        tags: ["canada"],
      },
      { name: "adam", company: { name: "Adams" } },
    );

    expect(idsOf(await pageOf(wide, { search: "ada" }))).toEqual([3, 4, 2, 1, 5]);
  });

  it("keeps ties in the default order, and gives way to any sort", async () => {
    await given(
      { name: "ab", rank: 2 },
      { name: "a", rank: 0 },
      { name: "ac", rank: 3 },
      { name: "ad", rank: 1 },
    );

    expect(idsOf(await pageOf(list, { search: "a" }))).toEqual([2, 3, 1, 4]);
    expect(idsOf(await pageOf(list, { search: "a", sort: ["-rank"] }))).toEqual([3, 1, 4, 2]);
    expect(idsOf(await pageOf(list, {}))).toEqual([3, 1, 4, 2]);
  });

  it("walks the ranking by cursor, and refuses the cursor of another order", async () => {
    await named("ba", "a", "b a", "ab", "ac", "ca", "a");
    const feed = list.extend({ pagination: "cursor" });
    const read = (cursor: string | null) => pageOf(feed, { search: "a", limit: 2, cursor });

    const pages = await walk(read, { way: "nextCursor" });
    expect(pages.flatMap(idsOf)).toEqual([7, 2, 5, 4, 3, 6, 1]);
    expect((await read(pages[2]?.prevCursor ?? null)).items).toEqual(pages[1]?.items);
    await expect(
      pageOf(feed, { search: "a", sort: ["-rank"], cursor: pages[0]?.nextCursor }),
    ).rejects.toThrow("belongs to another sort");
  });

  it("ranks a facet's search before its limit cuts it", async () => {
    await named("Newyork", "Newyork", "Newyork", "Yorktown", "Yorktown", "Yorkshire", "York");

    const { facets } = await pageOf(list, { facets: [{ path: "name", search: "york", limit: 2 }] });
    expect(facets?.name).toEqual([
      { value: "York", count: 1 },
      { value: "Yorktown", count: 2 },
    ]);
  });

  it("takes the most terms that a search may have", async () => {
    const words = Array.from({ length: 16 }, (_, at) => `wörd${at}`);
    await named(words.toReversed().join(" "), words.join(" "), "x".repeat(900));

    expect(idsOf(await pageOf(wide, { search: words.join(" ") }))).toEqual([2, 1]);
    expect(await find("x".repeat(800))).toHaveLength(1);
  });
}
