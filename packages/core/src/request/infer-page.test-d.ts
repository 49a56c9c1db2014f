// Checked by `tsc`, through the package's built declarations.
import {
  defineList,
  field,
  type ListInput,
  type ListItem,
  type ListPage,
  listQuery,
  many,
  one,
} from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { expectTypeOf } from "vitest";
import * as z from "zod";

const list = defineList({
  fields: {
    id: field(z.int(), { sort: true }),
    secret: field(z.string(), { hidden: true, search: true }),
    status: field(z.enum(["on", "off"]), { facet: true }),
    tags: field(z.array(z.enum(["a", "b"])).nullable(), { filter: true, facet: true }),
    company: one({ size: field(z.int(), { facet: true }) }, { nullable: true }),
    owner: one({ id: z.int() }, { hidden: true }),
    posts: many({
      title: field(z.string().nullable(), { filter: true, sort: true, facet: true }),
      draft: field(z.boolean(), { hidden: true }),
    }),
    logins: many({ at: z.date() }, { hidden: true }),
  },
  key: "id",
});

expectTypeOf<ListItem<typeof list>>().toEqualTypeOf<{
  id: number;
  status: "on" | "off";
  tags: ("a" | "b")[] | null;
  company: { size: number } | null;
  posts: { title: string | null }[];
}>();

expectTypeOf<NonNullable<ListPage<typeof list>["facets"]>>().toEqualTypeOf<{
  status?: { value: "on" | "off"; count: number }[];
  tags?: { value: "a" | "b"; count: number }[];
  "company.size"?: { value: number | null; count: number }[];
  "posts.title"?: { value: string; count: number }[];
}>();

export const accepted: ListInput<typeof list>[] = [
  { search: "a", facets: ["status", "posts.title"], filter: { secret: "a", owner: { id: 1 } } },
  { filter: { tags: { hasAll: ["a"], isEmpty: false, isNull: false } } },
  { filter: { posts: { some: { OR: [{ draft: true }] }, none: {} }, logins: { every: {} } } },
];

export const refused: ListInput<typeof list>[] = [
  // @ts-expect-error: not a facet
  { facets: ["id"] },
  // @ts-expect-error: through many
  { sort: ["posts.title"] },
  // @ts-expect-error: a many needs some, every or none
  { filter: { posts: { title: "a" } } },
  // @ts-expect-error: no such field
  { filter: { posts: { some: { titel: "a" } } } },
  // @ts-expect-error: not an element
  { filter: { tags: { hasAny: ["c"] } } },
  // @ts-expect-error: an array has no eq
  { filter: { tags: { eq: ["a"] } } },
  // @ts-expect-error: an offset list
  { cursor: "a" },
];

const plain = defineList({ fields: { id: z.int() }, key: "id" });
const feed = plain.extend({ pagination: "cursor" });
const keysOf = <TPage>(page: TPage) => expectTypeOf<keyof typeof page>();
const pageOf = <TPage>(some: { output: z.ZodType<TPage> }) => some.output.parse(undefined);

type Place = "items" | "page" | "limit" | "offset" | "hasNext" | "hasPrevious";
type Cursors = "items" | "nextCursor" | "prevCursor";
keysOf(pageOf(plain)).toEqualTypeOf<Place | "total" | "pages">();
keysOf(pageOf(plain.extend({ total: false }))).toEqualTypeOf<Place>();
keysOf(pageOf(plain.extend({ total: { upTo: 9 } }))).toEqualTypeOf<
  Place | "total" | "pages" | "totalCapped"
>();
keysOf(pageOf(feed)).toEqualTypeOf<Cursors>();
keysOf(pageOf(feed.extend({ total: true }))).toEqualTypeOf<Cursors | "total">();
keysOf(
  pageOf(
    defineList({ fields: { id: z.int() }, key: "id", pagination: "cursor", total: { upTo: 9 } }),
  ),
).toEqualTypeOf<Cursors | "total" | "totalCapped">();

const extended = feed.extend({
  fields: { id: z.string(), at: field(z.date(), { sort: true }) },
  defaultSort: ["-at"],
});
expectTypeOf<ListItem<typeof extended>>().toEqualTypeOf<{ id: string; at: Date }>();
expectTypeOf(feed.parse({})).toExtend<ListInput<typeof feed>>();

const mapped = listQuery(memorySource(feed), { cursor: null, direction: "forward" }).map(
  ({ id }) => `${id}`,
);
expectTypeOf((await mapped.page([])).items).toEqualTypeOf<string[]>();
expectTypeOf(await mapped.first([])).toEqualTypeOf<string | null>();
for await (const item of mapped.iterate([])) expectTypeOf(item).toEqualTypeOf<string>();

// @ts-expect-error: a cursor list
listQuery(memorySource(feed), { page: 2 });
// @ts-expect-error: nothing is searchable
listQuery(memorySource(plain), { search: "a" });
// @ts-expect-error: not sortable
plain.extend({ defaultSort: ["id"] });
// @ts-expect-error: no such option
plain.extend({ totals: false });
// @ts-expect-error: neither text nor an id
field(z.boolean(), { search: true });
// @ts-expect-error: an array, and not of text
field(z.array(z.uuid()), { search: true });
// @ts-expect-error: no such way to search
field(z.string(), { search: "fuzzy" });
const byCode = defineList({
  fields: { id: z.int(), code: field(z.string(), { search: "exact" }) },
  key: "id",
});
listQuery(memorySource(byCode), { search: "a" });
// @ts-expect-error: a row has no such field
memorySource(byCode, { search: (text) => (row: { name: string }) => row.name === text });
// @ts-expect-error: a timestamp
field(z.date(), { facet: true });
// @ts-expect-error: not a scalar
field(z.array(z.int()), { sort: true });
// @ts-expect-error: a key is a scalar
defineList({ fields: { id: z.array(z.int()) }, key: "id" });
