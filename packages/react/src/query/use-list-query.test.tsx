// @vitest-environment happy-dom
import { useListQuery } from "@listwise/react";
import { act, renderHook, waitFor } from "@testing-library/react";
import { HttpResponse, http } from "msw";
import { expect, it, vi } from "vitest";
import { anythingList, apiUrl, cappedList, Providers, trpc, userList } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { openList } from "../screen.fixture.js";

const { server, requests } = mockNetwork();

/** Opens the list at a URL, and waits for its first answer. */
const open = (search: string) => openList(search, () => useListQuery(trpc.users, userList));

it("shows what the URL says", async () => {
  const search = "?status=active&sort=name&page=2";
  const { list, shows } = await open(search);
  await shows(search, [1]);
  expect(list.current).toMatchObject({
    items: [{ createdAt: new Date("2026-03-01T10:00Z") }],
    input: { filter: { status: { eq: "active" } }, sort: ["name"] },
    issues: [],
    total: 3,
    page: 2,
    pages: 2,
    hasNext: false,
    hasPrevious: true,
  });
});

it("writes each change to the URL, and leaves other parameters alone", async () => {
  const { list, shows } = await open("?tab=people&search=x");
  const others = "?tab=people&search=x";
  act(() => list.current.setFilter("status", { in: ["active"] }));
  await shows(`${others}&status__in=active`, [1, 3]);
  act(() => list.current.toggleSort("name"));
  await shows(`${others}&status__in=active&sort=name`, [5, 3]);
  act(() => list.current.toggleSort("name"));
  await shows(`${others}&status__in=active&sort=-name`, [1, 3]);
  act(() => list.current.clearFilters());
  await shows(`${others}&sort=-name`, [1, 2]);
  act(() => list.current.setLimit(3));
  await shows(`${others}&sort=-name&limit=3`, [1, 2, 3]);
  act(() => list.current.reset());
  await shows(others, [1, 2]);
});

it("returns to the first page in the same update as a new filter", async () => {
  const { list, shows } = await open("?page=3");
  requests.length = 0;
  act(() => list.current.setFilter("status", "blocked"));
  await shows("?status=blocked", [2, 4]);
  expect(requests).toHaveLength(1);
});

it("adds up changes made in one event, with setters that keep their identity", async () => {
  const { list, shows } = await open("");
  const { setFilter, setSort } = list.current;
  act(() => {
    setFilter("company.name", "Acme");
    setFilter("company.size", 0);
    setSort(["-id"]);
  });
  await shows("?company.name=Acme&company.size=0&sort=-id", [3, 1]);
  expect(list.current.setFilter).toBe(setFilter);
});

it("carries commas, dates, bigints and groups", async () => {
  const { list, shows } = await open("");
  act(() => list.current.setFilter("name", { in: ["Dan, Jr.", "Bo"] }));
  await shows('?name__in="Dan,+Jr.",Bo', [2, 4]);
  act(() => {
    list.current.clearFilters();
    list.current.setFilter("views", { gt: 2n ** 60n });
    list.current.setFilter("createdAt", { lt: new Date("2026-03-04") });
    list.current.setFilter("NOT", { id: 2 });
  });
  await shows(
    '?views__gt=1152921504606846976&createdAt__lt=2026-03-04T00:00:00Z&filter={"NOT":{"id":{"eq":2}}}&page=1',
    [3],
  );
});

it("clears a filter whose control is emptied", async () => {
  const { list, shows } = await open("?id__gt=3&name__contains=o&status__in=blocked");
  act(() => {
    list.current.setFilter("id", undefined);
    list.current.setFilter("name", { contains: "" });
    list.current.setFilter("status", { in: [] });
  });
  await shows("", [1, 2]);
});

it("steps between pages, and stops at both ends without adding history", async () => {
  const { list, shows } = await open("");
  const push = vi.spyOn(history, "pushState");
  act(() => list.current.previous());
  act(() => list.current.setPage(3));
  await shows("?page=3", [5]);
  act(() => list.current.next());
  expect(list.current.page).toBe(3);
  act(() => list.current.previous());
  await shows("?page=2", [3, 4]);
  expect(push.mock.calls.map(([, , url]) => new URL(`${url}`).search)).toEqual([
    "?page=3",
    "?page=2",
  ]);
});

it("steps by offset where the URL has one", async () => {
  const { list, shows } = await open("?offset=1");
  act(() => list.current.next());
  await shows("?offset=3", [4, 5]);
});

