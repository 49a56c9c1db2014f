import { expect, it } from "vitest";
import { thingFeed, thingList } from "./contract.js";
import { idsOf, type Subject } from "./subject.js";

export function pageSuite({ given, ids, page, pageOf, query, harness }: Subject): void {
  it("gives each of 229 tied rows once, in the key's order", async () => {
    const all = Array.from({ length: 229 }, (_, index) => index + 1);
    await given(...all.map(() => ({})));
    for (const [key, expected] of [
      ["status", all],
      ["-status", all.toReversed()],
    ] as const) {
      const pages = [1, 2, 3].map((number) => ids({ sort: [key], limit: 100, page: number }));
      expect((await Promise.all(pages)).flat()).toEqual(expected);
    }
  });

  it("sorts nulls last both ways, or first where the field says so", async () => {
    await given({}, { score: 2, rank: 2 }, { score: 1, rank: 1 }, {});
    expect(await ids({ sort: ["score"] })).toEqual([3, 2, 1, 4]);
    expect(await ids({ sort: ["-score"] })).toEqual([2, 3, 4, 1]);
    expect(await ids({ sort: ["rank"] })).toEqual([1, 4, 3, 2]);
    expect(await ids({ sort: ["-rank"] })).toEqual([4, 1, 2, 3]);
  });

  it("breaks ties in the direction of the last sort field", async () => {
    await given({ done: true }, { done: true }, { done: false }, { status: "new", done: true });
    expect(await ids({ sort: ["-status", "done"] })).toEqual([4, 3, 1, 2]);
    expect(await ids({ sort: ["status", "-done"] })).toEqual([2, 1, 3, 4]);
  });

  it.each([
    [{ limit: 2 }, [1, 2], { page: 1, pages: 3, offset: 0, hasNext: true, hasPrevious: false }],
    [
      { limit: 2, page: 3 },
      [5],
      { page: 3, pages: 3, offset: 4, hasNext: false, hasPrevious: true },
    ],
    [
      { limit: 2, offset: 3 },
      [4, 5],
      { page: 2, pages: 3, offset: 3, hasNext: false, hasPrevious: true },
    ],
    [
      { limit: 5 },
      [1, 2, 3, 4, 5],
      { page: 1, pages: 1, offset: 0, hasNext: false, hasPrevious: false },
    ],
    [
      { limit: 2, page: 9 },
      [],
      { page: 9, pages: 3, offset: 16, hasNext: false, hasPrevious: true },
    ],
  ])("gives the true total and position for %j", async (input, expected, facts) => {
    await given({}, {}, {}, {}, {});
    const { items, ...rest } = await page(input);
    expect(items.map(({ id }) => id)).toEqual(expected);
    expect(rest).toEqual({ total: 5, limit: input.limit, ...facts });
  });

  it("knows of a next page without a total", async () => {
    await given({}, {}, {}, {});
    const list = thingList.extend({ total: false });
    const { items, ...facts } = await pageOf(list, { limit: 2 });
    expect(facts).toStrictEqual({
      page: 1,
      limit: 2,
      offset: 0,
      hasNext: true,
      hasPrevious: false,
    });
    expect(await pageOf(list, { limit: 2, page: 2 })).toMatchObject({ hasNext: false });
  });

  it.each([
    [4, 1, { total: 4, totalCapped: true, pages: 2, hasNext: true }],
    [4, 2, { total: 4, totalCapped: true, pages: 2, hasNext: true }],
    [4, 3, { total: 4, totalCapped: true, pages: 2, hasNext: false }],
    [5, 1, { total: 5, totalCapped: false, pages: 3, hasNext: true }],
    [9, 7, { total: 5, totalCapped: false, pages: 3, hasNext: false }],
  ])("counts five rows up to %i, on page %i", async (upTo, page, facts) => {
    await given({}, {}, {}, {}, {}, { org: 3 });
    const list = thingList.extend({ total: { upTo } });
    expect(await pageOf(list, { limit: 2, page }, [1, 2])).toMatchObject(facts);
  });

  it("counts the whole of a cursor list on every page, if it is asked to", async () => {
    await given({}, {}, {});
    const list = thingFeed.extend({ total: true });
    const first = await pageOf(list, { limit: 2 });
    const second = await pageOf(list, { limit: 2, cursor: first.nextCursor });
    expect([first.total, second.total]).toEqual([3, 3]);
    expect(Object.keys(await pageOf(thingFeed))).toEqual(["items", "nextCursor", "prevCursor"]);
  });

  it("gives pages that their own output schema describes in full", async () => {
    await given({}, {});
    for (const pagination of ["offset", "cursor"] as const) {
      for (const total of [true, false, { upTo: 1 }]) {
        const kind = thingList.extend({ pagination, total });
        const result = await pageOf(kind, { limit: 1 });
        expect(kind.output.parse(result)).toStrictEqual(result);
      }
    }
  });

  it("runs in other ways, of which only first minds the paging", async () => {
    await given({ rank: 3 }, { rank: 2 }, { rank: 1 }, { rank: 0, org: 3 }, {});
    const { db } = harness();
    const input = { filter: { rank: { gte: 0 } }, sort: ["rank"], limit: 1, page: 2 } as const;
    const some = query(thingList, input, [1, 2]);
    expect(await some.first(db)).toMatchObject({ id: 2 });
    expect([await some.count(db), await some.exists(db)]).toEqual([3, true]);
    expect(idsOf({ items: await some.all(db) })).toEqual([3, 2, 1]);
    const none = query(thingList, input, [7, 8]);
    const answers = [none.first, none.count, none.exists, none.all].map((run) => run(db));
    expect(await Promise.all(answers)).toEqual([null, 0, false, []]);
  });

  it("refuses a limit of 0, which MongoDB would read as no limit", async () => {
    await expect(page({ limit: 0 })).rejects.toMatchObject({
      issues: [{ code: "invalid_paging" }],
    });
  });

  it("has no pages when there are no rows", async () => {
    await given();
    expect(await page({})).toMatchObject({
      items: [],
      total: 0,
      page: 1,
      pages: 0,
      hasNext: false,
    });
    expect(await page({ page: 2 })).toMatchObject({ items: [], total: 0, pages: 0 });
  });
}
