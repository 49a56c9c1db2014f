// @vitest-environment happy-dom
import { useListQuery } from "@listwise/react";
import { act, waitFor } from "@testing-library/react";
import { expect, it } from "vitest";
import { feedList, peopleList, queryClient, strictList, trpc, userList } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { idsOf, openList, pause } from "../screen.fixture.js";

const { requests } = mockNetwork();

it("sends the procedure's own input, a bigint too, and keeps it out of the URL", async () => {
  const input = { orgId: "Acme", minViews: 2n ** 60n + 1n };
  const { list, shows } = await openList("?orgId=Bolt", () =>
    useListQuery(trpc.ofOrg, userList, { input }),
  );
  await shows("?orgId=Bolt", [2, 3]);
  act(() => list.current.setSort(["-id"]));
  await shows("?orgId=Bolt&sort=-id", [3, 2]);
  expect(requests).toMatchObject([input, input]);
});

it("ANDs a fixed filter with whatever the user does, and shows it nowhere", async () => {
  const { list, shows } = await openList('?id__gt=1&filter={"AND":[{"id":{"ne":3}}]}', () =>
    useListQuery(trpc.people, peopleList, { fixedFilter: { id: { gt: 0, lt: 5, ne: 1 } } }),
  );
  await shows(/^\?id__gt=1&filter=/, [2, 4]);
  act(() => list.current.clearFilters());
  await shows("", [2, 3]);
  expect(list.current).toMatchObject({ total: 3 });
  expect(list.current.input.filter).toEqual({});
});

it("gives the facets that the screen asks for, and keeps them out of the URL", async () => {
  const { list, shows, renders } = await openList("", () =>
    useListQuery(trpc.people, peopleList, { facets: ["status"] }),
  );
  expect(renders[0]?.facets).toEqual({});
  act(() => {
    list.current.setFilter("id", { gt: 2 });
    list.current.setFilter("status", { in: ["blocked"] });
  });
  await shows("?id__gt=2&status__in=blocked", [4]);
  expect(list.current.facets.status).toEqual([
    { value: "active", count: 2 },
    { value: "blocked", count: 1 },
  ]);
});

it("waits for a required field, and says so", async () => {
  const { list, shows } = await openList("", () => useListQuery(trpc.strict, strictList));
  act(() => list.current.setSort(["-id"]));
  await shows("?sort=-id", []);
  expect([requests, list.current.issues]).toMatchObject([[], [{ code: "required" }]]);
  act(() => list.current.setFilter("status", "blocked"));
  await shows("?status=blocked&sort=-id", [4, 2]);
  expect(list.current.issues).toEqual([]);
  act(() => list.current.clearFilters());
  await shows("?sort=-id", []);
});

it("lets a fixed filter narrow a required field", async () => {
  const { list } = await openList("", () =>
    useListQuery(trpc.strict, strictList, { fixedFilter: { status: "blocked" } }),
  );
  expect([idsOf(list.current), list.current.issues]).toEqual([[2, 4], []]);
});

it("means a picked day in the screen's time zone, and writes the day as it was picked", async () => {
  const { list, shows } = await openList("", () =>
    useListQuery(trpc.users, userList, { defaults: { timeZone: "Europe/Athens" } }),
  );
  // The fourth row is at 23:00 UTC on 4 March, which is 5 March at UTC+2.
  act(() => list.current.setFilter("createdAt", "2026-03-05"));
  await shows("?createdAt=2026-03-05", [4, 5]);
});

it("lets a link's time zone overrule the screen's", async () => {
  const { list } = await openList("?createdAt=2026-03-05&timeZone=UTC", () =>
    useListQuery(trpc.users, userList, { defaults: { timeZone: "Europe/Athens" } }),
  );
  expect(idsOf(list.current)).toEqual([5]);
});

it("passes options on to TanStack Query", async () => {
  const { list } = await openList("", () =>
    useListQuery(trpc.users, userList, { query: { enabled: false } }),
  );
  await pause(50);
  expect([requests, list.current.query.isPending]).toEqual([[], true]);
});

const ahead = { prefetchNext: true, query: { staleTime: 60_000 }, fixedFilter: { id: { lt: 9 } } };

it.each([
  ["offset", () => useListQuery(trpc.people, peopleList, ahead)],
  ["cursor", () => useListQuery(trpc.feed, feedList, ahead)],
])("prefetches the next page of a list by %s, and none after the last", async (_, useList) => {
  const { list } = await openList<ReturnType<typeof useList>>("", useList);
  for (const [count, ids] of [
    [2, [3, 4]],
    [3, [5]],
  ] as const) {
    await waitFor(() => expect(requests).toHaveLength(count));
    await waitFor(() => expect(queryClient.isFetching()).toBe(0));
    act(() => list.current.next());
    expect(idsOf(list.current)).toEqual(ids);
  }
  await pause(100);
  expect(requests).toHaveLength(3);
});
