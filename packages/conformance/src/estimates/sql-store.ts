import { drizzleSource } from "@listwise/drizzle";
import { type Column, eq, ne, type Table } from "drizzle-orm";
import type { Keyed } from "./events.js";
import type { EventStore } from "./suite.js";

interface SqlSetup extends Pick<EventStore, "db" | "close"> {
  readonly table: Table & Record<"n" | "org", Column>;
  /** The table's name in SQL, once it exists. */
  readonly name: string;
  writeDate(date: Date): string;
  run(statement: string): unknown;
}

export async function fillSqlStore(
  rows: readonly Keyed[],
  { table, name, writeDate, run, ...rest }: SqlSetup,
): Promise<EventStore> {
  for (let at = 0; at < rows.length; at += 20_000) {
    const values = rows
      .slice(at, at + 20_000)
      .map(
        (it) =>
          `('${it.id}', ${it.n}, ${it.org}, '${it.level}', ${it.batch}, ${it.visitor}, ${writeDate(it.at)})`,
      );
    await run(`insert into ${name} values ${values}`);
  }
  return {
    ...rest,
    bind: (list) => drizzleSource(list as never, table),
    ofOrg: (org) => (org < 0 ? ne(table.org, -org) : eq(table.org, org)),
  };
}

export function listColumns(id: string, at: string): string {
  return `id ${id}, n integer not null, org integer not null, level varchar(8) not null, batch integer not null, visitor integer not null, at ${at} not null`;
}

export const hasUuids = (rows: readonly Keyed[]): boolean => typeof rows[0]?.id === "string";
