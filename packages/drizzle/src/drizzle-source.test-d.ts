import { defineList, type Fields, type List, listQuery, one } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { expectTypeOf } from "vitest";
import * as z from "zod";
import type { BindingProblems } from "./binding-problems.js";

const teams = pgTable("teams", { id: integer().primaryKey(), title: text().notNull() });
const users = pgTable("users", {
  id: integer().primaryKey(),
  role: text().notNull(),
  nick: text(),
});

declare const db: NodePgDatabase<{ users: typeof users }>;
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

expectTypeOf<
  BindingProblems<(typeof list)["~fields"], typeof users, { relations: { team: typeof teams } }>
>().toEqualTypeOf<"The field 'team.name' has no column of that name. Give it one in 'columns'.">();
