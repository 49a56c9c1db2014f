import type { AnyList } from "@listwise/core";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { type Column, getTableColumns, type Table } from "drizzle-orm";
import type { PgDatabase, PgQueryResultHKT, PgTable } from "drizzle-orm/pg-core";
import type { Flight } from "../contract.js";
import { type Airport, readAirports } from "../data.js";
import { pageSize } from "../engines/engine.js";
import { airportTable, type Part, tableNames } from "../tables.js";
import { airportScreen, flightScreen, flightStats, twinScreen } from "./contract.js";
import type { AnySource, ByHand, ScreenLayout } from "./layout.js";

export interface SqlTables {
  readonly db: Pick<PgDatabase<PgQueryResultHKT>, "select"> | { select(): unknown };
  readonly tables: Record<Part, Table & Record<keyof Flight, Column>>;
  readonly airports: Table & Record<keyof Airport, Column>;
  /** Runs text on the bare driver. */
  query(statement: string): Promise<Record<string, unknown>[]>;
  /** What to run after the indexes are made, before a table's name. */
  readonly analyze: string;
  /** The fastest expression for the number of a flight's day in New York. */
  readonly dayNumber: string;
  /** Makes the planner use an index, if the engine has a way. */
  forceIndex?(name: string): string;
}

/** Creates the airports anew. */
export async function loadAirports({
  db,
  airports,
  query,
  analyze,
}: Omit<SqlTables, "tables" | "dayNumber">): Promise<void> {
  const columns = Object.values<Column>(getTableColumns(airports)).map(
    (it) => `${it.name} ${it.getSQLType()} ${it.primary ? "primary key" : "not null"}`,
  );
  await query(`drop table if exists ${airportTable}`);
  await query(`create table ${airportTable} (${columns.join(", ")})`);
  // The dialects' builders have this in common, but no type.
  await (db as PgDatabase<PgQueryResultHKT>)
    .insert(airports as Table as PgTable)
    .values(await readAirports());
  await query(`${analyze} ${airportTable}`);
}

export async function openSqlLayout(setup: SqlTables): Promise<ScreenLayout> {
  const { db, tables, airports, query, analyze } = setup;
  // Each list fits its tables, which the type of any list cannot tell.
  const bind = (list: AnyList, table: Table, relations: object) =>
    drizzleSource(list as never, table, { relations: relations as never });
  const bindFlights = (list: AnyList, part: Part) =>
    bind(list, tables[part], {
      origin: { table: airports, on: [tables[part].origin, airports.code] },
      destination: { table: airports, on: [tables[part].destination, airports.code] },
    });
  const { all, tenth } = tables;
  const referenced = {
    airports: bind(airportScreen, airports, {
      departures: { table: all, on: [airports.code, all.origin] },
    }),
    twins: bind(twinScreen, tenth, { twin: { table: tenth, on: [tenth.id, tenth.id] } }),
  };

  await loadAirports(setup);
  const indexNames: string[] = [];
  async function createIndexes(sources: ReturnType<typeof bind>[]) {
    for (const index of sources.flatMap((source) => suggestIndexes(source))) {
      await query(
        index.sql.replace(/^create index (if not exists )?/, "create index if not exists "),
      );
      indexNames.push(index.name);
    }
    for (const name of [...Object.values(tableNames), airportTable])
      await query(`${analyze} ${name}`);
  }
  await createIndexes([
    bindFlights(flightScreen, "all"),
    bindFlights(flightScreen, "tenth"),
    referenced.airports,
  ]);

  return {
    db,
    bindFlights: (list, part) => bindFlights(list, part) as unknown as AnySource,
    createIndexes: (list) => createIndexes([bindFlights(list, "all")]),
    referenced: {
      airports: referenced.airports as unknown as AnySource,
      twins: referenced.twins as unknown as AnySource,
      async findDelayed(minutes) {
        const found =
          await query(`select distinct origin as code from (select origin from ${tableNames.all}
          where delay >= ${minutes} limit ${Number.MAX_SAFE_INTEGER}) delayed_flights`);
        const rows = await query(`select code, city, state, country from ${airportTable}
          where code in (${codeList(found)}) order by code`);
        return rows.map((row) => ({ ...row })) as Omit<Airport, "name">[];
      },
    },
    byHand: sqlByHand(setup, indexNames),
  };
}

