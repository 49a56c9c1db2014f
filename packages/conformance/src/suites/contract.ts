import { decimal, defineList, field, type ListInput, many, objectId, one } from "@listwise/core";
import * as z from "zod";
import { statuses } from "../world/schema.js";

const open = { filter: true, sort: true } as const;
const counted = { ...open, facet: true } as const;

/** One field of each type, and each kind of to-one relation. */
export const thingList = defineList({
  fields: {
    id: field(z.int(), open),
    name: field(z.string().nullable(), { ...counted, search: true }),
    status: field(z.enum(statuses), counted),
    rank: field(z.int().nullable(), { filter: true, sort: { nulls: "first" } }),
    score: field(z.number().nullable(), open),
    big: field(z.bigint().nullable(), open),
    price: field(decimal().nullable(), counted),
    done: field(z.boolean().nullable(), counted),
    at: field(z.date().nullable(), open),
    day: field(z.iso.date().nullable(), open),
    token: field(z.uuid().nullable(), open),
    ref: field(objectId().nullable(), open),
    extra: z.object({ tags: z.array(z.string()) }).nullable(),
    tags: field(z.array(z.string()).nullable(), { filter: true, facet: true }),
    ranks: field(z.array(z.int().nullable()).nullable(), { filter: true }),
    company: one(
      {
        name: field(z.string(), { ...counted, search: true }),
        country: one({ name: field(z.string().nullable(), open) }, { nullable: true }),
      },
      { nullable: true },
    ),
    parent: one({ id: field(z.int(), open) }, { nullable: true }),
  },
  key: "id",
  limit: { default: 300, max: 300 },
});

export const thingFeed = thingList.extend({ pagination: "cursor" });

const companyName = one({ name: field(z.string(), open) }, { nullable: true });

/** Each kind of to-many relation, and what is hidden or computed. */
export const familyList = defineList({
  fields: {
    id: field(z.int(), open),
    name: field(z.string().nullable(), { hidden: true, search: true, sort: true }),
    twice: field(z.int().nullable(), open),
    postCount: field(z.int(), counted),
    ranked: field(z.boolean(), { filter: true, hidden: true }),
    company: one(
      {
        name: field(z.string(), open),
        twice: field(z.int().nullable(), open),
        things: many({ id: z.int() }, { hidden: true }),
      },
      { nullable: true },
    ),
    maker: companyName,
    posts: many({
      title: field(z.string().nullable(), { filter: true, search: true }),
      rank: field(z.int().nullable(), { filter: true, hidden: true }),
      editor: companyName,
    }),
    labels: many({ text: field(z.string(), { filter: true, facet: true }) }),
    children: many({
      id: field(z.int(), { filter: true }),
      posts: many({ title: field(z.string().nullable(), { filter: true }) }),
    }),
  },
  key: "id",
});

export type ThingInput = ListInput<typeof thingList>;
export type ThingFilter = NonNullable<ThingInput["filter"]>;
