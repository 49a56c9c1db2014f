import { expectTypeOf } from "vitest";
import * as z from "zod";
import { defineList } from "../list/define-list.js";
import { memorySource } from "../memory/memory-source.js";
import { listQuery } from "../run/list-query.js";
import { field } from "./field.js";
import { many, one } from "./relations.js";

const list = defineList({
  fields: {
    id: z.int(),
    nick: z.string().optional(),
    secret: field(z.string(), { hidden: true }),
    tags: z.array(z.string()),
    settings: z.object({ theme: z.string() }),
    company: one({ name: z.string(), size: z.int() }, { nullable: true }),
    posts: many({ title: z.string(), at: z.date(), editor: one({ name: z.string() }) }),
  },
  key: "id",
});
const query = listQuery(memorySource(list));

export async function selects() {
  expectTypeOf(await query.select("id", "tags").all([])).toEqualTypeOf<
    { id: number; tags: string[] }[]
  >();
  const nested = query.where(() => true).select("company.name", "posts.editor", "posts.at");
  expectTypeOf((await nested.page([])).items).toEqualTypeOf<
    { company: { name: string } | null; posts: { at: Date; editor: { name: string } }[] }[]
  >();
  expectTypeOf(await query.select("company", "company.name").first([])).toEqualTypeOf<{
    company: { name: string; size: number } | null;
  } | null>();
  const mapped = query.select("id").map(({ id }) => `${id}`);
  expectTypeOf(await mapped.where(() => true).all([])).toEqualTypeOf<string[]>();

  // @ts-expect-error: hidden
  query.select("secret");
  // @ts-expect-error: a JSON value is read whole
  query.select("settings.theme");
  // @ts-expect-error: nothing to select
  query.select();
  // @ts-expect-error: the item is no longer the list's
  query.map(({ id }) => id).select("id");
  // @ts-expect-error: not selected
  query.select("id").map(({ nick }) => nick);
}

export async function plucks() {
  expectTypeOf(await query.pluck("nick").all([])).toEqualTypeOf<(string | null)[]>();
  expectTypeOf(await query.pluck("tags").all([])).toEqualTypeOf<string[][]>();
  expectTypeOf(await query.pluck("company.size").all([])).toEqualTypeOf<(number | null)[]>();
  expectTypeOf(await query.pluck("posts.editor.name").all([])).toEqualTypeOf<string[][]>();
  // @ts-expect-error: no such field
  query.pluck("company.nmae");
}

export async function projects() {
  const card = z.object({
    id: z.number().transform(String),
    nick: z.string().optional(),
    company: z.object({ name: z.string() }).nullable(),
    posts: z.array(z.object({ editor: z.object({ name: z.string() }) })),
  });
  expectTypeOf(await query.project(card).all([])).toEqualTypeOf<z.output<typeof card>[]>();
  const label = z.looseObject({ id: z.int(), posts: z.unknown() }).transform(({ id }) => `#${id}`);
  expectTypeOf(await query.project(label).all([])).toEqualTypeOf<string[]>();

  // @ts-expect-error: hidden
  query.project(z.object({ secret: z.string() }));
  // @ts-expect-error: no such field, optional or not
  query.project(z.object({ id: z.int(), nmae: z.string().optional() }));
  // @ts-expect-error: no such field in the relation
  query.project(z.object({ posts: z.array(z.object({ body: z.string() })) }));
  // @ts-expect-error: another type
  query.project(z.object({ id: z.string() }));
  // @ts-expect-error: the company may be absent
  query.project(z.object({ company: z.object({ name: z.string() }) }));
  // @ts-expect-error: there are many posts
  query.project(z.object({ posts: z.object({ title: z.string() }) }));
  // @ts-expect-error: not an object
  query.project(z.string());
}
