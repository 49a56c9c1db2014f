import { inspect } from "node:util";
import type { AnyList, ListInput, ListItem, ListPage } from "@listwise/core";
import type { airportList, destinationList, flightFeed, flightList } from "../../contract.js";

/** The demo's lists on one database. */
export interface Store {
  readonly engine: "PGlite" | "Postgres" | "MySQL" | "MongoDB";
  readonly flights: ReadPage<typeof flightList>;
  readonly feed: ReadPage<typeof flightFeed>;
  readonly airports: ReadPage<typeof airportList>;
  destinations(
    input: ListInput<typeof destinationList>,
    signal: AbortSignal | undefined,
  ): Promise<ListPage<typeof destinationList>>;
  /** Every matching flight, whatever the paging. */
  allFlights(input: ListInput<typeof flightList>): AsyncIterable<ListItem<typeof flightList>>;
}

/** The store as one tenant sees it. A tenant is an airport, and has its own departures only. */
export type StoreFor = (airport: string | undefined) => Store;

/** Names the tenant. An app of your own would take that from its session, never from the client. */
export const tenantHeader = "x-airport";

export type ReadPage<TList extends AnyList> = (
  input: ListInput<TList>,
  signal: AbortSignal | undefined,
) => Promise<ListPage<TList> & { trace: Trace }>;

/** How a page came about, for the query panel. An app of your own would keep this in its log. */
export interface Trace {
  readonly input: string;
  readonly queries: readonly string[];
  readonly milliseconds: number;
}

/** Times the reading of a page. `queries` is looked at afterwards, so reading may add to it. */
export async function traced<TPage extends object>(
  input: unknown,
  queries: readonly string[],
  read: () => Promise<TPage>,
): Promise<TPage & { trace: Trace }> {
  const start = performance.now();
  const page = await read();
  const milliseconds = performance.now() - start;
  return { ...page, trace: { input: asCode(input), queries, milliseconds } };
}

export function asCode(value: unknown): string {
  return inspect(value, { depth: null, breakLength: 52 });
}

/** How long to wait for a database, in milliseconds, before saying that it is unreachable. */
export const connectTimeout = 5_000;
