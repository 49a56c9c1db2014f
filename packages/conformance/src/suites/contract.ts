import {
  decimal,
  defineList,
  field,
  type ListInput,
  type ListItem,
  objectId,
  one,
} from "@listwise/core";
import * as z from "zod";

const open = { filter: true, sort: true } as const;

/** One field of each type, and each kind of to-one relation. */
export const thingList = defineList({
  fields: {
    id: field(z.int(), open),
    name: field(z.string().nullable(), open),
    status: field(z.enum(["active", "blocked", "new"]), open),
    rank: field(z.int().nullable(), { filter: true, sort: { nulls: "first" } }),
    score: field(z.number().nullable(), open),
    big: field(z.bigint().nullable(), open),
    price: field(decimal().nullable(), open),
    done: field(z.boolean().nullable(), open),
    at: field(z.date().nullable(), open),
    day: field(z.iso.date().nullable(), open),
    token: field(z.uuid().nullable(), open),
    ref: field(objectId().nullable(), open),
    extra: z.object({ tags: z.array(z.string()) }).nullable(),
    company: one(
      {
        name: field(z.string(), open),
        country: one({ name: field(z.string().nullable(), open) }, { nullable: true }),
      },
      { nullable: true },
    ),
    parent: one({ id: field(z.int(), open) }, { nullable: true }),
  },
  key: "id",
  limit: { default: 300, max: 300 },
});

export type ThingInput = ListInput<typeof thingList>;
export type ThingFilter = NonNullable<ThingInput["filter"]>;
export type Thing = ListItem<typeof thingList>;

/** A stored row. The contract does not name `org`, so no client may see it or filter by it. */
export type StoredThing = Thing & { org: number };

/** Numbers the rows from 1, and leaves null whatever they do not give. */
export function things(...rows: Partial<StoredThing>[]): StoredThing[] {
  return rows.map((row, index) => ({
    id: index + 1,
    name: null,
    status: "active",
    rank: null,
    score: null,
    big: null,
    price: null,
    done: null,
    at: null,
    day: null,
    token: null,
    ref: null,
    extra: null,
    company: null,
    parent: null,
    org: 1,
    ...row,
  }));
}
