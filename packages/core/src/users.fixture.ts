import * as z from "zod";
import { field } from "./contract/field.js";
import { ListInputError } from "./contract/input-error.js";
import { many, one } from "./contract/relations.js";
import { decimal, objectId } from "./contract/string-formats.js";
import { defineList } from "./list/define-list.js";

export const userList = defineList({
  fields: {
    id: z.int(),
    email: field(z.email(), { filter: ["eq", "in", "gte", "icontains"], sort: true }),
    name: field(z.string().nullable(), { filter: true }),
    status: field(z.enum(["active", "blocked"]), { filter: ["eq", "in"] }),
    score: field(z.number().nullable(), { filter: true, sort: true }),
    age: field(z.int().min(18), { filter: true }),
    size: field(z.int(), { filter: true }),
    views: field(z.bigint(), { filter: true }),
    balance: field(decimal(), { filter: true }),
    admin: field(z.boolean(), { filter: true }),
    createdAt: field(z.date(), { filter: true, sort: true }),
    birthday: field(z.iso.date().optional(), { filter: true }),
    token: field(z.uuid(), { filter: true }),
    ownerId: field(objectId(), { filter: true }),
    note: field(z.string(), { filter: false }),
    nick: z.string().nullable(),
    settings: z.object({ theme: z.string() }),
    company: one({ name: field(z.string(), { filter: true, sort: true }) }, { nullable: true }),
    team: one({ id: z.int() }),
  },
  key: "id",
  defaultSort: ["-createdAt"],
});

const open = { filter: true } as const;

/** What a list of users has no call for: arrays, to-many relations, search, facets and aliases. */
export const postList = defineList({
  fields: {
    id: field(z.int(), { filter: true, sort: true }),
    title: field(z.string(), { filter: true, sort: true, search: true }),
    state: field(z.enum(["draft", "live"]), { filter: true, facet: true }),
    tags: field(z.array(z.string().max(5)).nullable(), { filter: true, facet: true }),
    edits: field(z.array(z.date()), open),
    comments: many({
      text: field(z.string(), { filter: true, sort: true }),
      author: one({ name: field(z.string(), open) }, { nullable: true }),
      votes: many({ up: z.boolean() }),
    }),
  },
  key: "id",
  aliases: { min_id: "id__gte", status: "state__eq", by: "comments.author.name" },
});

/** The issues that `run` throws. It must throw. */
export function issuesOf(run: () => unknown) {
  try {
    run();
  } catch (error) {
    if (error instanceof ListInputError) return error.issues;
    throw error;
  }
  throw new Error("The input was accepted.");
}
