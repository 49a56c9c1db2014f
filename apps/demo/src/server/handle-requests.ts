import type { RequestListener } from "node:http";
import { fileURLToPath } from "node:url";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import sirv from "sirv";
import { appRouter } from "./router.js";
import { rootCause } from "./startup-error.js";
import type { Store } from "./stores/store.js";

/** Serves the API under /trpc, once the store is open, and the built page everywhere else. */
export function handleRequests(store: Promise<Store>): RequestListener {
  const page = sirv(fileURLToPath(new URL("../web", import.meta.url)));
  const api = createHTTPHandler({
    router: appRouter,
    basePath: "/trpc/",
    allowMethodOverride: true,
    maxBodySize: 1_000_000,
    createContext: async () => ({ store: await store }),
    onError({ error, path }) {
      if (error.code === "INTERNAL_SERVER_ERROR") console.error(`${path}: ${rootCause(error)}`);
    },
  });
  return (request, response) => (request.url?.startsWith("/trpc/") ? api : page)(request, response);
}
