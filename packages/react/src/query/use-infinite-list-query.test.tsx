// @vitest-environment happy-dom
import { useInfiniteListQuery } from "@listwise/react";
import { act, waitFor } from "@testing-library/react";
import { HttpResponse, http } from "msw";
import { expect, it } from "vitest";
import { apiUrl, client, feedList, queryClient, trpc } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { idsOf, openList } from "../screen.fixture.js";

const { server, requests, holdAnswers } = mockNetwork();

const open = (search: string) =>
  openList(search, () => useInfiniteListQuery(trpc.feed, feedList, { facets: ["status"] }));

it("appends each page once, however often it is asked, and leaves the URL alone", async () => {
  const { list, shows } = await open("?sort=-id");
  const held = holdAnswers();
  for (const ids of [
    [5, 4, 3, 2],
    [5, 4, 3, 2, 1],
  ]) {
    act(() => list.current.next());
    await waitFor(() => expect(held).toHaveLength(1));
    act(() => list.current.next());
    held.pop()?.();
    await shows("?sort=-id", ids);
  }
  act(() => list.current.next());
  expect(list.current).toMatchObject({
    hasNext: false,
    facets: { status: [{ count: 3 }, { count: 2 }] },
  });
  expect(requests.map(({ facets }) => facets)).toEqual([["status"], undefined, undefined]);
});

it("keeps its facets when maxPages drops the first page", async () => {
  const { list, shows } = await openList("", () =>
    useInfiniteListQuery(trpc.feed, feedList, { facets: ["status"], query: { maxPages: 1 } }),
  );
  act(() => list.current.next());
  await shows("", [3, 4]);
  expect(list.current.facets.status).toHaveLength(2);
});

it("starts again with a new filter, and keeps the old rows until then", async () => {
  const { list, shows } = await open("");
  act(() => list.current.next());
  await shows("", [1, 2, 3, 4]);
  const held = holdAnswers();
  act(() => list.current.setFilter("status", "active"));
  await waitFor(() => expect(held).toHaveLength(1));
  act(() => list.current.next());
  expect([idsOf(list.current), list.current.isUpdating]).toEqual([[1, 2, 3, 4], true]);
  held[0]?.();
  await shows("?status=active", [1, 3]);
  expect(held).toHaveLength(1);
});

it("starts at a link's cursor, goes both ways, and has the same rows after it is invalidated", async () => {
  const search = `?limit=1&cursor=${(await client.feed.query()).nextCursor}`;
  const fromTop = await open("?limit=1");
  fromTop.unmount();
  const { list, shows, renders } = await open(search);
  expect(renders.map(idsOf)).not.toContainEqual([1]);
  await shows(search, [3]);
  act(() => list.current.previous());
  await shows(search, [2, 3]);
  act(() => list.current.next());
  await shows(search, [2, 3, 4]);

  requests.length = 0;
  await act(() => queryClient.invalidateQueries(trpc.feed.pathFilter()));
  expect(requests).toHaveLength(3);
  await shows(search, [2, 3, 4]);
  act(() => list.current.previous());
  await shows(search, [1, 2, 3, 4]);
  expect(list.current).toMatchObject({ hasPrevious: false, hasNext: true });
});

it("recovers from a stale cursor", async () => {
  const { shows } = await open(`?sort=-id&cursor=${(await client.feed.query()).nextCursor}`);
  await shows("?sort=-id", [5, 4]);
});

it("keeps its rows when the next page fails, and can try again", async () => {
  const { list, shows } = await open("");
  server.use(http.get(`${apiUrl}/*`, () => HttpResponse.error(), { once: true }));
  act(() => list.current.next());
  await waitFor(() => expect(list.current.query.isFetchNextPageError).toBe(true));
  expect(idsOf(list.current)).toEqual([1, 2]);
  act(() => list.current.next());
  await shows("", [1, 2, 3, 4]);
});
