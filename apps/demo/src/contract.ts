import { defineList, field, many, one } from "@listwise/core";
import * as z from "zod";

const code = field(z.string(), { filter: ["eq", "in"], sort: true, search: true, facet: true });
const city = field(z.string().nullable(), {
  filter: ["eq", "icontains", "isNull"],
  sort: true,
  search: true,
});
const airport = {
  code,
  name: field(z.string(), { filter: ["icontains"], sort: true }),
  city,
  state: field(z.string().nullable(), { filter: ["eq", "in"], sort: true }),
};

/** In minutes. Negative when early. */
const delay = field(z.int(), { filter: true, sort: true });
/** In miles. */
const distance = field(z.int(), { filter: true, sort: true });

/** The delay from which a flight counts as late. */
export const lateFrom = 15;

export const flightList = defineList({
  fields: {
    id: z.int(),
    /** The data gives clock times without a zone. They are stored and shown as UTC. */
    date: field(z.date(), { filter: true, sort: true }),
    /** Not stored: each database computes it from the delay. */
    status: field(z.enum(["early", "on-time", "late"]), { filter: ["eq", "in"], facet: true }),
    delay,
    distance,
    origin: one(airport),
    destination: one(airport),
  },
  key: "id",
  defaultSort: ["-date"],
  limits: { facetValues: 250 },
});

/** The same flights by cursor, for scrolling. */
export const flightFeed = flightList.extend({
  pagination: "cursor",
  total: true,
  limit: { default: 50 },
});

export const airportList = defineList({
  fields: {
    code,
    name: field(z.string(), { filter: ["icontains"], sort: true, search: true }),
    city,
    state: field(z.string().nullable(), { filter: ["eq", "in"], sort: true, facet: true }),
    departureCount: field(z.int(), { filter: ["gte", "lte"], sort: true }),
    departures: many({ delay, distance }, { hidden: true }),
  },
  key: "code",
  defaultSort: ["-departureCount"],
  limit: { max: 250 },
});
