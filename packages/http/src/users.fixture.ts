import { decimal, defineList, field, listQuery, many, one } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { type ListHandlerOptions, listHandler } from "@listwise/http";
import * as z from "zod";

export const userList = defineList({
  fields: {
    id: field(z.int(), { filter: ["eq", "in", "gte"], sort: true }),
    name: field(z.string().describe("The full name").nullable(), {
      filter: true,
      sort: true,
      search: true,
    }),
    status: field(z.enum(["active", "blocked"]), { filter: ["eq", "in"], facet: true }),
    views: field(z.bigint(), { filter: ["gte"] }),
    balance: field(decimal(), { filter: false }),
    size: z.boolean(),
    createdAt: field(z.date().describe("When they signed up."), {
      filter: ["gte", "lte"],
      sort: true,
    }),
    tags: field(z.array(z.string()), { filter: ["hasAny"] }),
    company: one({ name: z.string() }, { nullable: true }),
    posts: many({ stars: field(z.int(), { filter: ["gte"] }) }),
  },
  key: "id",
  limit: { default: 2, max: 10 },
  aliases: { min_id: "id__gte", joined: "createdAt", newest: "-createdAt" },
});

export const users = ["Ada", "Bo, Jr.", null, "Di", "Ed"].map((name, index) => ({
  id: index + 1,
  name,
  status: index === 1 ? ("blocked" as const) : ("active" as const),
  views: 2n ** 60n + BigInt(index),
  balance: "19.90",
  size: true,
  createdAt: new Date(Date.UTC(2026, 2, index + 1, 10, 0, 0, 123)),
  tags: ["a"],
  company: index === 0 ? { name: "Acme" } : null,
  posts: [{ stars: index }],
}));

/** Asks an endpoint over the users for a query string, or for a whole link. */
export function serve(list: object = userList, options?: ListHandlerOptions) {
  const served = list as typeof userList;
  const handler = listHandler(
    served,
    ({ input }) => listQuery(memorySource(served), input).page(users),
    options,
  );
  return (search: string, init?: RequestInit) =>
    handler(new Request(new URL(search, "http://localhost/users"), init));
}
