// @vitest-environment happy-dom
import { useListQuery } from "@listwise/react";
import { act } from "@testing-library/react";
import { expect, expectTypeOf, it } from "vitest";
import { peopleList, summedList, trpc } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { openList } from "../screen.fixture.js";

const { requests } = mockNetwork();

it("takes the stats and the labelled facets once for each filter", async () => {
  const { list, shows } = await openList("", () =>
    useListQuery(trpc.summed, summedList, {
      stats: ["id"],
      facets: [
        { path: "id", search: "e", limit: 1 },
        { path: "status", limit: 1 },
      ],
    }),
  );
  expectTypeOf(list.current.stats.id?.sum).toEqualTypeOf<number | undefined>();
  expectTypeOf(list.current.facets.id?.[0]?.label).toEqualTypeOf<string | null | undefined>();
  act(() => list.current.next());
  await shows("?page=2", [3, 4]);
  expect(list.current).toMatchObject({
    stats: { id: { min: 1, max: 5, sum: 15, avg: 3 } },
    facets: { id: [{ value: 1, label: "Eve", count: 1 }] },
    truncatedFacets: ["status"],
  });
  act(() => list.current.setFilter("status", "blocked"));
  await shows("?status=blocked", [2, 4]);
  expect(list.current.stats.id?.sum).toBe(6);
  expect(requests.map(({ stats }) => stats)).toEqual([["id"], undefined, ["id"]]);
});

it("keeps null and a relative date in the URL and in the request", async () => {
  const { list, shows } = await openList("?createdAt__lte=today", () =>
    useListQuery(trpc.summed, summedList),
  );
  act(() => list.current.setFilter("nick", { in: [null, "Bo"] }));
  await shows(/createdAt__lte=today.*nick__in=Bo.*nick__inNull=true/, [1, 3]);
  expect(requests.at(-1)?.filter).toEqual({
    createdAt: { lte: "today" },
    nick: { in: ["Bo", null] },
  });
  act(() => list.current.setFilter("nick", undefined));
  await shows("?createdAt__lte=today", [1, 2]);
});

it("leaves a procedure's own stats alone, in its input and in its page", async () => {
  const { list, shows } = await openList("", () =>
    useListQuery(trpc.ownStats, peopleList, { input: { stats: true } }),
  );
  act(() => list.current.next());
  await shows("?page=2", [3, 4]);
  expect(list.current.query.data?.stats).toEqual({ asked: true, page: 2 });
});
