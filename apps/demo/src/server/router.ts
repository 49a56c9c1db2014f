import { listIssues, listProcedure } from "@listwise/trpc";
import { initTRPC } from "@trpc/server";
import superjson from "superjson";
import { airportList, destinationList, flightFeed, flightList } from "../contract.js";
import type { Store } from "./stores/store.js";

const t = initTRPC.context<{ store: Store }>().create({
  transformer: superjson,
  isDev: false,
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    data: { ...shape.data, issues: listIssues(error) },
  }),
});

export const appRouter = t.router({
  flights: listProcedure(t.procedure, flightList, ({ ctx, input, signal }) =>
    ctx.store.flights(input, signal),
  ),
  feed: listProcedure(t.procedure, flightFeed, ({ ctx, input, signal }) =>
    ctx.store.feed(input, signal),
  ),
  airports: listProcedure(t.procedure, airportList, ({ ctx, input, signal }) =>
    ctx.store.airports(input, signal),
  ),
  destinations: listProcedure(t.procedure, destinationList, ({ ctx, input, signal }) =>
    ctx.store.destinations(input, signal),
  ),
  engine: t.procedure.query(({ ctx }) => ctx.store.engine),
});

export type AppRouter = typeof appRouter;
