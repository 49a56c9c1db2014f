// @vitest-environment happy-dom
import { ListInputError } from "@listwise/core";
import { type ListStateOptions, useListState } from "@listwise/react";
import { act, renderHook, waitFor } from "@testing-library/react";
import { createTRPCReact } from "@trpc/react-query";
import { withNuqsTestingAdapter } from "nuqs/adapters/testing";
import { describe, expect, it, vi } from "vitest";
import {
  type AppRouter,
  client,
  feedList,
  Providers,
  peopleList,
  queryClient,
} from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { address, isAt, openScreen, pause } from "../screen.fixture.js";

mockNetwork();

async function open(search: string, options: ListStateOptions<typeof peopleList> = {}) {
  const { result, ...view } = await openScreen(search, () =>
    useListState(peopleList, { debounceMs: 30, ...options }),
  );
  return { list: result, ...view };
}

describe("a screen's defaults", () => {
  const defaults = { filter: { status: "active" }, sort: ["-name"], limit: 3 } as const;
  const parsed = peopleList.parse(defaults);

  it("are what a bare URL means, and stay out of it", async () => {
    const { list } = await open("", { defaults });
    expect(list.current.input).toEqual(parsed);
    expect(list.current.request).toEqual(parsed);
    act(() => list.current.next());
    await isAt("?page=2");
  });

  it("can be cleared, also for whoever opens the link, and come back on reset", async () => {
    const { list, unmount } = await open("", { defaults });
    act(() => list.current.setFilter("status", undefined));
    act(() => list.current.setLimit(2));
    await isAt("?filter={}&page=1&limit=2");
    unmount();
    const { list: shared } = await open(location.search, { defaults });
    expect(shared.current.request).toEqual({ ...parsed, filter: {}, limit: 2 });
    act(() => shared.current.reset());
    await isAt("");
    expect(shared.current.input).toEqual(parsed);
  });

  it("are written beside another filter, so that the link holds its whole filter", async () => {
    const { list } = await open("", { defaults });
    act(() => list.current.setFilter("id", { gt: 1 }));
    await isAt("?id__gt=1&status=active");
    act(() => list.current.setFilter("status", undefined));
    await isAt("?id__gt=1");
    expect(list.current.input.filter).toEqual({ id: { gt: 1 } });
  });

  it("throw if they do not fit the contract, as a fixed filter does", () => {
    for (const options of [{ defaults: { limit: 101 } }, { fixedFilter: { id: Number.NaN } }]) {
      const render = () => renderHook(() => useListState(peopleList, { url: false, ...options }));
      expect(render).toThrow(ListInputError);
    }
  });
});

describe("typing", () => {
  it("is debounced in a text filter, and in any other that asks for it", async () => {
    const { list } = await open("");
    act(() => list.current.setFilter("name", { icontains: "a " }));
    act(() => list.current.setFilter("id", { gte: 2 }, { debounce: true }));
    expect(list.current.input.filter).toEqual({ name: { icontains: "a " }, id: { gte: 2 } });
    expect(list.current.request.filter).toEqual({});
    await isAt("?id__gte=2&name__icontains=a+&page=1");
  });

  it("is settled at once by any other change, in the same update", async () => {
    const { list } = await open("", { debounceMs: 60_000 });
    const push = vi.spyOn(history, "pushState");
    act(() => list.current.setSearch("ada"));
    act(() => list.current.toggleSort("name"));
    expect(list.current.request).toMatchObject({ search: "ada", sort: ["name"] });
    await isAt("?search=ada&sort=name");
    expect(push).toHaveBeenCalledOnce();
  });

  it("is a new step of the history in another control, or after another change", async () => {
    const { list } = await open("");
    const push = vi.spyOn(history, "pushState");
    const steps = [
      [() => list.current.setSearch("a"), "?search=a"],
      [() => list.current.setSearch("ad"), "?search=ad"],
      [() => list.current.setLimit(1), "?search=ad&limit=1"],
      [() => list.current.setSearch("ada"), "?search=ada&limit=1"],
      [
        () => list.current.setFilter("name", { contains: "A" }),
        "?name__contains=A&search=ada&limit=1",
      ],
    ] as const;
    for (const [change, search] of steps) {
      act(change);
      await isAt(search);
    }
    expect(push).toHaveBeenCalledTimes(4);
  });

  it("writes nothing once its component is gone, even from the same page", async () => {
    const { list, unmount } = await open("");
    act(() => list.current.setSearch("ada"));
    unmount();
    await pause(150);
    expect(address()).toBe("");
  });

  it("writes nothing if it is undone before the pause", async () => {
    const { list } = await open("?search=a");
    const push = vi.spyOn(history, "pushState");
    act(() => list.current.setSearch("ab"));
    act(() => list.current.setSearch("a"));
    await pause(100);
    expect(push).not.toHaveBeenCalled();
  });

  it("keeps a search that is refused in its box, says why, and asks for the last good one", async () => {
    const { list } = await open("?search=ada");
    const tooLong = "abcdefghijklmnopq".split("").join(" ");
    act(() => list.current.setSearch(tooLong));
    await pause(100);
    expect(list.current).toMatchObject({
      input: { search: tooLong },
      request: { search: "ada" },
      issues: [{ code: "too_complex" }],
    });
    act(() => list.current.reset());
    expect(list.current.input.search).toBeUndefined();
    expect(list.current.issues).toEqual([]);
  });

  it("keeps a first space or quote, which is not yet a search", async () => {
    const { list } = await open("");
    act(() => list.current.setSearch(' "'));
    await pause(100);
    expect([list.current.input.search, address()]).toEqual([' "', ""]);
  });
});

