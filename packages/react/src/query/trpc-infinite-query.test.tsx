// @vitest-environment happy-dom
import { defineList, field, listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listProcedure } from "@listwise/trpc";
import { QueryClient, QueryClientProvider, useInfiniteQuery } from "@tanstack/react-query";
import { act, renderHook, waitFor } from "@testing-library/react";
import { createTRPCClient, httpLink } from "@trpc/client";
import { createTRPCReact } from "@trpc/react-query";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import type { ReactNode } from "react";
import { afterEach, describe, expect, it } from "vitest";
import * as z from "zod";

const feed = defineList({
  fields: { id: field(z.int(), { filter: true, sort: true }) },
  key: "id",
  pagination: "cursor",
});
const rows = [1, 2, 3, 4, 5, 6, 7].map((id) => ({ id }));
const source = memorySource(feed);

const t = initTRPC.create();
const router = t.router({
  feed: listProcedure(t.procedure, feed, ({ input }) => listQuery(source, input).page(rows)),
});
const client = createTRPCClient<typeof router>({
  links: [
    httpLink({
      url: "http://localhost/trpc",
      fetch: (url) => fetchRequestHandler({ endpoint: "/trpc", req: new Request(url), router }),
    }),
  ],
});

const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } });
const trpc = createTRPCOptionsProxy<typeof router>({ client, queryClient });
const classic = createTRPCReact<typeof router>();

const wrapper = ({ children }: { children: ReactNode }) => (
  <classic.Provider client={client} queryClient={queryClient}>
    <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
  </classic.Provider>
);

const input = { sort: ["-id"], limit: 2 } as const;

function useOptions(initialCursor: string | null) {
  return useInfiniteQuery(
    trpc.feed.infiniteQueryOptions(input, {
      initialCursor,
      getNextPageParam: (page) => page.nextCursor,
      getPreviousPageParam: (page) => page.prevCursor,
    }),
  );
}

function useClassic(initialCursor: string | null) {
  return classic.feed.useInfiniteQuery(input, {
    initialCursor,
    getNextPageParam: (page) => page.nextCursor,
    getPreviousPageParam: (page) => page.prevCursor,
  });
}

afterEach(() => queryClient.clear());

describe.each([
  ["infiniteQueryOptions", useOptions],
  ["classic useInfiniteQuery", useClassic],
])("%s", (_, useFeed) => {
  const render = (cursor: string | null) => {
    const { result } = renderHook(() => ({ ...useFeed(cursor) }), { wrapper });
    const ids = () => result.current.data?.pages.flatMap(({ items }) => items.map(({ id }) => id));
    return {
      result,
      shows: (expected: number[]) => waitFor(() => expect(ids()).toEqual(expected)),
    };
  };

  it("starts at the first page, and appends", async () => {
    const { result, shows } = render(null);
    await shows([7, 6]);
    expect(result.current.hasPreviousPage).toBe(false);
    await act(() => result.current.fetchNextPage());
    await shows([7, 6, 5, 4]);
  });

  it("goes both ways from the middle, and has the same rows after it is invalidated", async () => {
    const { result, shows } = render((await client.feed.query({ ...input, limit: 3 })).nextCursor);
    await shows([4, 3]);
    await act(() => result.current.fetchPreviousPage());
    await act(() => result.current.fetchNextPage());
    await shows([6, 5, 4, 3, 2, 1]);

    const before = result.current.dataUpdatedAt;
    await act(() => queryClient.invalidateQueries());
    await waitFor(() => expect(result.current.dataUpdatedAt).toBeGreaterThan(before));
    await shows([6, 5, 4, 3, 2, 1]);
    expect(result.current).toMatchObject({ hasPreviousPage: true, hasNextPage: false });
  });
});
