import { defineList, field, one } from "@listwise/core";
import * as z from "zod";

const airport = {
  code: field(z.string(), { filter: ["eq", "in"], sort: true }),
  name: field(z.string(), { filter: ["icontains"], sort: true }),
  city: field(z.string().nullable(), { filter: ["eq", "icontains", "isNull"], sort: true }),
  state: field(z.string().nullable(), { filter: ["eq", "in"], sort: true }),
};

export const flightList = defineList({
  fields: {
    id: z.int(),
    /** The data gives clock times without a zone. They are stored and shown as UTC. */
    date: field(z.date(), { filter: true, sort: true }),
    /** In minutes. Negative when early. */
    delay: field(z.int(), { filter: true, sort: true }),
    /** In miles. */
    distance: field(z.int(), { filter: true, sort: true }),
    origin: one(airport),
    destination: one(airport),
  },
  key: "id",
  defaultSort: ["-date"],
});

export const airportList = defineList({
  fields: airport,
  key: "code",
  limit: { default: 250, max: 250 },
});