/** The values are the benchmark's own, and hold no quotes. */
function sqlByHand(
  { query, forceIndex, dayNumber }: SqlTables,
  indexNames: readonly string[],
): ByHand<string> {
  const findCodes = async (where: string) =>
    codeList(await query(`select code from ${airportTable} where ${where}`));
  const whereAll = (parts: readonly string[]) =>
    parts.length > 0 ? `where ${parts.join(" and ")}` : "";
  const names = ["code", "name", "city", "state"];
  const airportColumns = ["o", "d"].flatMap((it) =>
    names.map((name) => `${it}.${name} as ${it}_${name}`),
  );
  return {
    takesHints: !!forceIndex,
    equals: (column, value) => `${column} = '${value}'`,
    leaving: async (state) => `origin in (${await findCodes(`state = '${state}'`)})`,
    async touching(text) {
      const codes = await findCodes(`lower(code) like '%${text}%' or lower(city) like '%${text}%'`);
      if (!codes) return undefined;
      const [from, to] = [`origin in (${codes})`, `destination in (${codes})`];
      return { whole: `(${from} or ${to})`, parts: [from, `${to} and not ${from}`] };
    },
    async rows(where, byDate) {
      const hint = (byDate && forceIndex?.(`${tableNames.all}_date_id_idx`)) || "";
      const rows =
        await query(`select f.id, f.date, f.status, f.delay, f.distance, ${airportColumns}
        from (select * from ${tableNames.all} ${hint} ${whereAll(where)} order by date desc, id desc limit ${pageSize}) f
        join ${airportTable} o on o.code = f.origin join ${airportTable} d on d.code = f.destination
        order by f.date desc, f.id desc`);
      return rows.map((row) => {
        const { id, date, status, delay, distance } = row;
        const [origin, destination] = ["o", "d"].map((it) =>
          Object.fromEntries(names.map((name) => [name, row[`${it}_${name}`]])),
        );
        return { id, date: new Date(Number(date)), status, delay, distance, origin, destination };
      });
    },
    async group(columns, where, { hinted, withStats }) {
      const start = `${tableNames.all}_${columns.join("_")}_${withStats ? "d" : "idx"}`;
      const hint = hinted
        ? forceIndex?.(`${indexNames.find((name) => name.startsWith(start))}`)
        : "";
      const stats = (withStats ? flightStats : []).flatMap((name) =>
        ["min", "max", "sum"].map((take) => `${take}(${name}) as ${take}_${name}`),
      );
      const groupBy = columns.length > 0 ? `group by ${columns}` : "";
      const rows = await query(
        `select ${[...columns, "count(*) as count", ...stats]} from ${tableNames.all} ${hint} ${whereAll(where)} ${groupBy}`,
      );
      return rows.map((row) => ({ ...row, count: Number(row.count) }));
    },
    async countByDay() {
      const rows = await query(
        `select ${dayNumber} as day, status, count(*) as count from ${tableNames.all} group by 1, 2`,
      );
      return rows.map(({ day, status, count }) => ({
        day: Number(day),
        status: `${status}`,
        count: Number(count),
      }));
    },
    async findTopOrigins() {
      const rows =
        await query(`select code, name, flights, miles from (select origin, count(*) as flights, sum(distance) as miles
        from ${tableNames.all} group by origin order by miles desc limit 10) top
        join ${airportTable} on code = origin order by miles desc`);
      return rows.map((it) => ({
        value: `${it.code}`,
        label: `${it.name}`,
        count: Number(it.flights),
        sum: Number(it.miles),
      }));
    },
    async nameOrigins(groups) {
      const codes = [...new Set(groups.map(({ origin }) => origin))].map((code) => ({ code }));
      const rows = await query(
        `select code, name from ${airportTable} where code in (${codeList(codes)})`,
      );
      return new Map(rows.map(({ code, name }) => [code, name]));
    },
  };
}

function codeList(rows: readonly Record<string, unknown>[]): string {
  return rows.map(({ code }) => `'${code}'`).join();
}
