// What the URLs and cursors beside this file were made with. Never edit it.
import { decimal, defineList, field, many, one } from "@listwise/core";
import * as z from "zod";
import type { Draft } from "../../world/drafts.js";

const open = { filter: true, sort: true } as const;

export const paged = defineList({
  fields: {
    id: field(z.int(), { ...open, search: true }),
    name: field(z.string().nullable(), { ...open, search: true, facet: true }),
    status: field(z.enum(["active", "blocked", "new"]), { ...open, facet: true }),
    rank: field(z.int().nullable(), { ...open, stats: true }),
    score: field(z.number().nullable(), open),
    price: field(decimal().nullable(), { ...open, stats: true }),
    at: field(z.date().nullable(), open),
    day: field(z.iso.date().nullable(), open),
    token: field(z.uuid().nullable(), open),
    tags: field(z.array(z.string()).nullable(), { filter: true, search: true, facet: true }),
    company: one(
      {
        id: field(z.int(), { filter: true, facet: { label: "name" } }),
        name: field(z.string(), open),
      },
      { nullable: true },
    ),
    facts: one(
      { rank: field(z.int().nullable(), open), at: field(z.date().nullable(), open) },
      { nullable: true },
    ),
    posts: many({ title: field(z.string().nullable(), { filter: true }) }, { hidden: true }),
  },
  key: "id",
});

export const feed = paged.extend({ pagination: "cursor", limit: { default: 2 } });

/** Each field rises with the id, and each row's `facts` are those of the row before it. */
export const rows: Draft[] = [1, 2, 3, 4, 5, 6].map((step) => ({
  name: `São Paulo-St. Louis ${step}`,
  rank: step < 6 ? step : null,
  score: step / 10,
  price: `19.9${step}`,
  at: new Date(`2026-03-0${step}T10:00:00.123Z`),
  day: `2026-03-0${step}`,
  tags: ["red"],
  company: { name: `Company ${step}` },
  parent: step > 1 ? { id: step - 1 } : null,
}));
