import { PGlite } from "@electric-sql/pglite";
import { type DrizzleTypes, drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { drizzle as drizzlePostgres } from "drizzle-orm/node-postgres";
import { alias } from "drizzle-orm/pg-core";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import pg from "pg";
import { airportList, destinationList, flightFeed, flightList } from "../../contract.js";
import { airports, flights, prepareTables } from "./postgres-tables.js";
import { type SqlBinding, sqlStore, statusOf } from "./sql-store.js";
import { connectTimeout, type StoreFor } from "./store.js";

// Short names, since the page shows the SQL.
const flight = alias(flights, "f");
const airport = alias(airports, "a");

const flightBinding = {
  columns: { status: statusOf(flight.delay) },
  relations: {
    origin: { table: airports, on: [flight.origin, airports.code] },
    destination: { table: airports, on: [flight.destination, airports.code] },
  },
} as const;

const binding: SqlBinding<DrizzleTypes<"pg">> = {
  flights: drizzleSource(flightList, flight, flightBinding),
  feed: drizzleSource(flightFeed, flight, flightBinding),
  airports: drizzleSource(airportList, airport, {
    relations: { departures: { table: flights, on: [airport.code, flights.origin] } },
  }),
  destinations: drizzleSource(destinationList, airport, {
    relations: { arrivals: { table: flights, on: [airport.code, flights.destination] } },
  }),
  tenantOf: { flight: flight.origin, airport: airport.code, arrival: flights.origin },
};

const indexes = [...suggestIndexes(binding.flights), ...suggestIndexes(binding.airports)];

export async function openPglite(): Promise<StoreFor> {
  const client = new PGlite();
  await prepareTables(drizzlePglite(client), indexes);
  return sqlStore("PGlite", binding, (config) => drizzlePglite(client, config));
}

export async function openPostgres(connectionString: string): Promise<StoreFor> {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: connectTimeout });
  // Without a listener, losing an idle connection would end the process.
  pool.on("error", (error) => console.error(`Lost a Postgres connection: ${error.message}`));
  await prepareTables(drizzlePostgres(pool), indexes);
  return sqlStore("Postgres", binding, (config) => drizzlePostgres(pool, config));
}
