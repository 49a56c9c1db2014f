// @vitest-environment happy-dom
import { listQueryOptions, useInfiniteListQuery, useListQuery } from "@listwise/react";
import { renderHook, waitFor } from "@testing-library/react";
import { expect, it } from "vitest";
import { client, feedList, Providers, serverSide, trpc } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";

const { requests } = mockNetwork();

it.each([
  ["useListQuery", () => useListQuery(trpc.paywalled, feedList)],
  ["useInfiniteListQuery", () => useInfiniteListQuery(trpc.paywalled, feedList)],
])("%s shows a resolver's own BAD_REQUEST on a cursor page", async (_, useList) => {
  const { nextCursor } = await client.paywalled.query();
  history.replaceState(null, "", `/?cursor=${nextCursor}`);
  const { result } = renderHook(() => useList(), { wrapper: Providers });
  await waitFor(() => expect(result.current.query.error?.message).toBe("Upgrade to see more."));
  expect([result.current.items, location.search]).toEqual([[], `?cursor=${nextCursor}`]);
  expect(requests).toHaveLength(2);
});

it("prefetches the first page for a stale cursor, on a server with no network", async () => {
  const { nextCursor } = await client.feed.query({ sort: ["name"] });
  const server = serverSide();
  const searchParams = `sort=-id&cursor=${nextCursor}`;
  const options = listQueryOptions(server.trpc.feed, feedList, { searchParams });
  expect((await server.queryClient.fetchQuery(options)).items).toMatchObject([
    { id: 5 },
    { id: 4 },
  ]);
});
