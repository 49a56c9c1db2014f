import { QueryClient } from "@tanstack/react-query";
import { createTRPCClient, httpLink } from "@trpc/client";
import { createTRPCOptionsProxy, type TRPCOptionsProxy } from "@trpc/tanstack-react-query";
import superjson from "superjson";
import type { AppRouter } from "../server/router.js";

export const queryClient = new QueryClient({
  defaultOptions: { queries: { staleTime: 60_000, retry: 1 } },
});

export const trpc: TRPCOptionsProxy<AppRouter> = createTRPCOptionsProxy({
  queryClient,
  client: createTRPCClient<AppRouter>({
    // By POST, because a long filter does not fit in a URL.
    links: [httpLink({ url: "/trpc", transformer: superjson, methodOverride: "POST" })],
  }),
});
