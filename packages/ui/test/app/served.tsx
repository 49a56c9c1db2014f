import { restFetcher } from "@listwise/react";
import { ListView } from "@listwise/ui";
import { createTRPCClient, httpLink } from "@trpc/client";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import type { ReactNode } from "react";
import superjson from "superjson";
import type { router } from "../api.js";
import { orderList } from "./orders.js";
import { queryClient } from "./screens.js";

const client = createTRPCClient<typeof router>({
  links: [httpLink({ url: "/api/trpc", transformer: superjson })],
});
const trpc = createTRPCOptionsProxy<typeof router>({ client, queryClient });

/** Screens that fetch from the servers of `api.ts`. */
export const served: Record<string, ReactNode> = {
  "/trpc": <ListView fetcher={trpc.orders} list={orderList} />,
  "/rest": (
    <ListView fetcher={restFetcher("/api/rest")} list={orderList} exportUrl="/api/orders.csv" />
  ),
};
