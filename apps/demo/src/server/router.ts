import { listIssues, listProcedure } from "@listwise/trpc";
import { initTRPC } from "@trpc/server";
import superjson from "superjson";
import { airportList, flightList } from "../contract.js";
import type { Store } from "./stores/store.js";

const t = initTRPC.context<{ store: Store }>().create({
  transformer: superjson,
  isDev: false,
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    // A driver's message holds the query's text, which belongs in the log.
    message:
      error.code === "INTERNAL_SERVER_ERROR" ? "The database did not answer." : shape.message,
    data: { ...shape.data, issues: listIssues(error) },
  }),
});

export const appRouter = t.router({
  flights: listProcedure(t.procedure, flightList, ({ ctx, input }) => ctx.store.flights(input)),
  airports: listProcedure(t.procedure, airportList, ({ ctx, input }) => ctx.store.airports(input)),
  engine: t.procedure.query(({ ctx }) => ctx.store.engine),
});

export type AppRouter = typeof appRouter;
