import { drizzleSource } from "@listwise/drizzle";
import { gt } from "drizzle-orm";
import { expectTypeOf } from "vitest";
import type { BindingProblems } from "./problems.js";
import { relations as schema } from "./schema-1.fixture.js";
import { listOf, type lists } from "./schema-lists.fixture.js";
import { posts, users } from "./shop.fixture.js";

type Problems<TName extends keyof typeof lists> = BindingProblems<
  (typeof lists)[TName],
  typeof users,
  object,
  typeof schema
>;

drizzleSource(listOf("right"), users, { schema });
drizzleSource(listOf("right"), users, {
  schema,
  relations: { written: { where: gt(posts.id, 1) } },
});
// @ts-expect-error: without the schema, a relation needs a table
drizzleSource(listOf("right"), users, { relations: { written: { where: gt(posts.id, 1) } } });
// @ts-expect-error: not declared
drizzleSource(listOf("misspelt"), users, { schema });

expectTypeOf<
  Problems<"misspelt">
>().toEqualTypeOf<"The schema has no relation 'adress'. Declare it there, or give it a table in 'relations'.">();
expectTypeOf<Problems<"mistyped">>().toEqualTypeOf<
  | "The field 'address.city.country.name' and its column have different types."
  | "The field 'written.title' and its column have different types."
>();
