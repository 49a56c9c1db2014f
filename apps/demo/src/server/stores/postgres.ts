import { PGlite } from "@electric-sql/pglite";
import { listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { drizzle as drizzlePostgres } from "drizzle-orm/node-postgres";
import { drizzle as drizzlePglite } from "drizzle-orm/pglite";
import pg from "pg";
import { airportList, flightList } from "../../contract.js";
import { airports, type Database, flights, prepareTables } from "./postgres-tables.js";
import { connectTimeout, type Store } from "./store.js";

const airportSource = drizzleSource(airportList, airports);
const flightSource = drizzleSource(flightList, flights, {
  relations: {
    origin: { table: airports, on: [flights.origin, airports.code] },
    destination: { table: airports, on: [flights.destination, airports.code] },
  },
});

export function openPglite(): Promise<Store> {
  return open("PGlite", drizzlePglite(new PGlite()));
}

export async function openPostgres(connectionString: string): Promise<Store> {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: connectTimeout });
  // Without a listener, losing an idle connection would end the process.
  pool.on("error", (error) => console.error(`Lost a Postgres connection: ${error.message}`));
  return open("Postgres", drizzlePostgres(pool));
}

async function open(engine: Store["engine"], db: Database): Promise<Store> {
  await prepareTables(db);
  return {
    engine,
    flights: (input) => listQuery(flightSource, input).page(db),
    airports: (input) => listQuery(airportSource, input).page(db),
  };
}
