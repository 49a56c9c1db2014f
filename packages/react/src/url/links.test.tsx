// @vitest-environment happy-dom
import { readListRequest, useListQuery, useListState } from "@listwise/react";
import { act } from "@testing-library/react";
import { expect, it, vi } from "vitest";
import { feedList, peopleList, trpc } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { isAt, openList, openScreen, pause } from "../screen.fixture.js";

const { requests } = mockNetwork();

const endings = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ 。…»"];

it.each([
  ["an offset list", peopleList],
  ["a cursor list", feedList as never as typeof peopleList],
])("writes no link of %s that ends in punctuation", async (_, list) => {
  const { result } = await openScreen("?utm_source=chat!", () => useListState(list));
  for (const ending of endings) {
    const input = { filter: { name: { eq: `Acme Inc${ending}` } } };
    for (const link of [result.current.href(input), `?${list.toSearchParams(input)}`]) {
      expect(link).toMatch(/[a-z\d]$/i);
      expect(readListRequest(list, link)).toMatchObject(input);
    }
  }
});

it("ends the address safely after a change, a recovery and on a later page", async () => {
  const { list, shows } = await openList("?page=9&search=Jr.", () =>
    useListQuery(trpc.people, peopleList),
  );
  await shows("?search=Jr.&page=1", [2]);
  act(() => list.current.setFilter("name", { ne: "Jr." }));
  await shows("?name__ne=Jr.&search=Jr.&page=1", [2]);
  act(() => list.current.setSearch("", { debounce: false }));
  await shows("?name__ne=Jr.&page=1", [1, 2]);
  act(() => list.current.next());
  await shows("?name__ne=Jr.&page=2", [3, 4]);
});

it("ends the address safely after two changes in one event, in one step", async () => {
  const { result } = await openScreen("", () => useListState(peopleList));
  const steps = history.length;
  act(() => {
    result.current.toggleSort("name");
    result.current.setFilter("name", "Inc.");
  });
  await isAt("?name=Inc.&sort=name");
  expect(history.length - steps).toBe(1);
});

it("debounces a text operator at any depth, into one request and one step", async () => {
  const { list, shows } = await openList("", () =>
    useListQuery(trpc.people, peopleList, { debounceMs: 100 }),
  );
  const steps = history.length;
  for (const icontains of ["b", "by", "by e", "by eve"]) {
    act(() => list.current.setFilter("posts", { some: { title: { icontains } } }));
  }
  await shows("?posts.title__icontains=by+eve", [1]);
  expect([requests.length, history.length - steps]).toEqual([2, 1]);
});

it("scrolls on a change of page alone, and only if asked", async () => {
  const scrollTo = vi.spyOn(window, "scrollTo");
  const { result } = await openScreen("", () => ({
    scrolling: useListState(peopleList, { url: { scroll: true } }),
    other: useListState(peopleList, { url: { prefix: "b." } }),
  }));
  for (const [change, search, calls] of [
    [() => result.current.other.next(), "?b.page=2", 0],
    [() => result.current.scrolling.next(), "?b.page=2&page=2", 1],
    [() => result.current.scrolling.toggleSort("name"), "?b.page=2&sort=name", 1],
    [() => result.current.scrolling.reset(), "?b.page=2", 1],
  ] as const) {
    act(change);
    await isAt(search);
    await pause(60);
    expect(scrollTo).toHaveBeenCalledTimes(calls);
  }
});

it("reads the hook's own request from a URL in any form", async () => {
  const options = {
    url: { prefix: "p." },
    defaults: { sort: ["name"] },
    fixedFilter: { id: { gt: 1 } },
  } as const;
  const search = "?utm_source=mail&p.status=active&p.limit=many";
  const { result } = await openScreen(search, () => useListState(peopleList, options));
  expect(result.current.request.filter).toMatchObject({ status: { eq: "active" } });
  const whole = `https://example.com/export${search}#top`;
  for (const url of [
    search,
    result.current.href({}),
    whole,
    new URL(whole),
    `/export${search}`,
    new URLSearchParams(search),
  ]) {
    expect(readListRequest(peopleList, url, options)).toEqual(result.current.request);
  }
  expect(readListRequest(peopleList, "/status=active#?page=2")).toEqual(
    readListRequest(peopleList, ""),
  );
});
