import type { RequestListener } from "node:http";
import { fileURLToPath } from "node:url";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import sirv from "sirv";
import { sendFlightsCsv } from "./flights-csv.js";
import { restApi } from "./rest-api.js";
import { appRouter } from "./router.js";
import { rootCause } from "./startup-error.js";
import type { Store } from "./stores/store.js";

const csvPath = "/flights.csv";

/** Serves the two APIs and the CSV, once the store is open, and the built page everywhere else. */
export function handleRequests(store: Promise<Store>): RequestListener {
  const page = sirv(fileURLToPath(new URL("../web", import.meta.url)), { single: true });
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
  const rest = restApi(store);
  return (request, response) => {
    const url = request.url ?? "";
    if (url.startsWith("/trpc/")) api(request, response);
    else if (/^\/api($|[/?])/.test(url)) rest(request, response);
    else if (url.split("?")[0] === csvPath)
      sendFlightsCsv(url.slice(csvPath.length), store, response);
    else page(request, response);
  };
}
