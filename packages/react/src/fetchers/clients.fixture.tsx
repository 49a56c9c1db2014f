import { type ListInput, ListInputError, listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listHandler } from "@listwise/http";
import { listFetcher, restFetcher } from "@listwise/react";
import { listIssues, listProcedure } from "@listwise/trpc";
import { createORPCClient } from "@orpc/client";
import { RPCLink } from "@orpc/client/fetch";
import { ORPCError, os, type RouterClient, type } from "@orpc/server";
import { RPCHandler } from "@orpc/server/fetch";
import type { QueryClient } from "@tanstack/react-query";
import { createTRPCClient, httpLink } from "@trpc/client";
import { createTRPCReact } from "@trpc/react-query";
import { createServerSideHelpers } from "@trpc/react-query/server";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import type { ReactNode } from "react";
import superjson from "superjson";
import { countedFeed, Providers, peopleList, queryClient, table } from "../app.fixture.js";

// Two lists, served in every way that a fetcher can reach.

export const server = {
  /** What each resolver was called with, in order. */
  calls: [] as { input: Record<string, unknown>; signal: AbortSignal | undefined }[],
  /** Resolvers wait for this. */
  gate: Promise.resolve(),
};

export const refusal = {
  code: "invalid_value",
  path: ["search"],
  message: "Nobody may be looked for by that name.",
} as const;

async function enter(input: { search?: string | undefined }, signal: AbortSignal | undefined) {
  server.calls.push({ input, signal });
  await server.gate;
  if (input.search === "secret") throw new ListInputError([refusal]);
}

type Call<TInput> = { input: TInput; signal?: AbortSignal | undefined };
type PeopleInput = ListInput<typeof peopleList>;
type FeedInput = ListInput<typeof countedFeed>;

async function people({ input, signal }: Call<PeopleInput>) {
  await enter(input, signal);
  return listQuery(memorySource(peopleList), input).page(table.rows);
}

async function feed({ input, signal }: Call<FeedInput>) {
  await enter(input, signal);
  return listQuery(memorySource(countedFeed), input).page(table.rows);
}

const t = initTRPC.create({
  transformer: superjson,
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    data: { ...shape.data, issues: listIssues(error) },
  }),
});
const router = t.router({
  staff: {
    people: listProcedure(t.procedure, peopleList, people),
    feed: listProcedure(t.procedure, countedFeed, feed),
  },
  version: t.procedure.query(() => 1),
});

/** The test's DOM has a `Request` of its own, which does not follow the signal that it is given. */
const toRequest = (
  url: string | URL | Request,
  init?: { signal?: AbortSignal | null | undefined },
) =>
  Object.defineProperty(new Request(new URL(`${url}`, "http://localhost")), "signal", {
    value: init?.signal ?? new AbortController().signal,
  });

const client = createTRPCClient<typeof router>({
  links: [
    httpLink({
      url: "/trpc",
      transformer: superjson,
      fetch: (url, init) =>
        fetchRequestHandler({ endpoint: "/trpc", req: toRequest(url, init), router }),
    }),
  ],
});

export const trpc = createTRPCOptionsProxy<typeof router>({ client, queryClient });
export const api = createTRPCReact<typeof router>();

export const createHelpers = (queryClient: QueryClient) =>
  createServerSideHelpers({ router, ctx: {}, queryClient, transformer: superjson });

const overRest = (url: string, handle: (request: Request) => Promise<Response>) =>
  restFetcher(url, { fetch: (url, init) => handle(toRequest(url, init)) });

const rest = {
  people: overRest("/people", listHandler(peopleList, people)),
  feed: overRest("/feed", listHandler(countedFeed, feed)),
};

export const functions = {
  people: listFetcher(["people"], (input: PeopleInput, { signal }) => people({ input, signal })),
  feed: listFetcher(["feed"], (input: FeedInput, { signal }) => feed({ input, signal })),
};

const base = os.use(async ({ next }) => {
  try {
    return await next();
  } catch (error) {
    if (!(error instanceof ListInputError)) throw error;
    throw new ORPCError("BAD_REQUEST", { message: error.message, data: { issues: error.issues } });
  }
});
const orpcRouter = {
  people: base.input(type<PeopleInput>()).handler(people),
  feed: base.input(type<FeedInput>()).handler(feed),
};
const orpcHandler = new RPCHandler(orpcRouter);
const orpcClient: RouterClient<typeof orpcRouter> = createORPCClient(
  new RPCLink({
    url: "http://localhost",
    async fetch(request, _, { signal }) {
      Object.defineProperty(request, "signal", { value: signal });
      return (await orpcHandler.handle(request)).response ?? Response.error();
    },
  }),
);

export const orpc = {
  people: listFetcher(["people"], orpcClient.people),
  feed: listFetcher(["feed"], orpcClient.feed),
};

export const withClients = (screen: ReactNode) => (
  <api.Provider client={client} queryClient={queryClient}>
    <Providers>{screen}</Providers>
  </api.Provider>
);

/** How each kind is given to a hook, and to an option maker on a server. Types are tested apart. */
export const clients = {
  "tRPC's options proxy": {
    inHook: trpc.staff,
    onServer: (queryClient: QueryClient) =>
      createTRPCOptionsProxy({ router, ctx: {}, queryClient }).staff,
  },
  "the classic tRPC client": {
    inHook: api.staff,
    onServer: (queryClient: QueryClient) => createHelpers(queryClient).staff,
  },
  restFetcher: { inHook: rest, onServer: () => rest },
  listFetcher: { inHook: functions, onServer: () => functions },
  "listFetcher with oRPC": { inHook: orpc, onServer: () => orpc },
} as unknown as Record<
  string,
  { inHook: typeof functions; onServer(queryClient: QueryClient): typeof functions }
>;
