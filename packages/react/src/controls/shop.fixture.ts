import { decimal, defineList, field, many, one } from "@listwise/core";
import * as z from "zod";

export const productList = defineList({
  fields: {
    id: field(z.bigint(), { filter: true, sort: true }),
    name: field(z.string(), { filter: true, sort: true }),
    email: field(z.email(), { filter: ["eq"] }),
    price: field(decimal(), { filter: true, sort: true }),
    weight: field(z.number(), { filter: ["gt"] }),
    stock: field(z.int(), { filter: true }),
    fit: field(z.enum(["S", "M", "L"]).nullable(), { filter: true }),
    kind: z.enum(["toy", "tool"]),
    tags: field(z.array(z.string()), { filter: true }),
    addedAt: field(z.date(), { filter: true }),
    notes: field(z.string(), { filter: false }),
    maker: one({ land: field(z.string(), { filter: ["in"] }) }, { nullable: true }),
    reviews: many({
      author: field(z.string(), { filter: true }),
      stars: field(z.int(), { filter: true }),
    }),
  },
  key: "id",
});
