import {
  type AnyList,
  defineList,
  field,
  type ListInput,
  listQuery,
  looseList,
  many,
  one,
} from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listProcedure } from "@listwise/trpc";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC, TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { NuqsAdapter } from "nuqs/adapters/react";
import type { ReactNode } from "react";
import superjson from "superjson";
import * as z from "zod";

export const userList = defineList({
  fields: {
    id: field(z.int(), { filter: true, sort: true }),
    name: field(z.string(), { filter: true, sort: true }),
    status: field(z.enum(["active", "blocked"]), { filter: ["eq", "in"] }),
    views: field(z.bigint(), { filter: true }),
    createdAt: field(z.date(), { filter: true }),
    company: one({ name: field(z.string(), { filter: true }), size: z.int() }),
  },
  key: "id",
  limit: { default: 2 },
});

export const peopleList = userList.extend({
  fields: {
    name: field(z.string(), { filter: true, sort: true, search: true }),
    status: field(z.enum(["active", "blocked"]), { filter: ["eq", "in"], facet: true, sort: true }),
    company: one({ name: field(z.string(), { filter: true, sort: true }), size: z.int() }),
    zip: field(z.string(), { filter: ["eq"], search: true }),
    posts: many({ title: field(z.string(), { filter: true }) }, { hidden: true }),
  },
});
export const feedList = peopleList.extend({ pagination: "cursor" });
export const countedFeed = feedList.extend({ total: true });
export const cappedList = peopleList.extend({ total: { upTo: 2 } });
export const uncountedList = peopleList.extend({ total: false });
export const strictList = peopleList.extend({
  fields: { status: field(z.enum(["active", "blocked"]), { filter: true, required: true }) },
});

export const summedList = peopleList.extend({
  fields: {
    id: field(z.int(), { filter: true, sort: true, stats: true, facet: { label: "name" } }),
    createdAt: field(z.date(), { filter: true, group: true }),
    views: field(z.bigint(), { filter: true, group: true }),
    nick: field(z.string().nullish(), { filter: true }),
  },
});

export const anythingList = looseList({ fields: { id: z.int() } });

const allUsers = ["Eve", "Dan, Jr.", "Cy", "Bo", "Ada"].map((name, index) => ({
  id: index + 1,
  name,
  status: index % 2 ? ("blocked" as const) : ("active" as const),
  views: 2n ** 60n + BigInt(index),
  createdAt: new Date(`2026-03-0${index + 1}T${index === 3 ? 23 : 10}:00Z`),
  company: { name: index < 3 ? "Acme" : "Bolt", size: index % 2 },
  zip: ["00501", "501", "12E3", "12000", "1.50"][index] ?? "",
  posts: index < 2 ? [{ title: `By ${name}` }] : [],
}));

/** The rows on the server. */
export const table = {
  rows: allUsers,
  keep(...ids: number[]) {
    table.rows = allUsers.filter(({ id }) => ids.includes(id));
  },
  restore() {
    table.rows = allUsers;
  },
};

const t = initTRPC.create({ transformer: superjson });

const queryOf = <TList extends AnyList>(list: TList, input: ListInput<TList>) =>
  listQuery(memorySource(list), input);

const router = t.router({
  users: listProcedure(t.procedure, userList, ({ input }) =>
    queryOf(userList, input).page(table.rows),
  ),
  people: listProcedure(t.procedure, peopleList, ({ input }) =>
    queryOf(peopleList, input).page(table.rows),
  ),
  feed: listProcedure(t.procedure, feedList, ({ input }) =>
    queryOf(feedList, input).page(table.rows),
  ),
  countedFeed: listProcedure(t.procedure, countedFeed, ({ input }) =>
    queryOf(countedFeed, input).page(table.rows),
  ),
  summed: listProcedure(t.procedure, summedList, ({ input }) =>
    queryOf(summedList, input).page(
      table.rows.map((row) => ({ ...row, nick: row.id % 2 ? null : row.name })),
    ),
  ),
  ownStats: listProcedure(
    t.procedure.input(z.object({ stats: z.boolean() })),
    peopleList,
    async ({ input }) => ({
      ...(await queryOf(peopleList, input).page(table.rows)),
      stats: { asked: input.stats, page: input.page },
    }),
  ),
  picky: listProcedure(
    t.procedure.use(async ({ getRawInput, next }) => {
      if ("~total" in Object(await getRawInput())) throw new TRPCError({ code: "BAD_REQUEST" });
      return next();
    }),
    peopleList,
    ({ input }) => queryOf(peopleList, input).page(table.rows),
  ),
  paywalled: listProcedure(t.procedure, feedList, ({ input }) => {
    if (input.cursor) throw new TRPCError({ code: "BAD_REQUEST", message: "Upgrade to see more." });
    return queryOf(feedList, input).page(table.rows);
  }),
  capped: listProcedure(t.procedure, cappedList, ({ input }) =>
    queryOf(cappedList, input).page(table.rows),
  ),
  uncounted: listProcedure(t.procedure, uncountedList, ({ input }) =>
    queryOf(uncountedList, input).page(table.rows),
  ),
  strict: listProcedure(t.procedure, strictList, ({ input }) =>
    queryOf(strictList, input).page(table.rows),
  ),
  names: listProcedure(t.procedure, feedList, ({ input }) =>
    queryOf(feedList, { ...input, sort: ["name"] })
      .map(({ name }) => name)
      .page(table.rows),
  ),
  selected: listProcedure(t.procedure, userList, ({ input }) =>
    queryOf(userList, input).select("createdAt", "company.name").page(table.rows),
  ),
  plucked: listProcedure(t.procedure, feedList, ({ input }) =>
    queryOf(feedList, input).pluck("views").page(table.rows),
  ),
  projected: listProcedure(t.procedure, userList, ({ input }) =>
    queryOf(userList, input)
      .project(z.object({ company: z.object({ size: z.int().transform(Boolean) }) }))
      .page(table.rows),
  ),
  ofOrg: listProcedure(
    t.procedure.input(z.object({ orgId: z.string(), minViews: z.bigint().default(0n) })),
    userList,
    ({ input }) =>
      queryOf(userList, input)
        .where(({ company, views }) => company.name === input.orgId && views >= input.minViews)
        .page(table.rows),
  ),
  echo: listProcedure(t.procedure, anythingList, ({ input }) => ({ items: [{ id: 1, ...input }] })),
  version: t.procedure.query(() => 1),
});

export type AppRouter = typeof router;

export const apiUrl = "http://localhost:3000/trpc";

export const respond = (req: Request) => fetchRequestHandler({ endpoint: "/trpc", req, router });

export const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } });

export const client = createTRPCClient<AppRouter>({
  links: [httpLink({ url: apiUrl, transformer: superjson })],
});

export const trpc = createTRPCOptionsProxy<AppRouter>({ client, queryClient });

/** What a server renders with: no network, and a cache of its own. */
export function serverSide() {
  const queryClient = new QueryClient();
  return { queryClient, trpc: createTRPCOptionsProxy({ router, ctx: {}, queryClient }) };
}

export function Providers({ children }: { children: ReactNode }) {
  return (
    <QueryClientProvider client={queryClient}>
      <NuqsAdapter>{children}</NuqsAdapter>
    </QueryClientProvider>
  );
}
