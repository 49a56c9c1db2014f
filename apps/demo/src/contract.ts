import { defineList, field, many, one } from "@listwise/core";
import * as z from "zod";

const airportCode = z.string().describe("An airport's code, such as SFO.");
const codeOptions = { filter: ["eq", "in"], sort: true, search: true } as const;
const code = field(airportCode, { ...codeOptions, facet: true });
const city = field(z.string().nullable(), {
  filter: ["eq", "icontains", "isNull"],
  sort: true,
  search: true,
});
const airport = {
  code: field(airportCode, { ...codeOptions, facet: { label: "city" }, group: { label: "city" } }),
  name: field(z.string(), { filter: ["icontains"], sort: true }),
  city,
  state: field(z.string().nullable(), { filter: ["eq", "in"], sort: true }),
};

const minutes = z.int().describe("In minutes. Negative when early.");
const miles = z.int().describe("In miles.");
const open = { filter: true, sort: true } as const;
const range = { filter: ["gte", "lte"], sort: true } as const;
const delay = field(minutes, open);
const distance = field(miles, open);

/** The delay from which a flight counts as late. */
export const lateFrom = 15;

export const flightList = defineList({
  fields: {
    id: field(z.int(), { filter: ["eq"] }),
    date: field(z.date().describe("The data's clock time, which has no zone, as UTC."), {
      filter: true,
      sort: true,
      group: true,
    }),
    /** Not stored: each database computes it from the delay. */
    status: field(z.enum(["early", "on-time", "late"]).describe(`Late from ${lateFrom} minutes.`), {
      filter: ["eq", "in"],
      facet: true,
      group: true,
    }),
    delay: field(minutes, { ...open, stats: true }),
    distance: field(miles, { ...open, stats: true, group: true }),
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
  rank: true,
  fields: {
    code: field(airportCode, { ...codeOptions, search: { weight: 3 }, facet: true }),
    name: field(z.string(), { filter: ["icontains"], sort: true, search: true }),
    city,
    state: field(z.string().nullable(), { filter: ["eq", "in"], sort: true, facet: true }),
    departures: many({ delay, distance, date: z.date() }, { hidden: true }),
    departureCount: field(z.int(), { ...range, aggregate: { count: "departures" } }),
    averageDelay: field(z.number().nullable().describe("In minutes."), {
      ...range,
      aggregate: { avg: "departures.delay" },
    }),
    lastDeparture: field(z.date().nullable(), { ...range, aggregate: { max: "departures.date" } }),
  },
  key: "code",
  defaultSort: ["-departureCount"],
  limit: { max: 250 },
});

/** Every airport, with the flights that arrive there. A tenant sees only its own among those. */
export const destinationList = defineList({
  fields: {
    code,
    arrivals: many({ id: z.int(), delay }, { sort: ["-delay"], limit: 3 }),
  },
  key: "code",
});
