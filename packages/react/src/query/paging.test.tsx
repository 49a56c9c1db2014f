// @vitest-environment happy-dom
import { useListQuery } from "@listwise/react";
import { act, waitFor } from "@testing-library/react";
import { describe, expect, it, vi } from "vitest";
import { cappedList, client, feedList, table, trpc, uncountedList } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { address, openList, openScreen, pause } from "../screen.fixture.js";

const { requests, holdAnswers } = mockNetwork();

describe("a cursor list", () => {
  const open = (search: string, query = {}) =>
    openList(search, () => useListQuery(trpc.feed, feedList, { query }));

  it("steps on and back, with its cursor in the URL, and stops at both ends", async () => {
    const { list, shows } = await open("");
    expect(list.current).toMatchObject({ hasNext: true, hasPrevious: false, prevCursor: null });
    const { nextCursor } = list.current;
    act(() => list.current.previous());
    act(() => list.current.next());
    await shows(`?cursor=${nextCursor}`, [3, 4]);
    act(() => list.current.next());
    await shows(/^\?cursor=/, [5]);
    expect(list.current).toMatchObject({ hasNext: false, hasPrevious: true });
    act(() => list.current.next());
    act(() => list.current.previous());
    await shows(/^\?cursor=/, [3, 4]);
    act(() => list.current.previous());
    await shows("", [1, 2]);
  });

  it("drops its cursor with a new filter, and never follows one of the old rows", async () => {
    const { list, shows } = await open(`?cursor=${(await client.feed.query()).nextCursor}`);
    const held = holdAnswers();
    act(() => {
      list.current.setFilter("status", "active");
      list.current.next();
    });
    await waitFor(() => expect(held).toHaveLength(1));
    act(() => list.current.next());
    held[0]?.();
    await shows("?status=active", [1, 3]);
  });

  it("recovers from a stale cursor without a retry, an error or a step of the history", async () => {
    const { nextCursor } = await client.feed.query({ sort: ["name"] });
    const push = vi.spyOn(history, "pushState");
    const { shows, renders } = await open(`?sort=-id&cursor=${nextCursor}`, { retry: 3 });
    await shows("?sort=-id", [5, 4]);
    expect(renders.filter(({ query }) => query.failureCount > 0)).toEqual([]);
    expect(push).toHaveBeenCalledOnce();
  });

  it("reports a cursor that is cut short, and shows the first page", async () => {
    const { nextCursor } = await client.feed.query();
    const { list, shows } = await open(`?cursor=${nextCursor?.slice(0, -5)}`);
    await shows(/cursor/, [1, 2]);
    expect(list.current.issues).toMatchObject([{ code: "invalid_cursor" }]);
  });

  it("goes back to the last rows if those after its cursor are gone", async () => {
    const { nextCursor } = await client.feed.query({ limit: 4 });
    table.keep(1, 2, 3);
    const { shows } = await open(`?cursor=${nextCursor}`);
    await shows(/^\?cursor=/, [2, 3]);
  });

  it("follows the cursors of a resolver that changes the sort", async () => {
    const { result } = await openScreen("", () => useListQuery(trpc.names, feedList));
    await waitFor(() => expect(result.current.items).toEqual(["Ada", "Bo"]));
    act(() => result.current.next());
    await waitFor(() => expect(result.current.items).toEqual(["Cy", "Dan, Jr."]));
    expect(result.current.issues).toEqual([]);
  });
});

describe("an offset list without an exact total", () => {
  it("pages until a page says that it is the last", async () => {
    const { list, shows } = await openList("?page=2", () =>
      useListQuery(trpc.uncounted, uncountedList),
    );
    expect(list.current.hasNext).toBe(true);
    act(() => list.current.next());
    await shows("?page=3", [5]);
    expect(list.current.hasNext).toBe(false);
    act(() => list.current.next());
    expect(list.current.page).toBe(3);
  });

  it("goes from past the end to the last page that it knows of", async () => {
    const uncounted = await openList("?page=9", () => useListQuery(trpc.uncounted, uncountedList));
    await uncounted.shows("", [1, 2]);
    uncounted.unmount();
    const capped = await openList("?limit=1&page=9", () => useListQuery(trpc.capped, cappedList));
    await capped.shows("?limit=1&page=2", [2]);
    expect(capped.list.current).toMatchObject({ total: 2, totalCapped: true, hasNext: true });
  });

  it("stays where it is when nothing matches", async () => {
    await openList("?id=9", () => useListQuery(trpc.uncounted, uncountedList));
    await pause(100);
    expect([address(), requests.length]).toEqual(["?id=9", 1]);
  });
});
