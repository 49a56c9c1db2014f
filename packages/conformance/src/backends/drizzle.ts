import type { Fields } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import {
  type Column,
  type ColumnBuilderBase,
  eq,
  getTableColumns,
  inArray,
  isNotNull,
  isNull,
  type SQL,
  sql,
  type Table,
} from "drizzle-orm";
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";
import {
  type ColumnSpec,
  mapValues,
  type RelationSpec,
  schema,
  type TableName,
  tableNames,
} from "../world/schema.js";
import type { Entry } from "../world/world.js";
import {
  type Harness,
  neededBy,
  type RelationScopes,
  relationsIn,
  splitScopes,
} from "./harness.js";

/** One way to store the schema in SQL. Its database must have `casing: "snake_case"`. */
export interface SqlLayout {
  readonly db: object;
  table(name: string, columns: never): Table;
  column(spec: ColumnSpec): ColumnBuilderBase;
  /** The value that Drizzle takes for the column, where that is not the field's own. */
  encode(value: NonNullable<unknown>, spec: ColumnSpec): unknown;
  /** The column's type in `create table`, where that is not Drizzle's. */
  declare?(column: Column): string;
  /** SQL for what the column can hold besides null, though it does not fit the contract. */
  misfits(spec: ColumnSpec): readonly string[];
  run(statement: SQL): unknown;
  /** Where one statement for all rows will not do. */
  insert?(table: Table, rows: Record<string, unknown>[]): unknown;
  close(): Promise<void>;
}

/** What the column builders of all dialects can do. */
interface Builder {
  notNull(): unknown;
  primaryKey(): unknown;
  references(column: () => Column): unknown;
}

/** JSON has no bigint, and Drizzle does not write one. */
export function jsonSafe(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(jsonSafe);
  return typeof value === "bigint" ? String(value) : value;
}

/** A thing as JSON, as deep as a random contract goes. With an odd id, it leaves its nulls out. */
function toFacts(thing: unknown, depth = 3): object | null {
  if (!thing || depth === 0) return null;
  const row = thing as Entry;
  const entries = Object.entries({ ...row, facts: toFacts(row.facts, depth - 1) })
    .filter(([, value]) => value !== null || Number(row.id) % 2 === 0)
    .map(([name, value]) => [name, jsonSafe(value)]);
  return Object.fromEntries(entries);
}

export async function drizzleHarness(layout: SqlLayout): Promise<Harness> {
  // The dialects' builders have these methods in common, but no type.
  const db = layout.db as PgDatabase<PgQueryResultHKT>;
  const columnOf = (table: TableName, name: string) =>
    getTableColumns(tables[table])[name] as Column;
  const tables: Record<TableName, Table> = mapValues(schema, ({ columns }, table) => {
    const builders = mapValues(columns, (spec, name) => {
      const builder = layout.column(spec) as unknown as Builder;
      const { notNull, references } = spec;
      if (notNull) builder.notNull();
      if (name === "id") builder.primaryKey();
      if (references) builder.references(() => columnOf(references, "id"));
      return builder;
    });
    const json = table === "things" && { facts: layout.column({ type: "other" }) };
    return layout.table(table.toLowerCase(), { ...builders, ...json } as never);
  });

  for (const table of Object.values(tables)) {
    const columns = Object.values(getTableColumns(table)).map((column) => {
      const name = sql.identifier(column.name.replace(/[A-Z]/g, "_$&").toLowerCase());
      const type = layout.declare?.(column) ?? column.getSQLType();
      return sql`${name} ${sql.raw(column.primary ? `${type} primary key` : type)}`;
    });
    await layout.run(sql`create table ${table} ${columns}`);
  }

  const insert = async (table: TableName, rows: readonly Entry[]) => {
    const encode = (row: Entry) =>
      mapValues(schema[table].columns, (spec, name) => {
        const value = row[name] ?? null;
        return value === null ? null : layout.encode(value, spec);
      });
    if (rows.length === 0) return;
    const values = rows.map((row) => ({
      ...encode(row),
      ...(table === "things" && { facts: toFacts(row.facts) }),
    }));
    await (layout.insert?.(tables[table], values) ??
      db.insert(tables[table] as never).values(values as never));
  };

  const bindingOf = (fields: Fields, table: TableName, scopes: RelationScopes): object => ({
    columns: neededBy(fields, {
      twice: sql`${columnOf(table, "rank")} * 2`,
      // Both tables have an `id`, which Drizzle is apt to leave unqualified.
      postCount: sql`select count(*) from ${tables.posts} where ${columnOf("posts", "thingId")} = ${columnOf(table, "id")}`,
    }),
    relations: Object.fromEntries(
      relationsIn(fields, table).flatMap(({ name, spec, fields }) => {
        // The JSON column is found by its name.
        if (spec.embedded === "json") return [];
        const { own, inner } = splitScopes(scopes, name);
        const join = !spec.embedded && joinOf(spec, table);
        return [[name, { ...join, ...own, ...bindingOf(fields, spec.to, inner) }]];
      }),
    ),
  });

  // Two foreign keys lead from things to companies. Every other join is inferred.
  const joinOf = ({ to, on, through }: RelationSpec, from: TableName) => ({
    table: tables[to],
    ...(through && { through: tables.thingLabels }),
    ...([from, to].sort().join() === "companies,things" && {
      on: [columnOf(from, on[0]), columnOf(to, on[1])],
    }),
  });

  const [org, rank] = [columnOf("things", "org"), columnOf("things", "rank")];
  return {
    db,
    async load(world) {
      for (const table of tableNames) {
        await db.delete(tables[table] as never);
        await insert(table, world[table].toReversed());
      }
    },
    async write(added, deletedIds) {
      await insert("things", added);
      await db
        .delete(tables.things as never)
        .where(inArray(columnOf("things", "id"), [...deletedIds]));
    },
    misfits: (spec) => [...layout.misfits(spec), ...(spec.notNull ? ["null"] : [])],
    async spoil({ id }, column, misfit) {
      const changes = { [column]: sql.raw(`${misfit}`) };
      await db
        .update(tables.things as never)
        .set(changes as never)
        .where(eq(columnOf("things", "id"), id));
    },
    bind: (list, _, scopes = {}) =>
      drizzleSource(list as never, tables.things, {
        ...bindingOf(list["~fields"], "things", scopes),
        filters: neededBy(list["~fields"], {
          ranked: (value: unknown) => (value ? isNotNull(rank) : isNull(rank)),
        }) as never,
      }),
    bindsScopes: true,
    except: (table, ids) =>
      sql`${columnOf(table, "id")} not in ${[0, ...ids]} or ${columnOf(table, "id")} < 0`,
    scope: ([a, b]) => sql`${org} = ${a} or ${org} = ${b}`,
    close: layout.close,
  };
}
