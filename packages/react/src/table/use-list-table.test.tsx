// @vitest-environment happy-dom
import type { ListItem } from "@listwise/core";
import { useListQuery } from "@listwise/react";
import { useListTable } from "@listwise/react/table";
import {
  columnFilteringFeature,
  createColumnHelper,
  globalFilteringFeature,
  rowPaginationFeature,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { act } from "@testing-library/react";
import { expect, expectTypeOf, it } from "vitest";
import { cappedList, feedList, peopleList, trpc } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { isAt, openList, pause } from "../screen.fixture.js";

const { requests } = mockNetwork();

const features = tableFeatures({
  rowSortingFeature,
  columnFilteringFeature,
  globalFilteringFeature,
  rowPaginationFeature,
});
const helper = createColumnHelper<typeof features, ListItem<typeof peopleList>>();
const columns = helper.columns([
  helper.accessor("id", {}),
  helper.accessor("name", {}),
  helper.accessor("status", {}),
  helper.accessor("createdAt", {}),
  helper.accessor("company.name", {}),
  helper.accessor("company.size", {}),
]);

function usePeople() {
  const list = useListQuery(trpc.people, peopleList, { debounceMs: 20 });
  const table = useTable({ features, columns, ...useListTable(list, peopleList) });
  const items = table.getRowModel().rows.map((row) => row.original);
  expectTypeOf(items).toEqualTypeOf<ListItem<typeof peopleList>[]>();
  return { ...list, table, items };
}

async function open(search: string) {
  const { list, shows } = await openList(search, usePeople);
  return { list, shows, column: (id: string) => list.current.table.getColumn(id) };
}

it("shows the URL as the table's state, with rows known by their key", async () => {
  const { list, column } = await open(
    "?id__gte=2&name__icontains=a&status__in=active,blocked&createdAt__gt=2026-03-01&company.size=0&search=d&sort=-company.name,id&limit=1",
  );
  const { table } = list.current;
  expect(table.state).toEqual({
    sorting: [
      { id: "company_name", desc: true },
      { id: "id", desc: false },
    ],
    columnFilters: [
      { id: "id", value: [2, undefined] },
      { id: "name", value: "a" },
      { id: "status", value: ["active", "blocked"] },
      { id: "createdAt", value: { gt: "2026-03-01" } },
      { id: "company_size", value: 0 },
    ],
    globalFilter: "d",
    pagination: { pageIndex: 0, pageSize: 1 },
  });
  expect(column("company_name")?.getIsSorted()).toBe("desc");
  expect(table.getRowModel().rows.map(({ id }) => id)).toEqual(["5"]);
});

it("sorts from the headers, by one column or several", async () => {
  const { shows, column } = await open("?sort=-name&page=2");
  act(() => column("name")?.toggleSorting());
  await shows("?sort=name", [5, 4]);
  act(() => column("company_name")?.toggleSorting());
  act(() => column("id")?.toggleSorting(true, true));
  await shows("?sort=company.name,-id", [3, 2]);
});

it("filters by text, range, choices and conditions, and clears each", async () => {
  const { list, shows, column } = await open("?page=2");
  requests.length = 0;
  for (const text of ["da", "d"]) {
    act(() => column("name")?.setFilterValue(text));
    act(() => column("id")?.setFilterValue(["2", ""]));
  }
  expect(column("name")?.getFilterValue()).toBe("d");
  await shows("?id__gte=2&name__icontains=d", [2, 5]);
  expect(requests).toHaveLength(1);
  act(() => {
    column("name")?.setFilterValue("");
    column("status")?.setFilterValue(["active"]);
    column("company_name")?.setFilterValue({ ne: "Bolt" });
  });
  await shows("?id__gte=2&status__in=active&company.name__ne=Bolt", [3]);
  act(() => list.current.table.resetColumnFilters(true));
  await shows("", [1, 2]);
  act(() => list.current.table.setGlobalFilter("ada"));
  await shows("?search=ada", [5]);
});

it.each([
  ["id", ["2.", ""], "?id__gte=2"],
  ["company_size", "1.", "?company.size=1"],
  ["company_size", "-", ""],
])("gives the control of %s its text %j back as typed", async (id, value, search) => {
  const { column } = await open("");
  act(() => column(id)?.setFilterValue(value));
  await pause(60);
  await isAt(search);
  expect(column(id)?.getFilterValue()).toEqual(value);
});

it("shows a filter that was set from elsewhere in place of the typed one", async () => {
  const { list, column } = await open("");
  act(() => column("company_size")?.setFilterValue("1."));
  act(() => list.current.setFilter("company.size", 0));
  expect(column("company_size")?.getFilterValue()).toBe(0);
  await isAt("?company.size=0");
});

it("leaves alone the filters that no column holds", async () => {
  const { shows, column } = await open('?posts.title__contains=By&filter={"NOT":{"id":{"eq":9}}}');
  act(() => column("status")?.setFilterValue("blocked"));
  await shows(
    '?status=blocked&posts.title__contains=By&filter={"NOT":{"id":{"eq":9}}}&page=1',
    [2],
  );
});

it("reports a column that the contract does not let it sort", async () => {
  const { list, column } = await open("");
  act(() => column("createdAt")?.toggleSorting());
  expect(list.current.issues).toMatchObject([{ code: "sort_not_allowed" }]);
});

it("pages", async () => {
  const { list, shows } = await open("");
  expect([list.current.table.getPageCount(), list.current.table.getRowCount()]).toEqual([3, 5]);
  act(() => list.current.table.lastPage());
  await shows("?page=3", [5]);
  expect(list.current.table.getCanNextPage()).toBe(false);
  act(() => list.current.table.previousPage());
  await shows("?page=2", [3, 4]);
  act(() => list.current.table.setPageSize(3));
  await shows("?limit=3", [1, 2, 3]);
});

function useCapped() {
  const list = useListQuery(trpc.capped, cappedList);
  return { ...list, table: useTable({ features, columns, ...useListTable(list, cappedList) }) };
}

function useFeed() {
  const list = useListQuery(trpc.feed, feedList);
  return { ...list, table: useTable({ features, columns, ...useListTable(list, feedList) }) };
}

it.each([
  ["past a capped total", useCapped],
  ["by cursor", useFeed],
])("steps to the end and back %s", async (_, useList) => {
  const { list, shows } = await openList<ReturnType<typeof useList>>("", useList);
  const can = () => [list.current.table.getCanPreviousPage(), list.current.table.getCanNextPage()];
  expect(can()).toEqual([false, true]);
  for (const ids of [[3, 4], [5]]) {
    act(() => list.current.table.nextPage());
    await shows(/./, ids);
  }
  expect(can()).toEqual([true, false]);
  act(() => list.current.table.previousPage());
  await shows(/./, [3, 4]);
});
