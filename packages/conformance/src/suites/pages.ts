import { expect, it } from "vitest";
import type { Subject } from "./subject.js";

export function pageSuite({ given, ids, page }: Subject): void {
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