it("replaces a page past the end with the last one", async () => {
  const push = vi.spyOn(history, "pushState");
  const { shows } = await open("?page=40");
  await shows("?page=3", [5]);
  expect(push.mock.calls.map(([, , url]) => url)).toEqual(["/users?page=40"]);
});

it("keeps the valid parts of a bad link, reports the rest, and clears it at the next change", async () => {
  const search = "?status=active&id__gt=x&name__wat=1&company.nmae=a&sort=nope";
  const { list, shows } = await open(search);
  await shows(search, [1, 3]);
  expect(list.current.issues.map(({ code }) => code).sort()).toEqual([
    "invalid_value",
    "unknown_field",
    "unknown_field",
    "unknown_operator",
  ]);
  act(() => list.current.next());
  await shows("?status=active&page=2", [5]);
  expect(list.current.issues).toEqual([]);
});

it("reports a change that is not valid, and does not make it", async () => {
  const { list, shows } = await open("?id__gt=3");
  act(() => list.current.setFilter("id", { gt: Number.NaN }));
  expect(list.current.issues).toMatchObject([{ code: "invalid_value", input: "NaN" }]);
  expect(list.current.input.filter).toEqual({ id: { gt: 3 } });
  act(() => list.current.setFilter("id", { gt: 4 }));
  await shows("?id__gt=4", [5]);
  expect(list.current.issues).toEqual([]);
});

it("keeps the old rows while new ones load, and aborts a request that is overtaken", async () => {
  const { list, shows } = await open("");
  const fetched = vi.spyOn(globalThis, "fetch");
  let isHeld = false;
  const hold = () => {
    isHeld = true;
    return new Promise<never>(() => {});
  };
  server.use(http.get(`${apiUrl}/*`, hold, { once: true }));
  act(() => list.current.setPage(2));
  await waitFor(() => expect(isHeld).toBe(true));
  expect(list.current).toMatchObject({ page: 2, items: [{ id: 1 }, { id: 2 }] });
  act(() => list.current.setPage(3));
  await shows("?page=3", [5]);
  expect(fetched.mock.calls.map(([, init]) => init?.signal?.aborted)).toEqual([true, false]);
});

it("stays on its page when a request fails, and can try again", async () => {
  server.use(http.get(`${apiUrl}/*`, () => HttpResponse.error(), { once: true }));
  const { list, shows } = await open("?page=2");
  expect(list.current).toMatchObject({ items: [], page: 2, query: { isError: true } });
  await act(() => list.current.query.refetch());
  await shows("?page=2", [3, 4]);
});

it("gives links that change one thing", async () => {
  const { list } = await open("?tab=people&status__in=active,blocked&page=2");
  expect(list.current.href({ page: 3 })).toBe("?tab=people&status__in=active,blocked&page=3");
  expect(list.current.href({ filter: {}, sort: ["name"] })).toBe("?tab=people&sort=name");
});

it("pages on past a capped total, and resets a search from the URL", async () => {
  history.replaceState(null, "", "/users?search=a&limit=1&page=2");
  const { result } = renderHook(() => useListQuery(trpc.capped, cappedList), {
    wrapper: Providers,
  });
  const shows = (id: number, facts: object) =>
    waitFor(() => expect(result.current).toMatchObject({ items: [{ id }], ...facts }));
  await shows(5, { total: 2, hasNext: false });
  act(() => result.current.reset());
  act(() => result.current.setLimit(1));
  act(() => result.current.setPage(3));
  await shows(3, { total: 2, page: 3, hasNext: true });
  act(() => result.current.next());
  await shows(4, { page: 4 });
});

it("carries a loose list's undeclared paths in filter=, since any other key may be the page's", async () => {
  const { list } = await openList("?tab=1", () => useListQuery(trpc.echo, anythingList));
  act(() => {
    list.current.setFilter("id", 1);
    list.current.setFilter("address.city", "Oslo");
    list.current.toggleSort("price");
  });
  const filter = { id: { eq: 1 }, "address.city": { eq: "Oslo" } };
  await waitFor(() => {
    expect(list.current.items).toEqual([expect.objectContaining({ filter, sort: ["price"] })]);
    expect(decodeURIComponent(location.search)).toBe(
      '?tab=1&id=1&filter={"address.city":{"eq":"Oslo"}}&sort=price',
    );
  });
});
