import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { NuqsAdapter } from "nuqs/adapters/react";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { network, screens } from "./screens.js";
import "@listwise/ui/styles.css";

const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, staleTime: 60_000 } },
});
Object.assign(network, { mode: new URLSearchParams(location.search).get("network") ?? "up" });
Object.assign(window, { network, queryClient });

createRoot(document.querySelector("main") as Element).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <NuqsAdapter>
        <h1>Orders</h1>
        {screens[location.pathname]}
      </NuqsAdapter>
    </QueryClientProvider>
  </StrictMode>,
);
