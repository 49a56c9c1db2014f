// @vitest-environment happy-dom
import type { ListItem } from "@listwise/core";
import { useListQuery } from "@listwise/react";
import { useListTable } from "@listwise/react/table";
import { createColumnHelper, getCoreRowModel, useReactTable } from "@tanstack/react-table-8";
import { act } from "@testing-library/react";
import { expect, expectTypeOf, it } from "vitest";
import { peopleList, trpc } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { address, openList, pause } from "../screen.fixture.js";

mockNetwork();

const helper = createColumnHelper<ListItem<typeof peopleList>>();
const columns = [
  helper.accessor("id", {}),
  helper.accessor("name", {}),
  helper.accessor("status", {}),
  helper.accessor("company.name", {}),
];

function usePeople() {
  const list = useListQuery(trpc.people, peopleList, { debounceMs: 20 });
  const options = useListTable(list, peopleList);
  const table = useReactTable({ columns, getCoreRowModel: getCoreRowModel(), ...options });
  const items = table.getRowModel().rows.map((row) => row.original);
  expectTypeOf(items).toEqualTypeOf<ListItem<typeof peopleList>[]>();
  return { ...list, table, items };
}

async function open(search: string) {
  const { list, shows } = await openList(search, usePeople);
  return { list, shows, column: (id: string) => list.current.table.getColumn(id) };
}

it("shows a link's state, and stays on its page when the rows arrive", async () => {
  const search = "?id__gte=2&sort=-company.name,id&page=2";
  const { list, column } = await open(search);
  await pause(60);
  expect(address()).toBe(search);
  expect(column("company_name")?.getIsSorted()).toBe("desc");
  expect(column("id")?.getFilterValue()).toEqual([2, undefined]);
  expect(list.current.table.getRowModel().rows.map(({ id }) => id)).toEqual(["2", "3"]);
});

it("sorts, filters and searches", async () => {
  const { list, shows, column } = await open("?page=2");
  act(() => column("name")?.toggleSorting());
  await shows("?sort=name", [5, 4]);
  act(() => column("name")?.toggleSorting());
  await shows("?sort=-name", [1, 2]);
  act(() => column("status")?.setFilterValue(["active"]));
  act(() => column("id")?.setFilterValue(["2", ""]));
  await shows("?id__gte=2&status__in=active&sort=-name", [3, 5]);
  act(() => list.current.table.resetColumnFilters(true));
  act(() => list.current.table.setGlobalFilter("ada"));
  await shows("?search=ada&sort=-name", [5]);
});

it("pages", async () => {
  const { list, shows } = await open("");
  expect([list.current.table.getPageCount(), list.current.table.getRowCount()]).toEqual([3, 5]);
  act(() => list.current.table.lastPage());
  await shows("?page=3", [5]);
  act(() => list.current.table.previousPage());
  await shows("?page=2", [3, 4]);
  act(() => list.current.table.setPageSize(3));
  await shows("?limit=3", [1, 2, 3]);
});