it("sorts by several fields: added, turned round, taken out", async () => {
  const { list } = await open("?sort=status");
  const sorts = [1, 2, 3].map(() => {
    act(() => list.current.toggleSort("name", { multi: true }));
    return list.current.input.sort.join();
  });
  expect(sorts).toEqual(["status,name", "status,-name", "status"]);
  await isAt("?sort=status");
});

it("drops the emptied parts of a group, and keeps a test for any related row", async () => {
  const { list } = await open("");
  act(() => {
    list.current.setFilter("OR", [{ name: { contains: "" } }, { status: { in: [] } }, { id: 1 }]);
    list.current.setFilter("posts", { some: {}, none: { title: { in: [] } } });
  });
  await isAt('?filter={"posts":{"some":{}},"OR":[{"id":{"eq":1}}]}&page=1');
});

it("keeps its setters between renders, whatever the options, and its input while nothing changes", async () => {
  let limit = 3;
  const { result, rerender } = renderHook(() => useListState(peopleList, { defaults: { limit } }), {
    wrapper: Providers,
  });
  const before = result.current;
  rerender();
  for (const [name, value] of Object.entries(before))
    expect(result.current).toHaveProperty(name, value);
  expect(result.current.input).toBe(before.input);
  limit = 4;
  rerender();
  expect(result.current.request.limit).toBe(4);
  expect(result.current.reset).toBe(before.reset);
});

it("shares its state with another hook on the same keys", async () => {
  const { result } = await openScreen("", () => [
    useListState(peopleList),
    useListState(peopleList),
  ]);
  act(() => {
    result.current[0]?.setFilter("id", 1);
    result.current[1]?.setLimit(3);
  });
  await isAt("?id=1&limit=3");
  expect(result.current[0]?.input).toEqual(result.current[1]?.input);
});

it("keeps its state in memory with url: false, and needs no adapter", async () => {
  history.replaceState(null, "", "/users?status=blocked");
  const { result } = renderHook(() => useListState(peopleList, { url: false, debounceMs: 10 }));
  act(() => {
    result.current.setFilter("id", { gt: 1 });
    result.current.setPage(2);
  });
  expect(result.current.request).toMatchObject({ filter: { id: { gt: 1 } }, page: 2 });
  act(() => result.current.setSearch("ada"));
  await waitFor(() => expect(result.current.request).toMatchObject({ search: "ada", page: 1 }));
  expect([result.current.input.filter, address()]).toEqual([{ id: { gt: 1 } }, "?status=blocked"]);
});

it("passes history and shallow on to nuqs, and works under its testing adapter", async () => {
  const onUrlUpdate = vi.fn();
  const { result } = renderHook(
    () => useListState(peopleList, { url: { history: "replace", shallow: false } }),
    { wrapper: withNuqsTestingAdapter({ searchParams: "?name__ilike=a&size=1", onUrlUpdate }) },
  );
  act(() => result.current.next());
  await waitFor(() => expect(onUrlUpdate).toHaveBeenCalledOnce());
  expect(onUrlUpdate.mock.calls[0]?.[0]).toMatchObject({
    queryString: "?name__icontains=a&limit=1&page=2",
    options: { history: "replace", shallow: false },
  });
});

it("drives the classic tRPC client, bigints and cursors included", async () => {
  const classic = createTRPCReact<AppRouter>();
  const { result } = await openScreen(
    "?views__gt=1152921504606846976",
    () => {
      const list = useListState(feedList);
      return { list, data: classic.feed.useQuery(list.request).data };
    },
    (screen) => (
      <classic.Provider client={client} queryClient={queryClient}>
        <Providers>{screen}</Providers>
      </classic.Provider>
    ),
  );
  const shows = (...ids: number[]) =>
    waitFor(() => expect(result.current.data?.items.map(({ id }) => id)).toEqual(ids));
  await shows(2, 3);
  act(() => result.current.list.setCursor(result.current.data?.nextCursor));
  await shows(4, 5);
  act(() => result.current.list.setSort(["-id"]));
  await shows(5, 4);
  await isAt("?views__gt=1152921504606846976&sort=-id");
});
