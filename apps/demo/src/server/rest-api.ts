import type { RequestListener } from "node:http";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { getRequestListener } from "@hono/node-server";
import { listHandler, openApiOperation } from "@listwise/http";
import { Hono } from "hono";
import sirv from "sirv";
import { flightList } from "../contract.js";
import { rootCause } from "./startup-error.js";
import { type StoreFor, tenantHeader } from "./stores/store.js";

const { operation, schemas } = openApiOperation(flightList, { name: "Flight" });

const document = {
  openapi: "3.1.0",
  info: {
    title: "Listwise demo",
    version: "1",
    description:
      "20,000 flights of January to March 2001, from the same contract as [the explorer](/).",
  },
  paths: {
    "/api/flights": {
      get: { ...operation, operationId: "listFlights", summary: "List flights", tags: ["Flights"] },
    },
  },
  components: { schemas },
};

// Without `validatorUrl: null`, the page would send its document's address to swagger.io.
const swaggerPage = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Listwise demo: REST API</title>
<link rel="icon" href="/api/favicon-32x32.png">
<link rel="stylesheet" href="/api/swagger-ui.css">
<style>
  body { margin: 0; }
  @media (width < 40rem) {
    .swagger-ui .wrapper, .swagger-ui .table-container, .swagger-ui .responses-inner { padding-inline: 0.5rem; }
    .swagger-ui :is(table.parameters, .responses-table) :is(tbody, tr, td) { display: block; width: auto; max-width: none; }
    .swagger-ui :is(table.parameters, .responses-table) { display: block; thead { display: none; } }
    .swagger-ui .opblock-body { overflow-wrap: anywhere; }
    .swagger-ui .json-schema-2020-12 { overflow-x: auto; }
  }
</style>
<main></main>
<script src="/api/swagger-ui-bundle.js"></script>
<script>
  const dark = matchMedia("(prefers-color-scheme: dark)");
  dark.onchange = () => document.documentElement.classList.toggle("dark-mode", dark.matches);
  dark.onchange();
  SwaggerUIBundle({ url: "/api/openapi.json", dom_id: "main", docExpansion: "full", validatorUrl: null });
</script>
</html>`;

const swaggerFiles = ["favicon-32x32.png", "swagger-ui.css", "swagger-ui-bundle.js"];

/** Serves all that is under `/api`: the flights, their OpenAPI document, and Swagger UI. */
export function restApi(stores: Promise<StoreFor>): RequestListener {
  const flights = listHandler(
    flightList,
    async ({ input, request, signal }) => {
      const store = (await stores)(request.headers.get(tenantHeader) ?? undefined);
      const { trace, ...page } = await store.flights(input, signal);
      return page;
    },
    {
      ignoreParameters: ["utm_source", "utm_medium", "utm_campaign"],
      onError: (error) => console.error(`api/flights: ${rootCause(error)}`),
    },
  );
  const app = new Hono({ strict: false })
    .get("/api", (c) => c.html(swaggerPage))
    .get("/api/openapi.json", (c) => c.json(document))
    .all("/api/flights", (c) => flights(c.req.raw));
  const routes = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const files = sirv(dirname(fileURLToPath(import.meta.resolve("swagger-ui-dist/package.json"))));

  return (request, response) => {
    const file = swaggerFiles.find((name) => request.url === `/api/${name}`);
    if (file) files(Object.assign(request, { url: `/${file}` }), response);
    else routes(request, response);
  };
}
