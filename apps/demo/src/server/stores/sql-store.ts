import { type AnyList, listQuery, type Source } from "@listwise/core";
import type { DrizzleTypes } from "@listwise/drizzle";
import { type Column, type DrizzleConfig, eq, type SQL, sql } from "drizzle-orm";
import {
  type airportList,
  type destinationList,
  type flightFeed,
  type flightList,
  lateFrom,
} from "../../contract.js";
import { asCode, type ReadPage, type Store, type StoreFor, traced } from "./store.js";

/** The demo's lists, bound to the tables of one dialect. */
export interface SqlBinding<TTypes extends DrizzleTypes> {
  readonly flights: Source<typeof flightList, TTypes>;
  readonly feed: Source<typeof flightFeed, TTypes>;
  readonly airports: Source<typeof airportList, TTypes>;
  readonly destinations: Source<typeof destinationList, TTypes>;
  /** The column that names the tenant of a flight, of an airport and of an arrival. */
  readonly tenantOf: Readonly<Record<"flight" | "airport" | "arrival", Column>>;
}

export function statusOf(delay: Column): SQL {
  return sql`case when ${delay} < 0 then 'early'
    when ${delay} < ${sql.raw(`${lateFrom}`)} then 'on-time' else 'late' end`;
}

export function sqlStore<TTypes extends DrizzleTypes>(
  engine: Store["engine"],
  { flights, feed, airports, destinations, tenantOf }: SqlBinding<TTypes>,
  connect: (config: DrizzleConfig) => TTypes["database"],
): StoreFor {
  const db = connect({});
  const pagesOf =
    <TList extends AnyList>(
      source: Source<TList, TTypes>,
      scope: SQL | undefined,
    ): ReadPage<TList> =>
    (input, signal) => {
      // Each request has a logger of its own, over the same connections.
      const queries: string[] = [];
      const logQuery = (text: string, values: unknown[]) => {
        queries.push(readable(text, values));
        queries.sort((a, b) => Number(readsRows(b)) - Number(readsRows(a)));
      };
      return traced(input, queries, () =>
        listQuery(source, input)
          .where(scope)
          .page(connect({ logger: { logQuery } }), { signal }),
      );
    };
  return (tenant) => {
    const only = (column: Column) => (tenant === undefined ? undefined : eq(column, tenant));
    const departing = only(tenantOf.flight);
    return {
      engine,
      flights: pagesOf(flights, departing),
      feed: pagesOf(feed, departing),
      airports: pagesOf(airports, only(tenantOf.airport)),
      destinations: (input, signal) =>
        listQuery<typeof destinationList, DrizzleTypes>(destinations, input)
          .whereRelated("arrivals", only(tenantOf.arrival))
          .page(db, { signal }),
      allFlights: (input) => listQuery(flights, input).where(departing).iterate(db),
    };
  };
}

/** The panel shows the rows' statement first, which alone starts with a column. */
function readsRows(text: string): boolean {
  return /^select (\/\*.*?\*\/ )?["`]/.test(text);
}

function readable(text: string, values: unknown[]): string {
  const clauses = text
    .replace(/\s+/g, " ")
    .replace(/ (from|left join|where|group by|order by|limit) /g, "\n$1 ");
  return [
    clauses,
    ...values.map((value, index) => `-- $${index + 1} = ${asCode(value).replace(/\n */g, " ")}`),
  ].join("\n");
}
