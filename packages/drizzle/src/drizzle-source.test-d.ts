import { defineList, type Fields, field, type List, listQuery, many, one } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { eq, sql } from "drizzle-orm";
import type { LibSQLDatabase } from "drizzle-orm/libsql";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import { integer, jsonb, pgTable, pgView, text, timestamp } from "drizzle-orm/pg-core";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import type { BindingProblems } from "./binding/problems.js";

const teams = pgTable("teams", { id: integer().primaryKey(), title: text().notNull() });
const users = pgTable("users", {
  id: integer().primaryKey(),
  role: text().notNull(),
  nick: text(),
  seen: timestamp({ mode: "string" }).notNull(),
});

declare const db: NodePgDatabase;
declare function listOf<TFields extends Fields>(fields: TFields): List<TFields>;

const list = defineList({
  fields: { id: z.int(), role: z.enum(["admin"]), team: one({ name: z.string() }) },
  key: "id",
});
const source = drizzleSource(list, users, {
  relations: { team: { table: teams, columns: { name: teams.title } } },
});
expectTypeOf((await listQuery(source).page(db)).items).toEqualTypeOf<
  { id: number; role: "admin"; team: { name: string } }[]
>();

// @ts-expect-error: a scope is Drizzle SQL
listQuery(source).where({ id: 1 });
// @ts-expect-error: not a database
listQuery(source).page([]);
// @ts-expect-error: a database of another dialect
listQuery(source).page({} as LibSQLDatabase);
// @ts-expect-error: no such column
drizzleSource(listOf({ email: z.string() }), users);
// @ts-expect-error: a nullable column under a non-null field
drizzleSource(listOf({ nick: z.string() }), users);
// @ts-expect-error: another type
drizzleSource(listOf({ id: z.string() }), users);
// @ts-expect-error: no such field
drizzleSource(listOf({ id: z.int() }), users, { columns: { uid: users.id } });
// @ts-expect-error: the relation has no table
drizzleSource(list, users);
// @ts-expect-error: the related table has no such column
drizzleSource(list, users, { relations: { team: teams } });

// @ts-expect-error: nor in a many
drizzleSource(listOf({ teams: many({ name: z.string() }) }), users, { relations: { teams } });

// A column's mode does not matter, and neither an expression nor a custom filter needs a column.
drizzleSource(listOf({ seen: z.date(), id: z.bigint() }), users);
drizzleSource(listOf({ loud: z.string() }), users, {
  columns: { loud: sql`upper(${users.role})` },
});
const withCustom = listOf({
  id: z.int(),
  near: field(z.int(), { filter: ["in", "gte"], hidden: true }),
});
drizzleSource(withCustom, users, {
  filters: {
    near(value, operator) {
      expectTypeOf(value).toEqualTypeOf<number>();
      expectTypeOf(operator).toEqualTypeOf<"eq" | "gte">();
      return eq(users.id, value);
    },
  },
});
// @ts-expect-error: the field has neither a column nor a filter
drizzleSource(withCustom, users);
// @ts-expect-error: not hidden
drizzleSource(listOf({ id: z.int() }), users, { filters: { id: () => undefined } });

expectTypeOf<
  BindingProblems<(typeof list)["~fields"], typeof users, { relations: { team: typeof teams } }>
>().toEqualTypeOf<"The field 'team.name' has no column of that name. Give it one in 'columns'.">();

// A view or a subquery is trusted on nulls, but not on types.
const pulled = pgView("pulled", { id: integer(), nick: text() }).existing();
drizzleSource(listOf({ id: z.int(), nick: z.string() }), pulled);
drizzleSource(listOf({ nick: z.string() }), db.select().from(users).as("some"));
// @ts-expect-error: not a number
drizzleSource(listOf({ nick: z.int() }), pulled);

const cats = pgTable("cats", { id: integer().primaryKey(), prefs: jsonb(), height: integer() });
const prefs = one({ theme: z.string() });
const tall = { columns: { tall: cats.height } };
drizzleSource(listOf({ prefs }), cats);
drizzleSource(listOf({ other: prefs }), cats, { relations: { other: cats.prefs } });
drizzleSource(listOf({ size: one({ tall: z.int() }, { nullable: true }) }), cats, {
  relations: { size: tall },
});
// @ts-expect-error: neither a column nor a table
drizzleSource(listOf({ other: prefs }), cats);
// @ts-expect-error: a column of its name that holds no JSON
drizzleSource(listOf({ height: prefs }), cats);
// @ts-expect-error: a many needs a table
drizzleSource(listOf({ prefs: many({ theme: z.string() }) }), cats);
// @ts-expect-error: a nullable column in a group that is always there
drizzleSource(listOf({ size: one({ tall: z.int() }) }), cats, { relations: { size: tall } });
// @ts-expect-error: another type in a group
drizzleSource(listOf({ size: one({ tall: z.string().nullable() }) }), cats, {
  relations: { size: tall },
});
