// @vitest-environment happy-dom
import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import {
  infiniteListQueryOptions,
  listQueryOptions,
  useInfiniteListQuery,
  useListQuery,
  useSuspenseListQuery,
} from "@listwise/react";
import { dehydrate, hydrate, QueryClient } from "@tanstack/react-query";
import { act, cleanup, waitFor } from "@testing-library/react";
import { afterEach, describe, expect, it } from "vitest";
import { countedFeed, peopleList, queryClient, table } from "../app.fixture.js";
import { idsOf, openList, openScreen, pause } from "../screen.fixture.js";
import { api, clients, refusal, server, trpc, withClients } from "./clients.fixture.js";

afterEach(() => {
  cleanup();
  queryClient.clear();
  table.restore();
  server.calls.length = 0;
  server.gate = Promise.resolve();
});

const open: typeof openList = (search, useList) => openList(search, useList, withClients);
const inputs = () => server.calls.map(({ input }) => input);

describe.each(Object.entries(clients))("through %s", (_, { inHook, onServer }) => {
  const { people, feed } = inHook;
  const pagedHooks = [
    ["useListQuery", useListQuery],
    ["useSuspenseListQuery", useSuspenseListQuery as typeof useListQuery],
  ] as const;

  describe.each(pagedHooks)("%s", (_, useList) => {
    it("carries dates and bigints both ways", async () => {
      const search = `?views__gt=${2n ** 60n}&createdAt__lt=2026-03-04T00:00:00Z`;
      const { list } = await open(search, () => useList(people, peopleList));
      expect(list.current.items).toMatchObject([
        { id: 2, views: 2n ** 60n + 1n, createdAt: new Date("2026-03-02T10:00Z") },
        { id: 3 },
      ]);
    });

    it("counts once for a filter", async () => {
      const { list, shows } = await open("", () =>
        useList(people, peopleList, { facets: ["status"] }),
      );
      const { facets } = list.current;
      await act(async () => list.current.next());
      await shows("?page=2", [3, 4]);
      expect(list.current).toMatchObject({ total: 5, facets });
      expect(facets.status).toHaveLength(2);
      expect(inputs().map((it) => [it["~total"], it.facets])).toEqual([
        [undefined, ["status"]],
        [5, undefined],
      ]);
    });

    it("leaves a page that is past the end", async () => {
      const { shows } = await open("?page=9", () => useList(people, peopleList));
      await shows("?page=3", [5]);
    });

    it("shows the first page for a stale cursor", async () => {
      const { shows } = await open(await staleLink(), () => useList(feed, countedFeed));
      await shows("?sort=-id", [5, 4]);
    });

    it("makes no request for what a server has prefetched", async () => {
      const options = { searchParams: "?status=active&page=2", query: { staleTime: 60_000 } };
      await prefetch((client) =>
        client.fetchQuery(listQueryOptions(onServer(client).people, peopleList, options)),
      );
      const { renders } = await open(options.searchParams, () =>
        useList(people, peopleList, options),
      );
      expect([renders.map(idsOf)[0], inputs().length]).toEqual([[5], 1]);
    });
  });

  it("defers counts", async () => {
    const { list } = await open("", () => useListQuery(people, peopleList, { counts: "deferred" }));
    await waitFor(() => expect(list.current).toMatchObject({ total: 5, isCounting: false }));
    expect(inputs().map((it) => it["~total"])).toEqual([null, undefined]);
  });

  it("scrolls from a stale cursor to the end, and counts once", async () => {
    const { list, shows } = await open(await staleLink(), () =>
      useInfiniteListQuery(feed, countedFeed),
    );
    await shows("?sort=-id", [5, 4]);
    await pause(50);
    server.calls.length = 0;
    for (const ids of [
      [5, 4, 3, 2],
      [5, 4, 3, 2, 1],
    ]) {
      act(() => list.current.next());
      await shows("?sort=-id", ids);
    }
    expect(list.current).toMatchObject({ hasNext: false, total: 5 });
    expect(inputs().map((it) => it["~total"])).toEqual([5, 5]);
  });

  it("scrolls on from a prefetched page without fetching it again", async () => {
    const options = { searchParams: "?sort=name", query: { staleTime: 60_000 } };
    await prefetch((client) =>
      client.fetchInfiniteQuery(
        infiniteListQueryOptions(onServer(client).feed, countedFeed, options),
      ),
    );
    const { list, shows } = await open("?sort=name", () =>
      useInfiniteListQuery(feed, countedFeed, options),
    );
    act(() => list.current.next());
    await shows("?sort=name", [5, 4, 3, 2]);
    expect(inputs()).toHaveLength(2);
  });

  describe.each([
    ["useListQuery", () => useListQuery(feed, countedFeed)],
    ["useInfiniteListQuery", () => useInfiniteListQuery(feed, countedFeed)],
  ])("%s", (_, useList) => {
    it("aborts a request that a change overtakes", async () => {
      server.gate = new Promise(() => {});
      const { result } = await openScreen("", () => useList(), withClients);
      await waitFor(() => expect(server.calls).toHaveLength(1));
      act(() => result.current.setFilter("status", "blocked"));
      await waitFor(() =>
        expect(server.calls.map(({ signal }) => signal?.aborted)).toEqual([true, false]),
      );
    });

    it("gives the server's issues until a request succeeds", async () => {
      const { list, shows } = await open("?search=secret", () => useList());
      expect(list.current.serverIssues).toEqual([refusal]);
      expect(list.current.query.error?.message).toBe(refusal.message);
      act(() => list.current.reset());
      await shows("", [1, 2]);
      expect(list.current.serverIssues).toEqual([]);
    });
  });
});

it.each([
  ["pathFilter()", trpc, () => () => queryClient.invalidateQueries(trpc.staff.feed.pathFilter())],
  ["the classic client's invalidate()", api, () => api.useUtils().staff.feed.invalidate],
])("%s refreshes the paged and the infinite hook", async (_, client, useInvalidate) => {
  const feed = client.staff.feed as typeof trpc.staff.feed;
  const { list } = await open("", () => ({
    ...useListQuery(feed, countedFeed),
    infinite: useInfiniteListQuery(feed, countedFeed),
    invalidate: useInvalidate(),
  }));
  await waitFor(() => expect(idsOf(list.current.infinite)).toEqual([1, 2]));
  table.keep(3);
  await act(() => list.current.invalidate());
  await waitFor(() => expect([list.current, list.current.infinite].map(idsOf)).toEqual([[3], [3]]));
});

it("says what an option maker takes in place of the classic client's procedure", () => {
  // @ts-expect-error: only a hook can reach its client
  expect(() => listQueryOptions(api.staff.people, peopleList, { searchParams: "" })).toThrow(
    "Pass utils.staff.people from api.useUtils()",
  );
});

/** A link whose cursor was made for another sort. */
async function staleLink() {
  const { nextCursor } = await listQuery(memorySource(countedFeed), { sort: ["name"] }).page(
    table.rows,
  );
  return `?sort=-id&cursor=${nextCursor}`;
}

/** Fetches with a server's own cache, and hands that to the browser's. */
async function prefetch(fetchWith: (client: QueryClient) => Promise<unknown>) {
  const client = new QueryClient();
  await fetchWith(client);
  hydrate(queryClient, dehydrate(client));
}
