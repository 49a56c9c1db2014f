// @vitest-environment happy-dom
import { useFacetValues, useListQuery, useListSummary } from "@listwise/react";
import { act, waitFor } from "@testing-library/react";
import { useState } from "react";
import { expect, it } from "vitest";
import { peopleList, strictList, summedList, trpc } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { openScreen, pause } from "../screen.fixture.js";

const { requests, holdAnswers } = mockNetwork();
const withoutRows = () => requests.filter((it) => it["~rows"] === false);

it("sends the summaries that are needed together in one request, and none again on paging", async () => {
  const { result } = await openScreen("?id__gte=2", () => {
    const list = useListQuery(trpc.summed, summedList);
    const footer = useListSummary(list, { stats: ["id"] });
    return { list, footer, tabs: useListSummary(list, { facets: ["status"], stats: ["id"] }) };
  });
  await waitFor(() => expect(result.current.footer.stats.id?.sum).toBe(14));
  expect(result.current.tabs).toMatchObject({
    status: "done",
    facets: { status: [{ count: 2 }, { count: 2 }] },
  });
  act(() => result.current.list.setPage(2));
  await waitFor(() => expect(result.current.list.items[0]?.id).toBe(4));
  expect(withoutRows()).toMatchObject([{ facets: ["status"], stats: ["id"], "~total": null }]);
});

it("keeps apart another filter, and one facet with two sets of options", async () => {
  const { result } = await openScreen("", () => {
    const list = useListQuery(trpc.summed, summedList);
    return [
      useListSummary(list, { facets: ["id"] }),
      useListSummary(list, { facets: [{ path: "id", limit: 2 }] }),
      useListSummary(list, { facets: ["id"], filter: { name: "Bo" } }),
    ];
  });
  await waitFor(() =>
    expect(result.current.map(({ facets }) => facets.id?.length)).toEqual([5, 2, 1]),
  );
  expect(withoutRows()).toHaveLength(3);
});

it("still answers one caller when the other has gone", async () => {
  const held = holdAnswers();
  const { result } = await openScreen("", () => {
    const list = useListQuery(trpc.summed, summedList);
    const [isWanted, setWanted] = useState(true);
    useListSummary(list, isWanted && { facets: ["status"] });
    return { setWanted, footer: useListSummary(list, { stats: ["id"] }) };
  });
  await waitFor(() => expect(held).toHaveLength(2));
  expect(result.current.footer).toMatchObject({ status: "loading", stats: {} });
  act(() => result.current.setWanted(false));
  await pause(20);
  for (const release of held) release();
  await waitFor(() => expect(result.current.footer.stats.id?.sum).toBe(15));
  expect(withoutRows()).toHaveLength(1);
});

it("asks a procedure that refuses the hints again without them", async () => {
  const { result } = await openScreen("", () =>
    useListSummary(useListQuery(trpc.picky, peopleList), { facets: ["status"] }),
  );
  await waitFor(() => expect(result.current.facets.status).toHaveLength(2));
});

it("asks for nothing until a required field is narrowed", async () => {
  await openScreen("", () =>
    useListSummary(useListQuery(trpc.strict, strictList), { facets: ["status"] } as object),
  );
  await pause(50);
  expect(requests).toEqual([]);
});

it("searches a whole facet in the browser, and one that is cut short on the server", async () => {
  const open = (limit: number) =>
    openScreen("", () => {
      const [search, setSearch] = useState("");
      const list = useListQuery(trpc.summed, summedList, { facets: [{ path: "id", limit }] });
      return { setSearch, list, ...useFacetValues(list, "id", { search }) };
    });
  for (const [limit, searches] of [
    [5, 0],
    [2, 1],
  ] as const) {
    const { result, unmount } = await open(limit);
    await waitFor(() => expect(result.current.values).toHaveLength(limit));
    expect(result.current.isTruncated).toBe(limit < 5);
    requests.length = 0;
    act(() => result.current.setSearch("ada"));
    await waitFor(() =>
      expect(result.current).toMatchObject({
        status: "done",
        values: [{ value: 5, label: "Ada", count: 1 }],
      }),
    );
    expect(requests).toHaveLength(searches);
    unmount();
  }
});

it("keeps the groups of a hook's options out of the URL, and does not fetch them again on paging", async () => {
  const { result } = await openScreen("", () =>
    useListQuery(trpc.summed, summedList, { groups: [{ path: "createdAt", every: "week" }] }),
  );
  const weeks = [
    { value: new Date("2026-02-23"), end: new Date("2026-03-02"), count: 1 },
    { value: new Date("2026-03-02"), end: new Date("2026-03-09"), count: 4 },
  ];
  await waitFor(() => expect(result.current.groups.createdAt).toEqual(weeks));
  act(() => result.current.next());
  await waitFor(() => expect(result.current.items[0]?.id).toBe(3));
  expect([result.current.groups.createdAt, requests.map((it) => !!it.groups)]).toEqual([
    weeks,
    [true, false],
  ]);
  await waitFor(() => expect(location.search).toBe("?page=2"));
});

it("puts a picker's best matches first on a ranked list", async () => {
  const rankedList = summedList.extend({ rank: true });
  const { result } = await openScreen("", () => [
    useFacetValues(useListQuery(trpc.summed, summedList), "id", { search: "a" }),
    useFacetValues(useListQuery(trpc.summed, rankedList), "id", { search: "a" }),
  ]);

  await waitFor(() =>
    expect(result.current.map(({ values }) => values?.map(({ label }) => label))).toEqual([
      ["Dan, Jr.", "Ada"],
      ["Ada", "Dan, Jr."],
    ]),
  );
});
