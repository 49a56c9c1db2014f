import { openSqliteEvents } from "@listwise/conformance/sqlite-events";
import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { csvResponse, listHandler } from "@listwise/http";
import { listProcedure } from "@listwise/trpc";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import superjson from "superjson";
import { largeList } from "./app/events.js";
import { createOrders, orderList } from "./app/orders.js";

const orders = createOrders(240) as never[];
const source = memorySource(orderList);
const t = initTRPC.create({ transformer: superjson });

export const router = t.router({
  orders: listProcedure(t.procedure, orderList, ({ input }) =>
    listQuery(source, input).page(orders),
  ),
});

let events: ReturnType<typeof openSqliteEvents> | undefined;

export const api: Record<string, (request: Request) => Promise<Response>> = {
  "/api/trpc/orders": (req) => fetchRequestHandler({ endpoint: "/api/trpc", req, router }),
  "/api/events": listHandler(largeList, async ({ input }) => {
    events ??= openSqliteEvents();
    const { bind, db } = await events;
    return Object(await listQuery(bind(largeList), input as object).page(db));
  }),
  "/api/rest": listHandler(orderList, ({ input }) => listQuery(source, input).page(orders)),
  "/api/orders.csv": listHandler(orderList, ({ input, request }) =>
    csvResponse(listQuery(source, input).iterate(orders), orderList, {
      columns: ["placedAt", "note", "status", "number", "total"],
      request,
    }),
  ),
};
