import { defineList, field, type ListInput } from "@listwise/core";
import { expect, it } from "vitest";
import * as z from "zod";
import { familyList, thingFeed } from "./contract.js";
import { idsOf, type Subject, walk } from "./subject.js";

type Input = ListInput<typeof thingFeed>;

export function cursorSuite({ given, pageOf, query, harness }: Subject): void {
  const page = (input: Input) => pageOf(thingFeed, input);
  const pages = async (input: Input, ...scopes: [number, number][]) => {
    const at = (cursor: string | null) => pageOf(thingFeed, { ...input, cursor }, ...scopes);
    return (await walk(at, { way: "nextCursor" })).map(idsOf);
  };

  it("gives each of 229 tied rows once, over three pages", async () => {
    const all = Array.from({ length: 229 }, (_, index) => index + 1);
    await given(...all.map(() => ({})));
    const found = await pages({ sort: ["status"], limit: 100 });
    expect(found.map(({ length }) => length)).toEqual([100, 100, 29]);
    expect(found.flat()).toEqual(all);
  });

  it("walks into the nulls, and back out to the first page", async () => {
    await given({ score: 2 }, {}, {});
    const input = { sort: ["score"], limit: 2 } as const;
    const first = await page(input);
    const second = await page({ ...input, cursor: first.nextCursor });
    expect([idsOf(first), first.prevCursor]).toEqual([[1, 2], null]);
    expect([idsOf(second), second.nextCursor]).toEqual([[3], null]);
    expect(await page({ ...input, cursor: second.prevCursor })).toEqual(first);
  });

  it("gives a missing, a null and a present value once each", async () => {
    await given({}, {}, { name: "a" });
    expect(await pages({ sort: ["name"], limit: 1 })).toEqual([[3], [1], [2]]);
    expect(await pages({ sort: ["-name"], limit: 1 })).toEqual([[3], [2], [1]]);
  });

  it("follows mixed directions and related fields", async () => {
    const [a, b] = [{ name: "a" }, { name: "b" }];
    await given(
      { company: b, rank: 1 },
      { company: a },
      { rank: 1 },
      { company: b, rank: 2 },
      { company: b },
      {},
    );
    const found = await pages({ sort: ["company.name", "-rank"], limit: 1 });
    expect(found.flat()).toEqual([2, 5, 4, 1, 6, 3]);
  });

  it("walks text that differs only after hundreds of characters", async () => {
    const [start, longer] = ["é".repeat(255), "é".repeat(990)];
    const names = [`${longer}c`, `${start}b`, `${longer}a`, null, start, `${longer}b`, `${start}a`];
    await given(...names.map((name) => ({ name })));
    expect((await pages({ sort: ["name"], limit: 1 })).flat()).toEqual([5, 7, 2, 3, 6, 1, 4]);
    expect((await pages({ sort: ["-name"], limit: 2 })).flat()).toEqual([1, 6, 3, 2, 7, 5, 4]);
  });

  it("walks by a composite key", async () => {
    await given({ shelf: "b", slot: 1 }, { shelf: "a", slot: 2 }, { shelf: "a", slot: 1 });
    const list = defineList({
      fields: { id: z.int(), shelf: z.string(), slot: field(z.int(), { sort: true }) },
      key: ["shelf", "slot"],
      pagination: "cursor",
    });
    const at = (cursor: string | null) => pageOf(list, { sort: ["-slot"], limit: 1, cursor });
    expect((await walk(at, { way: "nextCursor" })).flatMap(idsOf)).toEqual([2, 1, 3]);
  });

  it("walks by a date that the items leave out", async () => {
    await given(...[3, 1, 2].map((time) => ({ at: new Date(time) })));
    const at = (cursor: string | null) =>
      query(thingFeed, { sort: ["at"], limit: 1, cursor })
        .map(({ id }) => id)
        .page(harness().db);
    expect((await walk(at, { way: "nextCursor" })).flatMap(({ items }) => items)).toEqual([
      2, 3, 1,
    ]);
  });

  it("takes another limit with the same cursor, and holds its own direction", async () => {
    await given({}, {}, {}, {}, {});
    const cursor = (await page({ limit: 3 })).nextCursor;
    const second = await page({ limit: 1, cursor, direction: "backward" });
    const back = { limit: 2, cursor: second.prevCursor, direction: "forward" } as const;
    expect([idsOf(second), idsOf(await page(back))]).toEqual([[4], [2, 3]]);
    expect(await query(thingFeed, back).first(harness().db)).toMatchObject({ id: 2 });
  });

  it("starts at the first page without a cursor, whatever the direction", async () => {
    await given({}, {});
    for (const input of [
      { cursor: null, direction: "forward" },
      { direction: "backward" },
    ] as const) {
      expect(await page({ ...input, limit: 1 })).toMatchObject({
        items: [{ id: 1 }],
        prevCursor: null,
      });
    }
  });

  it("leads back from a page whose rows are all gone, and loses none on the way", async () => {
    await given({}, {}, {});
    const first = await page({ limit: 1 });
    const second = await page({ limit: 1, cursor: first.nextCursor });
    await harness().write([], [1, 3]);
    const after = await page({ cursor: second.nextCursor });
    const before = await page({ cursor: second.prevCursor });
    expect([after, before]).toMatchObject([
      { items: [], nextCursor: null },
      { items: [], prevCursor: null },
    ]);
    expect(idsOf(await page({ cursor: after.prevCursor }))).toEqual([2]);
    expect(idsOf(await page({ cursor: before.nextCursor }))).toEqual([2]);
  });

  it("stays inside the scope, even with a cursor from outside it", async () => {
    await given({ org: 3 }, { org: 3 }, { org: 1 }, { org: 3 }, { org: 2 });
    const outside = await page({ limit: 1, cursor: (await page({ limit: 1 })).nextCursor });
    expect(idsOf(await pageOf(thingFeed, { cursor: outside.nextCursor }, [1, 2]))).toEqual([3, 5]);
    expect(idsOf(await pageOf(thingFeed, { cursor: outside.prevCursor }, [1, 2]))).toEqual([]);
    expect(await pages({ limit: 1 }, [1, 2])).toEqual([[3], [5]]);
  });

  it("iterates in the order of a hidden field, without returning it", async () => {
    await given({ name: "b" }, {}, { name: "a" });
    const items = [];
    for await (const item of query(familyList, { sort: ["name"] }).iterate(harness().db, {
      batchSize: 1,
    })) {
      items.push(item);
    }
    expect(idsOf({ items })).toEqual([3, 1, 2]);
    expect(items[0]).not.toHaveProperty("name");
  });
}
