import { PGlite } from "@electric-sql/pglite";
import { type AnyList, listQuery, type Source } from "@listwise/core";
import { type DrizzleTypes, drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { type Column, type DrizzleConfig, eq, type SQL, sql } from "drizzle-orm";
import { drizzle as drizzlePostgres } from "drizzle-orm/node-postgres";
import { alias } from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import pg from "pg";
import { airportList, destinationList, flightFeed, flightList, lateFrom } from "../../contract.js";
import { airports, type Database, flights, prepareTables } from "./postgres-tables.js";
import {
  asCode,
  connectTimeout,
  type ReadPage,
  type Store,
  type StoreFor,
  traced,
} from "./store.js";

// Short names, since the page shows the SQL.
const flight = alias(flights, "f");
const airport = alias(airports, "a");

const flightBinding = {
  columns: {
    status: sql`case when ${flight.delay} < 0 then 'early'
      when ${flight.delay} < ${sql.raw(`${lateFrom}`)} then 'on-time' else 'late' end`,
  },
  relations: {
    origin: { table: airports, on: [flight.origin, airports.code] },
    destination: { table: airports, on: [flight.destination, airports.code] },
  },
} as const;

const flightSource = drizzleSource(flightList, flight, flightBinding);
const feedSource = drizzleSource(flightFeed, flight, flightBinding);
const airportSource = drizzleSource(airportList, airport, {
  relations: { departures: { table: flights, on: [airport.code, flights.origin] } },
});

const destinationSource = drizzleSource(destinationList, airport, {
  relations: { arrivals: { table: flights, on: [airport.code, flights.destination] } },
});

export function openPglite(): Promise<StoreFor> {
  const client = new PGlite();
  return open("PGlite", (config) => drizzlePglite(client, config));
}

export async function openPostgres(connectionString: string): Promise<StoreFor> {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: connectTimeout });
  // Without a listener, losing an idle connection would end the process.
  pool.on("error", (error) => console.error(`Lost a Postgres connection: ${error.message}`));
  return open("Postgres", (config) => drizzlePostgres(pool, config));
}

async function open(
  engine: Store["engine"],
  connect: (config: DrizzleConfig) => Database,
): Promise<StoreFor> {
  const db = connect({});
  await prepareTables(db, [...suggestIndexes(flightSource), ...suggestIndexes(airportSource)]);

  const pagesOf =
    <TList extends AnyList>(
      source: Source<TList, DrizzleTypes<"pg">>,
      scope: SQL | undefined,
    ): ReadPage<TList> =>
    (input, signal) => {
      // Each request has a logger of its own, over the same connections.
      const queries: string[] = [];
      const logQuery = (text: string, values: unknown[]) => {
        queries.push(readable(text, values));
        // The panel shows the rows' statement first, which alone starts with a column.
        queries.sort((a, b) => Number(b.startsWith('select "')) - Number(a.startsWith('select "')));
      };
      return traced(input, queries, () =>
        listQuery(source, input)
          .where(scope)
          .page(connect({ logger: { logQuery } }), { signal }),
      );
    };
  return (tenant) => {
    const only = (column: Column) => (tenant === undefined ? undefined : eq(column, tenant));
    const departing = only(flight.origin);
    return {
      engine,
      flights: pagesOf(flightSource, departing),
      feed: pagesOf(feedSource, departing),
      airports: pagesOf(airportSource, only(airport.code)),
      destinations: (input, signal) =>
        listQuery(destinationSource, input)
          .whereRelated("arrivals", only(flights.origin))
          .page(db, { signal }),
      allFlights: (input) => listQuery(flightSource, input).where(departing).iterate(db),
    };
  };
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
