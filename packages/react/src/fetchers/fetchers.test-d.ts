import {
  defineList,
  field,
  type ListInput,
  type ListIssue,
  type ListItem,
  type ListPage,
} from "@listwise/core";
import {
  infiniteListQueryOptions,
  listFetcher,
  listQueryOptions,
  restFetcher,
  useInfiniteListQuery,
  useListQuery,
  useSuspenseListQuery,
} from "@listwise/react";
import { createTRPCReact } from "@trpc/react-query";
import type { DecorateQueryProcedure, ResolverDef } from "@trpc/tanstack-react-query";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import {
  type AppRouter,
  countedFeed,
  feedList,
  peopleList,
  queryClient,
  userList,
} from "../app.fixture.js";
import { api, createHelpers, functions, orpc } from "./clients.fixture.js";

type Person = ListItem<typeof peopleList>;
const postList = defineList({ fields: { slug: field(z.string(), { sort: true }) }, key: "slug" });
const classic = createTRPCReact<AppRouter>();
const at = { searchParams: "" };

export async function useClassic() {
  const list = useListQuery(api.staff.people, peopleList);
  expectTypeOf(list.items).toEqualTypeOf<Person[]>();
  expectTypeOf(list.query.error?.data?.issues).toEqualTypeOf<
    readonly ListIssue[] | null | undefined
  >();
  expectTypeOf(useSuspenseListQuery(api.staff.people, peopleList).total).toEqualTypeOf<number>();
  expectTypeOf(useInfiniteListQuery(classic.names, feedList).items).toEqualTypeOf<string[]>();
  expectTypeOf(useListQuery(api.useUtils().staff.people, peopleList).items).toEqualTypeOf<
    Person[]
  >();

  const { people, feed } = createHelpers(queryClient).staff;
  const page = await queryClient.fetchQuery(listQueryOptions(people, peopleList, at));
  expectTypeOf(page.items).toEqualTypeOf<Person[]>();
  const { pages } = await queryClient.fetchInfiniteQuery(
    infiniteListQueryOptions(feed, countedFeed, at),
  );
  expectTypeOf(pages[0]?.items).toEqualTypeOf<Person[] | undefined>();

  useListQuery(classic.ofOrg, userList, { input: { orgId: "a" } });
  // @ts-expect-error: the procedure needs an orgId
  useListQuery(classic.ofOrg, userList);
  // @ts-expect-error: another list
  useListQuery(classic.users, postList);
  // @ts-expect-error: not a list procedure
  useListQuery(classic.version, userList);
}

export function useRest() {
  const fetcher = restFetcher("/people");
  const list = useListQuery(fetcher, peopleList);
  expectTypeOf(list.items).toEqualTypeOf<Person[]>();
  expectTypeOf(list.query.error?.status).toEqualTypeOf<number | undefined>();
  expectTypeOf(useInfiniteListQuery(fetcher, countedFeed).total).toEqualTypeOf<number>();
  // @ts-expect-error: not a cursor list
  useInfiniteListQuery(fetcher, peopleList);
  // @ts-expect-error: a handler has no input of its own
  useListQuery(fetcher, peopleList, { input: { orgId: "a" } });
}

declare function getPeople(
  request: ListInput<typeof peopleList> & { orgId: string },
): Promise<ListPage<typeof peopleList, string> | { issues: readonly ListIssue[] }>;

export function useFunctions() {
  expectTypeOf(useListQuery(functions.people, peopleList).items).toEqualTypeOf<Person[]>();
  expectTypeOf(useListQuery(orpc.people, peopleList).items).toEqualTypeOf<Person[]>();
  expectTypeOf(
    useListQuery(functions.people, peopleList).query.error,
  ).toEqualTypeOf<Error | null>();

  const fetcher = listFetcher(["people"], getPeople);
  expectTypeOf(useListQuery(fetcher, peopleList, { input: { orgId: "a" } }).items).toEqualTypeOf<
    string[]
  >();
  // @ts-expect-error: the function needs an orgId
  useListQuery(fetcher, peopleList);
  // @ts-expect-error: another list
  useListQuery(functions.people, postList);
  // @ts-expect-error: not a page
  listFetcher(["people"], async () => [1]);

  const inline = useListQuery(
    listFetcher(["people"], (request, { signal }) => getPage(request, signal)),
    peopleList,
  );
  expectTypeOf(inline.items).toEqualTypeOf<Person[]>();
}

declare function getPage(
  request: ListInput<typeof peopleList>,
  signal: AbortSignal,
): Promise<ListPage<typeof peopleList>>;

/** The first release had two type parameters, and tRPC's own types for the first. */
export function useWrapped<TDef extends ResolverDef & { output: { items: unknown[] } }>(
  procedure: DecorateQueryProcedure<TDef>,
  ...[, list, ...options]: Parameters<typeof useListQuery<TDef, typeof peopleList>>
): TDef["output"] | undefined {
  return useListQuery<TDef, typeof peopleList>(procedure, list, ...options).query.data;
}
