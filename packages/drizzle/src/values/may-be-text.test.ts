import { count, sql } from "drizzle-orm";
import { integer, jsonb, pgTable, QueryBuilder, text, timestamp } from "drizzle-orm/pg-core";
import { expect, it } from "vitest";
import { mayBeText } from "./may-be-text.js";

const t = pgTable("t", { size: integer(), at: timestamp(), code: text(), meta: jsonb() });
const counting = new QueryBuilder().select({ all: count() }).from(t);

it.each([
  sql`${t.size} * ${2} + 0.5`,
  sql`coalesce(${t.at}, ${t.at})`,
  sql`(${t.meta}->>'size')::int`,
  sql`cast(${t.code} as decimal(9, 2))`,
  sql`length(${t.code})`,
  sql`case when ${t.code} = 'a' then 1 else 2 end`,
  sql`select count(*) from ${t} where ${t.code} = 'a'`,
  sql`${counting}`,
])("knows that expression %# gives no text", (expression) => {
  expect(mayBeText(expression, "number")).toBe(false);
});

it.each([
  sql`${t.meta}->>'size'`,
  sql`${t.code}`,
  sql`code`,
  sql`${t.size} || ${t.size}`,
  sql`concat(${t.size})`,
  sql`length(${t.code})::text`,
  sql`left(${t.code}, 2::int)`,
  sql`coalesce(${t.code}, cast(0 as integer))`,
  sql`case when ${t.size} > 1 then ${"10"} else '9' end`,
])("allows that expression %# may give text", (expression) => {
  expect(mayBeText(expression, "number")).toBe(true);
});

it("takes a comparison for a boolean, but not a word in a key", () => {
  expect(mayBeText(sql`${t.code} = 'a'`, "boolean")).toBe(false);
  expect(mayBeText(sql`${t.meta}->>'in stock'`, "boolean")).toBe(true);
});
