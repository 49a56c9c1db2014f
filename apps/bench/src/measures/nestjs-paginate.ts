import { listQuery } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { drizzle } from "drizzle-orm/node-postgres";
import { type PaginateConfig, PaginationType, paginate } from "nestjs-paginate";
import { DataSource, EntitySchema } from "typeorm";
import { type Flight, flightsWithAirport } from "../contract.js";
import type { Airport } from "../data.js";
import { pageSize } from "../engines/engine.js";
import { airports, flights } from "../engines/postgres.js";
import { race } from "../race.js";
import { loadAirports } from "../screens/sql-layout.js";
import { airportTable, tableNames } from "../tables.js";
import { type Result, ratioOf, type Setting } from "./measure.js";

const source = drizzleSource(flightsWithAirport, flights, {
  relations: { airport: { table: airports, on: [flights.origin, airports.code] } },
});

type Entity = Flight & { airport: Airport };

const [int, string] = [{ type: "int" }, { type: "text" }] as const;
const airportEntity = new EntitySchema<Airport>({
  name: airportTable,
  columns: { code: { ...string, primary: true }, name: string, state: string },
});
const flightEntity = new EntitySchema<Entity>({
  name: tableNames.all,
  columns: {
    id: { ...int, primary: true },
    date: { type: "timestamptz" },
    delay: int,
    distance: int,
    origin: string,
    destination: string,
    lateBy: { ...int, name: "late_by", nullable: true },
    status: string,
  },
  relations: {
    airport: { type: "many-to-one", target: airportTable, joinColumn: { name: "origin" } },
  },
});

const usual: PaginateConfig<Entity> = {
  relations: { airport: true },
  sortableColumns: ["date", "id"],
  filterableColumns: { "airport.state": true },
};
const configs = {
  "nestjs-paginate": usual,
  "nestjs-paginate, tuned": {
    ...usual,
    paginationType: PaginationType.LIMIT_AND_OFFSET,
    optimizedCount: true,
  },
};

/** The latest flights from a state, with their airports and their total, on Postgres. */
export async function measureNestjsPaginate({ engine, seconds }: Setting): Promise<Result[]> {
  const db = drizzle(engine.url);
  const entities = [airportEntity, flightEntity];
  const orm = await new DataSource({ type: "postgres", url: engine.url, entities }).initialize();
  try {
    const query = async (text: string) => (await db.execute(text)).rows;
    await loadAirports({ db, airports, query, analyze: "analyze" });

    const listwise = async () => {
      const input = { filter: { airport: { state: "WA" } }, sort: ["-date" as const] };
      const { items, total } = await listQuery(source, input).page(db);
      return [...items, { total }];
    };
    const results: Result[] = [];
    for (const [name, config] of Object.entries(configs)) {
      const peer = async () => {
        const sortBy: [string, string][] = [
          ["date", "DESC"],
          ["id", "DESC"],
        ];
        const query = { path: "/", limit: pageSize, sortBy, filter: { "airport.state": "WA" } };
        const { data, meta } = await paginate(query, orm.getRepository(flightEntity), config);
        return [...data, { total: meta.totalItems }];
      };
      const times = await race(
        { listwise: { run: listwise }, peer: { run: peer } },
        { seconds: seconds * 5 },
      );
      const measure = `Page with total and relation filter / ${name}`;
      results.push({ measure, target: { atMost: 1 }, ...ratioOf(times.listwise, times.peer) });
    }
    return results;
  } finally {
    await Promise.all([db.$client.end(), orm.destroy()]);
  }
}
