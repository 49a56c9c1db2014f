import { field, ListInputError, looseList } from "@listwise/core";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { idsOf, type Subject, walk } from "./subject.js";

export function looseSuite({ given, pageOf, query, harness }: Subject): void {
  const closed = field(z.int(), { filter: false, hidden: true });
  const list = looseList({ fields: { id: z.int(), org: closed } });
  const ids = async (search: string) => idsOf(await pageOf(list, list.parseSearchParams(search)));

  beforeAll(() =>
    given(
      { name: "00501", rank: 9, done: true },
      { name: "501", rank: 10, done: false, status: "new" },
      { name: "École", rank: 501, org: 2 },
      { rank: 10 },
      {},
    ),
  );

  it.each([
    ["rank__gte=10", [2, 3, 4]],
    ["rank__lt=10", [1]],
    ["rank=9&rank=501", [1, 3]],
    ["rank__ne=10", [1, 3, 5]],
    ["name=00501", [1]],
    ["name=501", [2]],
    ["name__icontains=éCO", [3]],
    ["name__contains=.", []],
    ["name__isNull=true", [4, 5]],
    ["done=yes", [1]],
    ["status__in=new,blocked", [2]],
    ['filter={"OR":[{"rank":9},{"NOT":{"rank":{"lt":500}}}]}', [1, 3, 5]],
    ["sort=-rank&limit=2&page=2", [2, 1]],
  ])("reads ?%s without a declaration", async (search, expected) => {
    expect(await ids(search)).toEqual(expected);
  });

  it("returns what is not declared, and not what is hidden", async () => {
    const { items, total } = await pageOf(list, { filter: { rank: 10 } }, [1, 1]);
    expect({ total, first: items[0] }).toMatchObject({
      total: 2,
      first: { id: 2, name: "501", rank: 10, done: false, status: "new" },
    });
    expect(items[0]).not.toHaveProperty("org");
    expect(() => query(list, { sort: ["org"] })).toThrow(ListInputError);
    expect(
      await query(list, { sort: ["rank"] })
        .select("id")
        .first(harness().db),
    ).toEqual({ id: 1 });
  });

  it.each([
    ["rank", [1, 2, 4, 3, 5]],
    ["-name", [3, 2, 1, 5, 4]],
  ])("walks by %s, through ties and nulls, both ways", async (key, expected) => {
    const feed = list.extend({ pagination: "cursor" });
    const read = (cursor: string | null) =>
      pageOf(feed, feed.parse({ sort: [key], limit: 1, cursor }));
    const forward = await walk(read, { way: "nextCursor" });
    const from = forward.at(-1)?.prevCursor ?? null;
    expect(forward.flatMap(idsOf)).toEqual(expected);
    expect((await walk(read, { way: "prevCursor", from })).flatMap(idsOf).reverse()).toEqual(
      expected.slice(0, -1),
    );
    expect(() => query(feed, { sort: ["slot"], cursor: from })).toThrow("another sort");
  });
}
