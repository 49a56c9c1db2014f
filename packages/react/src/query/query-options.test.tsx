// @vitest-environment happy-dom
import {
  infiniteListQueryOptions,
  listQueryOptions,
  useInfiniteListQuery,
  useListQuery,
  useSuspenseListQuery,
} from "@listwise/react";
import {
  dehydrate,
  HydrationBoundary,
  type QueryClient,
  QueryClientProvider,
} from "@tanstack/react-query";
import { act, render } from "@testing-library/react";
import { NuqsAdapter } from "nuqs/adapters/react";
import type { ReactNode } from "react";
import { renderToString } from "react-dom/server";
import superjson from "superjson";
import { expect, it, vi } from "vitest";
import { feedList, peopleList, queryClient, serverSide, trpc, userList } from "../app.fixture.js";
import { mockNetwork } from "../network.fixture.js";
import { idsOf, openList, pause } from "../screen.fixture.js";

const { requests } = mockNetwork();

const options = {
  url: { prefix: "u." },
  defaults: { sort: ["-id"] },
  fixedFilter: { id: { ne: 5 } },
  facets: ["status"],
  query: { staleTime: 60_000 },
} as const;
const searchParams = "?tab=x&u.status__in[]=active&u.views__gte=1&u.size=1&u.id__gt=x&page=7";

const toText = (list: { items: { name: string; createdAt: Date }[]; issues: readonly unknown[] }) =>
  `${list.items.map(({ name, createdAt }) => `${name} ${createdAt.getUTCDate()}`)}, ${list.issues.length} issue`;
const Paged = () => toText(useListQuery(trpc.people, peopleList, options));
const Suspending = () => toText(useSuspenseListQuery(trpc.people, peopleList, options));
const Infinite = () => toText(useInfiniteListQuery(trpc.feed, feedList, options));

type Server = ReturnType<typeof serverSide>;
const onePage = ({ queryClient, trpc }: Server) =>
  queryClient.fetchQuery(listQueryOptions(trpc.people, peopleList, { ...options, searchParams }));
const firstOfMany = ({ queryClient, trpc }: Server) =>
  queryClient.fetchInfiniteQuery(
    infiniteListQueryOptions(trpc.feed, feedList, { ...options, searchParams }),
  );

it.each([
  ["useListQuery", Paged, onePage],
  ["useSuspenseListQuery", Suspending, onePage],
  ["useInfiniteListQuery", Infinite, firstOfMany],
])("hydrates %s with the server's render, and does not fetch again", async (_, List, prefetch) => {
  const app = (client: QueryClient, children: ReactNode) => (
    <QueryClientProvider client={client}>
      <NuqsAdapter serverSearch={searchParams}>{children}</NuqsAdapter>
    </QueryClientProvider>
  );
  history.pushState(null, "", "/the-server-has-no-address");
  const server = serverSide();
  await prefetch(server);
  const container = document.createElement("div");
  container.innerHTML = renderToString(app(server.queryClient, <List />));
  expect(container.textContent).toBe("Cy 3, 1 issue");

  history.pushState(null, "", `/users${searchParams}`);
  const state = superjson.parse<ReturnType<typeof dehydrate>>(
    superjson.stringify(dehydrate(server.queryClient)),
  );
  const onRecoverableError = vi.fn();
  const page = app(
    queryClient,
    <HydrationBoundary state={state}>
      <List />
    </HydrationBoundary>,
  );
  await act(async () => render(page, { container, hydrate: true, onRecoverableError }));
  await pause(50);
  expect(container.textContent).toBe("Cy 3, 1 issue");
  expect([requests, onRecoverableError.mock.calls]).toEqual([[], []]);
});

it("gives a route loader the hook's own query", async () => {
  const shared = { input: { orgId: "Acme" }, query: { staleTime: 60_000 } };
  await queryClient.ensureQueryData(
    listQueryOptions(trpc.ofOrg, userList, { ...shared, searchParams: "page=2" }),
  );
  const { renders } = await openList("?page=2", () => useListQuery(trpc.ofOrg, userList, shared));
  expect(renders.slice(0, 1).map(idsOf)).toEqual([[3]]);
  expect(requests).toHaveLength(1);
});

it("takes the parameters in the forms that routers give", () => {
  const text = 'status=active&status=blocked&page=2&filter={"NOT":{"id":1}}';
  const [key, ...others] = [
    text,
    new URLSearchParams(text),
    { status: ["active", "blocked"], page: "2", filter: '{"NOT":{"id":1}}', sort: undefined },
    { status: ["active", "blocked"], page: 2, filter: { NOT: { id: 1 } } },
  ].map((searchParams) => listQueryOptions(trpc.users, userList, { searchParams }).queryKey);
  expect(key).toEqual(trpc.users.queryKey(userList.parseSearchParams(text)));
  expect(others).toEqual([key, key, key]);
});
