import { type DrizzleTypes, drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { alias } from "drizzle-orm/mysql-core";
import { drizzle } from "drizzle-orm/mysql2";
import { createPool } from "mysql2/promise";
import { airportList, destinationList, flightFeed, flightList } from "../../contract.js";
import { airports, flights, prepareTables } from "./mysql-tables.js";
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

const binding: SqlBinding<DrizzleTypes<"mysql">> = {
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

export async function openMysql(uri: string): Promise<StoreFor> {
  const pool = createPool({ uri, connectTimeout });
  const connection = await pool.getConnection();
  // Closing it releases the lock that it takes.
  await prepareTables(drizzle(connection), indexes).finally(() => connection.destroy());
  return sqlStore("MySQL", binding, ({ logger = false }) => drizzle(pool, { logger }));
}
