// @vitest-environment happy-dom
import {
  listQueryOptions,
  useInfiniteListQuery,
  useListQuery,
  useSuspenseListQuery,
} from "@listwise/react";
import { act, waitFor } from "@testing-library/react";
import { HttpResponse, http } from "msw";
import { describe, expect, it, vi } from "vitest";
import {
  apiUrl,
  cappedList,
  countedFeed,
  peopleList,
  queryClient,
  table,
  trpc,
  uncountedList,
  userList,
} from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { idsOf, openList, pause } from "../screen.fixture.js";

const { server, requests, holdAnswers } = mockNetwork();

const facets = ["status"] as const;
const statusCounts = (active: number, blocked: number) => ({
  status: [
    { value: "active", count: active },
    { value: "blocked", count: blocked },
  ],
});

/** For each request, "count" if the server has to count, and else the total that it is given. */
const asked = () => requests.map((it) => (it.facets || !("~total" in it) ? "count" : it["~total"]));

describe.each([
  ["useListQuery", useListQuery],
  ["useSuspenseListQuery", useSuspenseListQuery as typeof useListQuery],
])("%s", (_, useList) => {
  async function open(options = {}) {
    const { list, shows } = await openList("", () =>
      useList(trpc.people, peopleList, { facets, ...options }),
    );
    // With Suspense, a page is rendered before it is committed. Until then, a refetch is of the old page.
    const isCommitted = () =>
      waitFor(() => {
        const active = queryClient.getQueryCache().findAll({ type: "active" });
        expect(active.map(({ state }) => state.data)).toContain(list.current.query.data);
      });
    await isCommitted();
    return { list, shows: (...args: Parameters<typeof shows>) => shows(...args).then(isCommitted) };
  }

  it("counts once for all pages and sorts of a filter, and again for another filter", async () => {
    const { list, shows } = await open();
    act(() => list.current.next());
    await shows("?page=2", [3, 4]);
    const counts = { total: 5, pages: 3, facets: statusCounts(3, 2) };
    expect(list.current).toMatchObject({ ...counts, query: { data: counts } });
    act(() => list.current.setSort(["-id"]));
    await shows("?sort=-id", [5, 4]);
    act(() => list.current.setFilter("id", { lt: 5 }));
    await shows(/id__lt/, [4, 3]);
    expect(list.current).toMatchObject({ total: 4, facets: statusCounts(2, 2) });
    expect(asked()).toEqual(["count", 5, 5, "count"]);
  });

  it.each([
    ["a refetch", (list: { query: { refetch(): unknown } }) => list.query.refetch()],
    ["an invalidation", () => queryClient.invalidateQueries(trpc.people.queryFilter())],
  ])("renews the counts on %s, for the pages after it too", async (_, renew) => {
    const { list, shows } = await open();
    act(() => list.current.setLimit(1));
    await shows("?limit=1", [1]);
    table.keep(1, 2, 3, 4);
    await act(async () => renew(list.current));
    await waitFor(() => expect(list.current.total).toBe(4));
    act(() => list.current.next());
    await shows("?limit=1&page=2", [2]);
    expect(list.current.facets).toEqual(statusCounts(2, 2));
    expect(asked()).toEqual(["count", 5, "count", 4]);
  });

  it("counts anew if the rows show that the total has changed", async () => {
    const { list, shows } = await open();
    table.keep(1, 2, 3);
    act(() => list.current.next());
    await shows("?page=2", [3]);
    expect(list.current).toMatchObject({ total: 3, facets: statusCounts(2, 1) });
  });

  it('counts for each page with "each-page"', async () => {
    const { list, shows } = await open({ counts: "each-page" });
    act(() => list.current.next());
    await shows("?page=2", [3, 4]);
    expect(asked()).toEqual(["count", "count"]);
  });

  it('shows the rows before the counts with "deferred"', async () => {
    const held = holdAnswers();
    const opening = open({ counts: "deferred" });
    // Testing Library's `waitFor` must not overlap the `act` inside `open`.
    await vi.waitUntil(() => held[0], 10_000).then((answer) => answer());
    const { list, shows } = await opening;
    expect(list.current).toMatchObject({ isCounting: true, total: 0, facets: {}, hasNext: true });
    expect(idsOf(list.current)).toEqual([1, 2]);
    await waitFor(() => expect(held).toHaveLength(2));
    server.resetHandlers();
    held[1]?.();
    await waitFor(() =>
      expect(list.current).toMatchObject({
        isCounting: false,
        total: 5,
        pages: 3,
        facets: statusCounts(3, 2),
      }),
    );

    act(() => list.current.next());
    await shows("?page=2", [3, 4]);
    expect(asked()).toEqual([null, "count", null]);
    table.keep(1, 2, 3, 4);
    await act(() => list.current.query.refetch());
    await waitFor(() => expect(list.current.total).toBe(4));
    table.restore();
    await act(() => queryClient.invalidateQueries(trpc.people.queryFilter()));
    await waitFor(() => expect(list.current.total).toBe(5));
    expect(asked().slice(3)).toEqual([null, "count", null, "count"]);
  });
});

const open = (options = {}) =>
  openList("", () => useListQuery(trpc.people, peopleList, { facets, ...options }));

