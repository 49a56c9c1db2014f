// Checked by `tsc`, through the package's built declarations.
import {
  decimal,
  defineList,
  field,
  type ListInput,
  type ListItem,
  type ListPage,
  listQuery,
  objectId,
  one,
} from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { expectTypeOf } from "vitest";
import * as z from "zod";

const list = defineList({
  fields: {
    id: z.int(),
    email: field(z.email(), { filter: ["eq", "icontains"], sort: true }),
    status: field(z.enum(["active", "blocked"]), { filter: ["eq", "in"] }),
    score: field(z.number().nullable(), { filter: true, sort: { nulls: "first" } }),
    views: field(z.bigint(), { filter: true }),
    price: field(decimal(), { filter: true }),
    createdAt: field(z.date(), { filter: ["gte", "lte"], sort: true }),
    birthday: field(z.iso.date().optional(), { filter: true }),
    token: field(z.uuid(), { filter: true }),
    ownerId: field(objectId(), { filter: true }),
    title: field(z.string(), { sort: true }),
    note: field(z.string(), { filter: false }),
    settings: z.object({ theme: z.string() }),
    company: one({ name: field(z.string(), { filter: true, sort: true }) }, { nullable: true }),
    team: one({ id: z.int() }),
  },
  key: "id",
  defaultSort: ["-createdAt"],
});

expectTypeOf<ListItem<typeof list>>().toEqualTypeOf<{
  id: number;
  email: string;
  status: "active" | "blocked";
  score: number | null;
  views: bigint;
  price: string;
  createdAt: Date;
  birthday: string | null;
  token: string;
  ownerId: string;
  title: string;
  note: string;
  settings: { theme: string };
  company: { name: string } | null;
  team: { id: number };
}>();

type Input = ListInput<typeof list>;
type Sortable = "email" | "score" | "createdAt" | "title" | "company.name";
expectTypeOf<NonNullable<Input["sort"]>[number]>().toEqualTypeOf<Sortable | `-${Sortable}`>();
expectTypeOf(listQuery(memorySource(list)).page([])).resolves.toEqualTypeOf<
  ListPage<typeof list>
>();
expectTypeOf<z.output<typeof list.output>>().toEqualTypeOf<ListPage<typeof list>>();
expectTypeOf(list.parse({})).toExtend<Input>();
expectTypeOf(list.parse({}).filter.status?.in).toEqualTypeOf<
  readonly ("active" | "blocked")[] | undefined
>();

export const accepted: Input["filter"][] = [
  { id: 1, status: "active", title: "a", score: null },
  { score: { gte: 1, isNull: false }, views: { in: [1n, "2"] }, price: { gt: "1.5" } },
  { createdAt: { gte: new Date(), lte: "2026-03-01" }, birthday: { isNull: true } },
  { company: { name: { icontains: "acme" }, isNull: false } },
  { OR: [{ company: null }, { NOT: { team: { id: 1 } } }] },
];

export const refused: Input["filter"][] = [
  // @ts-expect-error: no such field
  { emial: "a" },
  // @ts-expect-error: no such field, inside a group
  { OR: [{ company: { nmae: "a" } }] },
  // @ts-expect-error: the operator is not among the field's
  { email: { startsWith: "a" } },
  // @ts-expect-error: a bare schema allows only eq
  { id: { gt: 1 } },
  // @ts-expect-error: so does a field without a filter option
  { title: { contains: "a" } },
  // @ts-expect-error: a bare value is eq, which the field does not allow
  { createdAt: new Date() },
  // @ts-expect-error: not a member of the enum
  { status: { in: ["deleted"] } },
  // @ts-expect-error: a string for a number
  { score: { gte: "1" } },
  // @ts-expect-error: a number for a decimal
  { price: 1.5 },
  // @ts-expect-error: never null
  { email: null },
  // @ts-expect-error: never null
  { views: { isNull: true } },
  // @ts-expect-error: never null
  { team: { isNull: true } },
  // @ts-expect-error: text operators do not fit a UUID
  { token: { contains: "a" } },
  // @ts-expect-error: nor an ObjectId
  { ownerId: { startsWith: "a" } },
  // @ts-expect-error: nor a day
  { birthday: { startsWith: "2026" } },
  // @ts-expect-error: filter is false
  { note: "a" },
  // @ts-expect-error: not a scalar
  { settings: { theme: "dark" } },
];

// @ts-expect-error: the operator does not fit the type
field(z.number(), { filter: ["icontains"] });
// @ts-expect-error: never null
field(z.number(), { filter: ["isNull"] });
// @ts-expect-error: not a scalar
field(z.object({}), { sort: true });
// @ts-expect-error: no such option
field(z.number(), { filter: true, sotr: true });
// @ts-expect-error: no such field
defineList({ fields: { id: z.int() }, key: "uid" });
// @ts-expect-error: a key is never null
defineList({ fields: { id: z.int().nullable() }, key: "id" });
// @ts-expect-error: not sortable
defineList({ fields: { id: z.int() }, key: "id", defaultSort: ["id"] });
// @ts-expect-error: the input is checked against the source's list
listQuery(memorySource(list), { sort: ["status"] });
