import { defineList, field, listQuery, one } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { listProcedure } from "@listwise/trpc";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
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

const users = ["Eve", "Dan, Jr.", "Cy", "Bo", "Ada"].map((name, index) => ({
  id: index + 1,
  name,
  status: index % 2 ? ("blocked" as const) : ("active" as const),
  views: 2n ** 60n + BigInt(index),
  createdAt: new Date(`2026-03-0${index + 1}T10:00Z`),
  company: { name: index < 3 ? "Acme" : "Bolt", size: index % 2 },
}));

const t = initTRPC.create({ transformer: superjson });
const source = memorySource(userList);
export const cappedList = userList.extend({
  fields: { name: field(z.string(), { search: true }) },
  total: { upTo: 2 },
});
const router = t.router({
  capped: listProcedure(t.procedure, cappedList, ({ input }) =>
    listQuery(memorySource(cappedList), input).page(users),
  ),
  users: listProcedure(t.procedure, userList, ({ input }) => listQuery(source, input).page(users)),
  ofOrg: listProcedure(t.procedure.input(z.object({ orgId: z.string() })), userList, ({ input }) =>
    listQuery(source, input).page(users),
  ),
  version: t.procedure.query(() => 1),
});

export const apiUrl = "http://localhost:3000/trpc";

export const respond = (req: Request) => fetchRequestHandler({ endpoint: "/trpc", req, router });

export const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } });

export const trpc = createTRPCOptionsProxy<typeof router>({
  client: createTRPCClient({ links: [httpLink({ url: apiUrl, transformer: superjson })] }),
  queryClient,
});

export function Providers({ children }: { children: ReactNode }) {
  return (
    <QueryClientProvider client={queryClient}>
      <NuqsAdapter>{children}</NuqsAdapter>
    </QueryClientProvider>
  );
}
