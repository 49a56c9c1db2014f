import { defineList, field, many, one } from "@listwise/core";
import * as z from "zod";

export const noteFeed = defineList({
  fields: {
    id: z.int(),
    score: field(z.int().nullable(), { filter: true, sort: true }),
    topic: field(z.string(), { filter: true, facet: true }),
  },
  key: "id",
  defaultSort: ["-score"],
  pagination: "cursor",
  total: true,
  limit: { default: 7 },
});

/** `first` is the note whose id is this one's score, and `peers` have the same score. */
export const linkedFeed = noteFeed.extend({
  fields: {
    first: one({ id: z.int() }, { nullable: true }),
    peers: many({ id: field(z.int(), { filter: true, facet: true }) }),
  },
});

export const notes = Array.from({ length: 90 }, (_, index) => ({
  id: index + 1,
  org: index % 3,
  score: index % 4 === 0 ? null : index % 5,
  topic: index % 2 === 0 ? "even" : "odd",
}));

/** In the default order. */
export function idsWhere(test: (note: (typeof notes)[number]) => boolean = () => true): number[] {
  return notes
    .filter(test)
    .sort((a, b) => (b.score ?? -1) - (a.score ?? -1) || b.id - a.id)
    .map(({ id }) => id);
}

export const createNotes =
  "create table notes (id integer primary key, org integer, score integer, topic varchar(9))";
