import { QueryClientProvider } from "@tanstack/react-query";
import { cleanup, render } from "@testing-library/react";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { NuqsAdapter } from "nuqs/adapters/react";
import type { ComponentType } from "react";
import { onTestFinished, vi } from "vitest";
import type { Examples } from "./extract-examples.js";

/** Renders an example's screen, and answers its requests from the examples' routers and routes. */
export async function showScreen(
  example: Examples["example"],
  Screen: ComponentType,
  ownRouter?: unknown,
) {
  const [{ db }, { appRouter }] = [await example("db.ts"), await example("router.ts")];
  const { queryClient } = await example("client.ts");
  const routes: Record<string, string> = {
    "/api/users": "route.ts",
    "/api/events": "event-route.ts",
  };
  vi.stubGlobal("fetch", async (url: string, init: RequestInit) => {
    const req = new Request(new URL(url, location.href), init);
    const route = routes[new URL(req.url).pathname];
    if (route) return (await example(route)).GET(req);
    return fetchRequestHandler({
      req,
      endpoint: "/trpc",
      router: ownRouter ?? appRouter,
      createContext: () => ({ db }),
      allowMethodOverride: true,
    });
  });
  onTestFinished(() => {
    cleanup();
    queryClient.clear();
    vi.unstubAllGlobals();
    history.replaceState(null, "", "/");
  });
  render(
    <QueryClientProvider client={queryClient}>
      <NuqsAdapter>
        <Screen />
      </NuqsAdapter>
    </QueryClientProvider>,
  );
}
