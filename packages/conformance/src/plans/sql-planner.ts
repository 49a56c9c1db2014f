import type { AnyList } from "@listwise/core";
import { drizzleSource, suggestIndexes } from "@listwise/drizzle";
import { type Column, eq, inArray, type Table } from "drizzle-orm";
import type { PgDatabase, PgQueryResultHKT, PgTable } from "drizzle-orm/pg-core";
import { eventScreen, hallScreen, halls, twinScreen } from "./screen-suite.js";
import { combinedSorts, eventFeed, events, type Planner } from "./suite.js";

interface Setup extends Pick<Planner, "db" | "examined" | "close"> {
  readonly table: Table & { id: Column; org: Column; size: Column };
  readonly hallTable: Table & { id: Column };
  readonly isScoped: boolean;
  /** The types of `at` and `level`. */
  readonly types: readonly [string, string];
  readonly analyze: string;
  run(statement: string): unknown;
}

export async function sqlPlanner({
  table,
  hallTable,
  isScoped,
  types,
  analyze,
  run,
  ...rest
}: Setup): Promise<Planner> {
  await run(`create table events (id integer primary key, org integer not null, at ${types[0]} not null,
    size integer not null, level ${types[1]} not null, score integer, place integer)`);
  const db = rest.db as PgDatabase<PgQueryResultHKT>;
  for (let from = 0; from < events.length; from += 3_000) {
    await db.insert(table as Table as PgTable).values(events.slice(from, from + 3_000));
  }
  const source = drizzleSource(eventFeed as never, table);
  const options = { sorts: combinedSorts as never, scope: isScoped ? [table.org] : [] };
  for (const { sql } of suggestIndexes(source, options)) await run(sql);
  await run(analyze);
  return {
    ...rest,
    bind: (list) => drizzleSource(list as never, table),
    ofOrg: (org) => eq(table.org, org),
    among: (ids) => inArray(table.id, ids),
    async addTwoHalls(list) {
      for (const count of [24_000, 48_000]) {
        await run(
          `insert into events select id + ${count}, org, at, size, level, score, place from events`,
        );
      }
      await run(
        "update events set org = case when id % 10 = 0 then 2 else 100 + id % 5000 end, size = 100 + id % 5000",
      );
      await run("create index events_org_idx on events (org)");
      await run(analyze);
      const byColumn = (column: Column) => ({ table: hallTable, on: [column, hallTable.id] });
      const relations = { hall: byColumn(table.size), home: byColumn(table.org) };
      return drizzleSource(list as never, table, { relations: relations as never });
    },
    async addHalls() {
      await run("create table halls (id integer primary key, name varchar(20) not null)");
      await db.insert(hallTable as Table as PgTable).values(halls);
      const bind = (list: AnyList, own: Table, relations: object) =>
        drizzleSource(list as never, own, { relations: relations as never });
      const sources = {
        events: bind(eventScreen, table, {
          hall: { table: hallTable, on: [table.size, hallTable.id] },
        }),
        twins: bind(twinScreen, table, { twin: { table, on: [table.id, table.id] } }),
        halls: bind(hallScreen, hallTable, { events: { table, on: [hallTable.id, table.size] } }),
      };
      for (const { sql } of suggestIndexes(sources.events)) await run(sql);
      await run(analyze);
      await run(analyze.replace("events", "halls"));
      return sources;
    },
  };
}
