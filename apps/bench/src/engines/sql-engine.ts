import { type AnyList, listQuery, type Source } from "@listwise/core";
import { type DrizzleTypes, drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { and, asc, type Column, desc, eq, gte, inArray, sql } from "drizzle-orm";
import type { PgDatabase, PgQueryResultHKT, PgTable } from "drizzle-orm/pg-core";
import { openSqlCustomers } from "../aggregates/sql-store.js";
import { combinedSorts, type Flight, flightPages } from "../contract.js";
import { openSqlLog } from "../estimates/sql-log.js";
import { openSqlLayout, type SqlTables } from "../screens/sql-layout.js";
import { type Part, tableNames } from "../tables.js";
import type { EngineName } from "./engine.js";
import { type Engine, type HandWritten, pageSize } from "./engine.js";

interface SqlSetup extends SqlTables {
  readonly name: Exclude<EngineName, "MongoDB">;
  /** The types of the columns that differ between dialects. */
  readonly types: Record<"date" | "code" | "status", string>;
  readonly bareDriver: HandWritten;
}

type Shared = Pick<
  Engine,
  | "count"
  | "reset"
  | "index"
  | "bind"
  | "handWritten"
  | "skipByHand"
  | "openScreens"
  | "openCustomers"
  | "openLog"
  | "name"
>;

/** What the three SQL engines have in common. */
export function sqlEngine(setup: SqlSetup): Shared {
  const { query: run, types, analyze, bareDriver } = setup;
  // The dialects' builders and tables have all this in common, but no type.
  const db = setup.db as PgDatabase<PgQueryResultHKT>;
  const tables = setup.tables as Record<Part, PgTable & Record<keyof Flight, Column>>;
  // Every list here fits these tables, which the type of any list cannot tell.
  const sourceOf = <TList extends AnyList>(list: TList, part: Part) =>
    drizzleSource(list as never, tables[part]) as unknown as Source<TList, DrizzleTypes>;
  const flights = tables.all;
  const byHand = (origin: unknown, delay: unknown) =>
    db
      .select()
      .from(flights)
      .where(and(eq(flights.origin, origin), gte(flights.delay, delay)))
      .orderBy(desc(flights.date), desc(flights.id))
      .limit(pageSize + 1);
  // Without a name, like Listwise's own.
  const prepared = byHand(sql.placeholder("origin"), sql.placeholder("delay")).prepare(
    undefined as never,
  );
  return {
    name: setup.name,
    openCustomers: (count) => openSqlCustomers(setup.name, setup, count),
    openLog: (rows) => openSqlLog(setup.name, setup, rows),
    openScreens: async () => [await openSqlLayout(setup)],
    count: (part) =>
      run(`select count(*) as n from ${tableNames[part]}`).then(
        ([row]) => Number(row?.n),
        () => 0,
      ),
    async reset(part) {
      await run(`drop table if exists ${tableNames[part]}`);
      await run(`create table ${tableNames[part]} (
        id integer primary key, date ${types.date} not null, delay integer not null,
        distance integer not null, origin ${types.code} not null, destination ${types.code} not null,
        late_by integer, status ${types.status} not null)`);
    },
    async index(part) {
      const source = sourceOf(flightPages, part);
      for (const index of suggestIndexes(source, { sorts: combinedSorts })) await run(index.sql);
      await run(`${analyze} ${tableNames[part]}`);
    },
    bind(list, { part = "all" } = {}) {
      const source = sourceOf(list, part);
      return {
        page: (input) => listQuery(source, input).page(db),
        pageAmong: (ids, input) =>
          listQuery(source, input).where(inArray(tables[part].id, ids)).page(db),
        iterate: (input) => listQuery(source, input).iterate(db),
      };
    },
    skipByHand: async (offset) =>
      db
        .select()
        .from(flights)
        .orderBy(asc(flights.distance), asc(flights.id))
        .limit(pageSize)
        .offset(offset),
    handWritten: [
      { name: "hand-written Drizzle", target: 1, read: async (...values) => byHand(...values) },
      { name: "the bare driver", read: bareDriver },
      {
        name: "Drizzle with placeholders",
        read: (origin, delay) => prepared.execute({ origin, delay }),
      },
    ],
  };
}

/** The filtered page as fixed text, with a driver's own marks for the two parameters. */
export function fixedSql(origin: string, delay: string): string {
  return `select id, date, delay, distance, origin, destination, late_by as "lateBy", status
    from ${tableNames.all} where origin = ${origin} and delay >= ${delay}
    order by date desc, id desc limit ${pageSize + 1}`;
}
