import * as z from "zod";
import { decimal, defineList, field, ListInputError, objectId, one } from "./index.js";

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
