import { useInfiniteListQuery, useListQuery, useListState } from "@listwise/react";
import { act, waitFor } from "@testing-library/react";
import { HttpResponse, http } from "msw";
import { afterEach, expect, it, vi } from "vitest";
import { apiUrl, feedList, peopleList, trpc } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { type App, address, idsOf, isAt, openList, openScreen, pause } from "../screen.fixture.js";

export interface RouterUnderTest {
  readonly app: App;
  /** Follows a link. /slow is a page whose data takes 200 ms, if the router loads data. */
  navigate(to: string): unknown;
  /** Such a router does not navigate between two texts that are the same as JSON. */
  readonly parsesJson?: boolean;
}

/** What must hold under every nuqs adapter. Each has a file of its own, as some patch `history`. */
export function routerSuite({ app, navigate, parsesJson }: RouterUnderTest) {
  const { server, requests, holdAnswers } = mockNetwork();
  afterEach(() => vi.useRealTimers());

  const open = (search: string, options = {}) =>
    openList(
      search,
      () => useListQuery(trpc.people, peopleList, { debounceMs: 30, ...options }),
      app,
    );
  const go = (steps: number) => act(async () => history.go(steps));
  // Not awaited: TanStack Router waits for a render, which React 18 holds back until `act` ends.
  const follow = (to: string) => act(async () => void navigate(to));

  it("reads the URL, writes each change, and leaves other parameters alone", async () => {
    const { list, shows } = await open("?tab=people&status=active&page=2");
    await shows("?tab=people&status=active&page=2", [5]);
    act(() => list.current.toggleSort("name"));
    await shows("?tab=people&status=active&sort=name", [5, 3]);
    expect(list.current.href({ page: 2 })).toBe("?tab=people&status=active&sort=name&page=2");
    act(() => list.current.reset());
    await shows("?tab=people", [1, 2]);
  });

  it("follows a link to the same page", async () => {
    const { shows } = await open("?status=active");
    await follow("/users?status=blocked");
    await shows("?status=blocked", [2, 4]);
  });

  it("reads a link as others write it, and then writes a clean one", async () => {
    const { list } = await open("?status[]=ACTIVE&id__GTE=2&amp;order_by[]=-id&size=1");
    await waitFor(() => expect(idsOf(list.current)).toEqual([5]));
    expect(list.current.issues).toEqual([]);
    expect(requests).toHaveLength(1);
    act(() => list.current.next());
    await isAt("?id__gte=2&status=active&sort=-id&limit=1&page=2");
    await go(-1);
    await waitFor(() =>
      expect(list.current.input).toMatchObject({
        filter: { id: { gte: 2 } },
        sort: ["-id"],
        page: 1,
      }),
    );
  });

  it("keeps the valid parts of a bad link, and reports the rest", async () => {
    const { list, shows } = await open("?status=active&id__gt=x&company.nmae=a");
    await shows(/status=active/, [1, 3]);
    expect(list.current.issues.map(({ code }) => code).sort()).toEqual([
      "invalid_value",
      "unknown_field",
    ]);
  });

  it.each([
    ["?search=12E3", { search: "12E3" }, [3]],
    ["?zip=00501", { filter: { zip: "00501" } }, [1]],
    ["?zip=1.50", { filter: { zip: "1.50" } }, [5]],
    ['?name__in="Dan,+Jr."&page=1', { filter: { name: { in: ["Dan, Jr."] } } }, [2]],
    ["?views=1152921504606846977", { filter: { views: 2n ** 60n + 1n } }, [2]],
    ['?filter={"NOT":{"id":{"lt":5}}}&page=1', { filter: { NOT: { id: { lt: 5 } } } }, [5]],
  ] as const)("keeps %s as it is, opened or set", async (search, input, ids) => {
    const { list, shows, renders } = await open(search);
    await shows(search, [...ids]);
    act(() => list.current.reset());
    await shows("", [1, 2]);
    act(() => {
      if ("search" in input) return list.current.setSearch(input.search);
      for (const [path, value] of Object.entries(input.filter))
        list.current.setFilter(path as "id", value);
    });
    await shows(search, [...ids]);
    const parsed = peopleList.parse(input);
    for (const { input: shown } of renders)
      expect([parsed, peopleList.parse({})]).toContainEqual(shown);
  });

  it("takes the text of a link that is JSON as text", async () => {
    const { list } = await open('?name={"toString":+1}&zip=[1,2]&search=null');
    expect(list.current.input).toMatchObject({
      filter: { name: { eq: '{"toString": 1}' }, zip: { eq: "[1,2]" } },
      search: "null",
    });
  });

  it("keeps the offset of a timestamp whose plus is not escaped", async () => {
    const { list } = await open("?createdAt__gte=2026-03-05T12:00:00+02:00");
    expect(list.current.input.filter.createdAt).toEqual({ gte: new Date("2026-03-05T10:00Z") });
    expect(idsOf(list.current)).toEqual([5]);
  });

  it("tells a phrase from the same word without quotes", async () => {
    const { list, shows } = await open('?search="ada"');
    expect(list.current.request.search).toBe('"ada"');
    act(() => list.current.setSearch("ada", { debounce: false }));
    await pause(100);
    await shows(parsesJson ? '?search="ada"' : "?search=ada", [5]);
    expect(list.current.request.search).toBe("ada");
  });

  it("makes one request, for page 1, when a filter is chosen on a later page", async () => {
    const { list, shows } = await open("?limit=1&page=5");
    requests.length = 0;
    act(() => list.current.setFilter("status", "blocked"));
    await shows("?status=blocked&limit=1", [2]);
    expect(requests).toMatchObject([{ page: 1, filter: { status: { eq: "blocked" } } }]);
  });

  it("brings back the defaults on Back, and the filter on Forward", async () => {
    const { list, shows } = await open("", { defaults: { filter: { status: "active" } } });
    await shows("", [1, 3]);
    act(() => list.current.setFilter("status", "blocked"));
    await shows("?status=blocked", [2, 4]);
    await go(-1);
    await shows("", [1, 3]);
    await go(1);
    await shows("?status=blocked", [2, 4]);
  });

  it("shows typing at once, and fetches it once, for page 1", async () => {
    const { list, shows } = await open("?page=3");
    requests.length = 0;
    for (const text of ["d", "da", "da ", "da j", "da j "]) {
      act(() => list.current.setSearch(text));
      expect(list.current).toMatchObject({
        input: { search: text },
        items: [{ id: 5 }],
        isUpdating: true,
      });
    }
    await shows("?search=da+j", [2]);
    expect(list.current).toMatchObject({ input: { search: "da j " }, isUpdating: false });
    expect(requests).toMatchObject([{ search: "da j", page: 1 }]);
    await go(-1);
    await shows("?page=3", [5]);
    expect(list.current.input.search).toBeUndefined();
  });

  it.each([0, 1, 30, 60])("loses no letter typed %i ms after the pause ends", async (ms) => {
    const { result, renders } = await openScreen(
      "",
      () => useListState(peopleList, { debounceMs: 20 }),
      app,
    );
    act(() => result.current.setSearch("ab"));
    renders.splice(0, renders.length - 1);
    await pause(20 + ms);
    act(() => result.current.setSearch(`${result.current.input.search}c`));
    await isAt("?search=abc");
    await pause(60);
    expect(renders.map(({ input }) => input.search).join()).toMatch(/^(ab,)+(abc,)*abc$/);
  });

  it("makes one step of the history out of 101 keystrokes in 30 seconds", async () => {
    const { result } = await openScreen("", () => useListState(peopleList), app);
    const writes = [vi.spyOn(history, "pushState"), vi.spyOn(history, "replaceState")];
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    for (let count = 1; count <= 101; count++) {
      act(() => result.current.setSearch("a".repeat(count)));
      // Every other gap is long enough to count as a pause.
      await act(() => vi.advanceTimersByTimeAsync(count % 2 ? 400 : 190));
    }
    await act(() => vi.advanceTimersByTimeAsync(400));
    vi.useRealTimers();
    await isAt(`?search=${"a".repeat(101)}`);
    const [pushes, replaces = 0] = writes.map((spy) => spy.mock.calls.length);
    expect(pushes).toBe(1);
    expect(replaces).toBeLessThanOrEqual(50);
    await go(-1);
    await isAt("");
  });

  it.each(["/elsewhere", "/slow", "/users?status=blocked"])(
    "writes nothing to %s, if the user leaves for it while typing",
    async (to) => {
      const { list } = await open("", { debounceMs: 100 });
      act(() => list.current.setSearch("ada"));
      await follow(to);
      await waitFor(() => expect(location.pathname).toBe(to.split("?")[0]));
      await pause(400);
      expect(location.pathname + address()).toBe(to);
    },
  );

  it("shows the answer to the last request, whichever comes last", async () => {
    const { list, shows } = await open("", { query: { trpc: { abortOnUnmount: false } } });
    const held = holdAnswers();
    act(() => list.current.setPage(2));
    await waitFor(() => expect(held).toHaveLength(1));
    act(() => list.current.setPage(3));
    await waitFor(() => expect(held).toHaveLength(2));
    expect(list.current).toMatchObject({
      page: 3,
      items: [{ id: 1 }, { id: 2 }],
      isUpdating: true,
    });
    held[1]?.();
    await shows("?page=3", [5]);
    held[0]?.();
    await pause(50);
    await shows("?page=3", [5]);
  });

  it("retries as TanStack Query is told to, and keeps its place", async () => {
    const fail = () => http.get(`${apiUrl}/*`, () => HttpResponse.error(), { once: true });
    server.use(fail(), fail(), fail());
    const { list, shows } = await open("?page=2", { query: { retry: 1, retryDelay: 1 } });
    expect(list.current).toMatchObject({ items: [], query: { isError: true, failureCount: 2 } });
    await act(() => list.current.query.refetch());
    await shows("?page=2", [3, 4]);
  });

  it("recovers from a page past the end, and still reports the rest of the link", async () => {
    const { list, shows } = await open("?id__gt=x&page=40");
    await shows("?id__gt=x&page=3", [5]);
    expect(list.current.issues).toMatchObject([{ code: "invalid_value" }]);
  });

  it("keeps two lists on one page apart", async () => {
    const { result } = await openScreen(
      "?page=2&feed.status=blocked",
      () => ({
        people: useListQuery(trpc.people, peopleList),
        feed: useInfiniteListQuery(trpc.feed, feedList, { url: { prefix: "feed." } }),
      }),
      app,
    );
    const show = (people: number[], feed: number[]) =>
      waitFor(() => expect(Object.values(result.current).map(idsOf)).toEqual([people, feed]));
    await show([3, 4], [2, 4]);
    act(() => {
      result.current.feed.setSort(["-id"]);
      result.current.people.next();
    });
    await show([5], [4, 2]);
    await isAt("?feed.status=blocked&feed.sort=-id&page=3");
    act(() => result.current.feed.reset());
    await isAt("?page=3");
  });
}
