import { defineList, field, type ListItem } from "@listwise/core";
import {
  infiniteListQueryOptions,
  listQueryOptions,
  useInfiniteListQuery,
  useListQuery,
  useListState,
  useSuspenseListQuery,
} from "@listwise/react";
import { useListTable } from "@listwise/react/table";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import {
  cappedList,
  feedList,
  peopleList,
  queryClient,
  trpc,
  uncountedList,
  userList,
} from "./app.fixture.js";

const postList = defineList({ fields: { slug: field(z.string(), { sort: true }) }, key: "slug" });
const tagList = defineList({ fields: { tag: z.string() }, key: "tag" });

export function useTypes() {
  const list = useListQuery(trpc.users, userList);
  expectTypeOf(list.items).toEqualTypeOf<ListItem<typeof userList>[]>();
  expectTypeOf(list.input.filter.status?.eq).toEqualTypeOf<"active" | "blocked" | undefined>();
  expectTypeOf(list.query.error?.data?.httpStatus).toEqualTypeOf<number | undefined>();

  list.setFilter("company", { name: "Acme" });
  list.setFilter("OR", [{ id: 1 }]);
  // @ts-expect-error: no such field
  list.setFilter("company.nmae", "Acme");
  // @ts-expect-error: the operator is not allowed
  list.setFilter("status", { ne: "active" });
  // @ts-expect-error: the wrong value
  list.setFilter("company.size", "large");
  // @ts-expect-error: not sortable
  list.toggleSort("status");
  // @ts-expect-error: not sortable
  list.setSort(["-views"]);

  // @ts-expect-error: another list
  useListQuery(trpc.users, postList);
  // @ts-expect-error: another list, even if it has nothing to sort by
  useListQuery(trpc.users, tagList);
  // @ts-expect-error: the procedure needs an orgId
  useListQuery(trpc.ofOrg, userList);
  // @ts-expect-error: not a list procedure
  useListQuery(trpc.version, userList);
}

export function useMismatches() {
  const moreOperators = userList.extend({
    fields: { status: field(z.enum(["active", "blocked"]), { filter: true }) },
  });
  const otherValues = userList.extend({ fields: { id: field(z.string(), { filter: ["eq"] }) } });
  // @ts-expect-error: the procedure does not allow "ne"
  useListQuery(trpc.users, moreOperators);
  // @ts-expect-error: the procedure's id is a number
  useListQuery(trpc.users, otherValues);
  // @ts-expect-error: the procedure pages by cursor
  useListQuery(trpc.feed, peopleList);
  // @ts-expect-error: the procedure pages by offset
  useSuspenseListQuery(trpc.people, feedList);
  // @ts-expect-error: not a cursor list
  useInfiniteListQuery(trpc.people, peopleList);
  // @ts-expect-error: another list
  listQueryOptions(trpc.users, postList, { searchParams: "" });
  // @ts-expect-error: the table is given another contract
  useListTable(useListQuery(trpc.users, userList), postList);
}

export function useOptions() {
  useListQuery(trpc.ofOrg, userList, { input: { orgId: "a" } });
  // @ts-expect-error: the orgId is missing
  useListQuery(trpc.ofOrg, userList, { debounceMs: 1 });
  // @ts-expect-error: the orgId is a string
  useListQuery(trpc.ofOrg, userList, { input: { orgId: 1 } });
  // @ts-expect-error: the list's own input is not given this way
  useListQuery(trpc.ofOrg, userList, { input: { orgId: "a", page: 2 } });
  // @ts-expect-error: the procedure has no input of its own
  useListQuery(trpc.users, userList, { input: { orgId: "a" } });
  // @ts-expect-error: the orgId is missing
  listQueryOptions(trpc.ofOrg, userList, { searchParams: "" });

  // @ts-expect-error: no such field
  useListState(userList, { fixedFilter: { nmae: "a" } });
  // @ts-expect-error: the wrong value
  useListState(userList, { defaults: { filter: { status: "gone" } } });
  // @ts-expect-error: not sortable
  useListQuery(trpc.users, userList, { defaults: { sort: ["views"] } });
  // @ts-expect-error: not a facet
  useListQuery(trpc.people, peopleList, { facets: ["name"] });

  useListQuery(trpc.users, userList, {
    query: { refetchInterval: ({ state }) => (state.data?.total === 0 ? 1000 : false) },
  });
  // @ts-expect-error: the list reads its rows from the page as it came
  useListQuery(trpc.users, userList, { query: { select: () => 1 } });
  // @ts-expect-error: a suspending query cannot be turned off
  useSuspenseListQuery(trpc.users, userList, { query: { enabled: false } });
}

export async function useResults() {
  type Person = ListItem<typeof peopleList>;
  const people = useListQuery(trpc.people, peopleList);
  expectTypeOf(people.facets.status).toEqualTypeOf<
    { value: "active" | "blocked"; count: number }[] | undefined
  >();
  expectTypeOf(people.total).toEqualTypeOf<number>();
  expectTypeOf(people).not.toHaveProperty("nextCursor");
  expectTypeOf(people).not.toHaveProperty("totalCapped");
  expectTypeOf(useListQuery(trpc.capped, cappedList).totalCapped).toEqualTypeOf<boolean>();
  expectTypeOf(useListQuery(trpc.uncounted, uncountedList)).not.toHaveProperty("total");
  expectTypeOf(useListQuery(trpc.users, userList)).not.toHaveProperty("setSearch");
  expectTypeOf(useListQuery(trpc.users, userList)).not.toHaveProperty("facets");
  expectTypeOf(useSuspenseListQuery(trpc.people, peopleList).query.data.items).toEqualTypeOf<
    Person[]
  >();

  const feed = useListQuery(trpc.feed, feedList);
  expectTypeOf(feed.nextCursor).toEqualTypeOf<string | null>();
  expectTypeOf(feed).not.toHaveProperty("setPage");
  expectTypeOf(feed).not.toHaveProperty("page");
  expectTypeOf(useInfiniteListQuery(trpc.names, feedList).items).toEqualTypeOf<string[]>();
  expectTypeOf(useListState(feedList)).not.toHaveProperty("next");
  expectTypeOf(useListState(peopleList)).not.toHaveProperty("setCursor");

  const at = { searchParams: "" };
  const page = await queryClient.fetchQuery(listQueryOptions(trpc.people, peopleList, at));
  expectTypeOf(page.items).toEqualTypeOf<Person[]>();
  const { pages } = await queryClient.fetchInfiniteQuery(
    infiniteListQueryOptions(trpc.names, feedList, at),
  );
  expectTypeOf(pages[0]?.items).toEqualTypeOf<string[] | undefined>();
}

export function useProjections() {
  expectTypeOf(useListQuery(trpc.selected, userList).items).toEqualTypeOf<
    { createdAt: Date; company: { name: string } }[]
  >();
  expectTypeOf(useInfiniteListQuery(trpc.plucked, feedList).items).toEqualTypeOf<bigint[]>();
  expectTypeOf(useSuspenseListQuery(trpc.projected, userList).items).toEqualTypeOf<
    { company: { size: boolean } }[]
  >();
}
