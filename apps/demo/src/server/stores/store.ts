import type { ListInput, ListPage } from "@listwise/core";
import type { airportList, flightList } from "../../contract.js";

/** The demo's two lists on one database. */
export interface Store {
  readonly engine: "PGlite" | "Postgres" | "MongoDB";
  flights(input: ListInput<typeof flightList>): Promise<ListPage<typeof flightList>>;
  airports(input: ListInput<typeof airportList>): Promise<ListPage<typeof airportList>>;
}

/** How long to wait for a database, in milliseconds, before saying that it is unreachable. */
export const connectTimeout = 5_000;
