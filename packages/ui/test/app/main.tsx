import { QueryClientProvider } from "@tanstack/react-query";
import { NuqsAdapter } from "nuqs/adapters/react";
import { StrictMode, useSyncExternalStore } from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { hosts } from "./hosts.js";
import { kept } from "./kept.js";
import { prerendered } from "./prerendered.js";
import { network, queryClient, screens } from "./screens.js";
import { served } from "./served.js";
import "@listwise/ui/styles.css";

Object.assign(network, { mode: new URLSearchParams(location.search).get("network") ?? "up" });
Object.assign(window, { network, queryClient });

function onBack(listener: () => void) {
  addEventListener("popstate", listener);
  return () => removeEventListener("popstate", listener);
}

function Routes() {
  const path = useSyncExternalStore(onBack, () => location.pathname);
  return <div key={path}>{{ ...screens, ...hosts, ...served, ...kept }[path]}</div>;
}

const main = document.querySelector("main") as Element;
if (main.hasChildNodes()) hydrateRoot(main, await prerendered(location.search));
else {
  createRoot(main).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <NuqsAdapter>
          <h1>Orders</h1>
          <Routes />
        </NuqsAdapter>
      </QueryClientProvider>
    </StrictMode>,
  );
}