it("does not count on the way back to a cached page", async () => {
  const { list, shows } = await open();
  act(() => list.current.next());
  await shows("?page=2", [3, 4]);
  act(() => list.current.previous());
  await shows("", [1, 2]);
  await waitFor(() => expect(asked()).toEqual(["count", 5, 5]));
});

it("does not take counts that are invalidated while the next page is on its way", async () => {
  const { list, shows } = await open({ defaults: { limit: 1 } });
  const held = holdAnswers();
  act(() => list.current.next());
  await waitFor(() => expect(held).toHaveLength(1));
  table.keep(1, 2, 3, 4);
  server.resetHandlers();
  act(() => void queryClient.invalidateQueries());
  held[0]?.();
  await shows("?page=2", [2]);
  expect(list.current).toMatchObject({ total: 4, facets: statusCounts(2, 2) });
});

it("takes the counts of a prefetched page, and gives them to a prefetched next one", async () => {
  const options = { facets, prefetchNext: true, query: { staleTime: 60_000 } };
  await queryClient.prefetchQuery(
    listQueryOptions(trpc.people, peopleList, { ...options, searchParams: "" }),
  );
  const { list, shows } = await open(options);
  await waitFor(() => expect(asked()).toEqual(["count", 5]));
  act(() => list.current.next());
  await shows("?page=2", [3, 4]);
  expect(list.current.facets).toEqual(statusCounts(3, 2));
});

it("counts again for another input of the procedure", async () => {
  let orgId = "Acme";
  const { list, shows } = await openList("?limit=1", () =>
    useListQuery(trpc.ofOrg, userList, { input: { orgId, minViews: 0n } }),
  );
  orgId = "Bolt";
  act(() => list.current.setSort(["-id"]));
  await shows(/sort=-id/, [5]);
  expect(list.current.total).toBe(2);
});

it("keeps a capped total capped", async () => {
  const { list, shows } = await openList("?limit=1", () => useListQuery(trpc.capped, cappedList));
  act(() => list.current.next());
  await shows("?limit=1&page=2", [2]);
  expect(list.current).toMatchObject({ total: 2, totalCapped: true });
  expect(asked()).toEqual(["count", 3]);
});

it("pages through a procedure that refuses unknown keys", async () => {
  const { list, shows } = await openList("", () => useListQuery(trpc.picky, peopleList));
  act(() => list.current.next());
  await shows("?page=2", [3, 4]);
  expect(list.current.total).toBe(5);
});

it("sends no total for a list that has none", async () => {
  const { list, shows } = await openList("", () =>
    useListQuery(trpc.uncounted, uncountedList, { facets }),
  );
  act(() => list.current.next());
  await shows("?page=2", [3, 4]);
  expect(list.current.facets).toEqual(statusCounts(3, 2));
  expect(requests[1]).toStrictEqual({ filter: {}, sort: [], limit: 2, page: 2 });
});

it("keeps the old deferred counts while a new filter is counted, and reports a failure", async () => {
  const { list, shows } = await open({ counts: "deferred" });
  await waitFor(() => expect(list.current.total).toBe(5));
  server.use(
    http.get(`${apiUrl}/*`, ({ request }) =>
      request.url.includes("facets") ? HttpResponse.error() : undefined,
    ),
  );
  act(() => list.current.setFilter("id", { gt: 3 }));
  expect(list.current).toMatchObject({ isCounting: true, total: 5 });
  await shows("?id__gt=3", [4, 5]);
  await waitFor(() =>
    expect(list.current).toMatchObject({ isCounting: false, countError: expect.any(Error) }),
  );
});

describe("an infinite list", () => {
  const openFeed = (options = {}) =>
    openList("", () => useInfiniteListQuery(trpc.countedFeed, countedFeed, { facets, ...options }));

  it("counts once while it scrolls and sorts, and once for a refetch of all its pages", async () => {
    const { list, shows } = await openFeed();
    act(() => list.current.next());
    await shows("", [1, 2, 3, 4]);
    table.keep(1, 2, 3, 4);
    await act(() => list.current.query.refetch());
    await waitFor(() => expect(list.current.total).toBe(4));
    act(() => list.current.setSort(["-id"]));
    await shows("?sort=-id", [4, 3]);
    expect(list.current).toMatchObject({ total: 4, facets: statusCounts(2, 2) });
    expect(asked()).toEqual(["count", 5, "count", 4, 4]);
  });

  it("keeps its counts when the first page is dropped", async () => {
    const { list, shows } = await openFeed({ query: { maxPages: 1 } });
    act(() => list.current.next());
    await shows("", [3, 4]);
    expect(list.current).toMatchObject({ total: 5, facets: statusCounts(3, 2) });
    expect(asked()).toEqual(["count", 5]);
  });

  it("can defer them", async () => {
    const { list, shows } = await openFeed({ counts: "deferred" });
    await waitFor(() =>
      expect(list.current).toMatchObject({ total: 5, facets: statusCounts(3, 2) }),
    );
    act(() => list.current.next());
    await shows("", [1, 2, 3, 4]);
    await pause(50);
    expect(asked()).toEqual([null, "count", null]);
  });
});
