import { defineList, field } from "@listwise/core";
import * as z from "zod";
import { seededDice } from "../random/dice.js";

// A table that is large enough to be sampled, and whose true counts are known from a copy in memory.

export const size = 240_000;
export const start = Date.UTC(2026, 0, 1);
export const levels = ["debug", "info", "warn", "fatal"] as const;

export interface Event {
  /** From 0, in the order in which the rows are stored. */
  readonly n: number;
  /** Scattered, of ten equal values. Tenant 10 has only a few rows. */
  readonly org: number;
  /** Scattered and skewed. Two rows are fatal. */
  readonly level: (typeof levels)[number];
  /** It follows the storage order. */
  readonly batch: number;
  /** Nearly each row has its own. */
  readonly visitor: number;
  /** So does this, with a day that has one row and a day that has none. */
  readonly at: Date;
}

const dice = seededDice(33);
const batchEnds = [9_000, 31_700, 33_000, 80_123, 130_000, 171_111, 222_222, size];

export const events: readonly Event[] = Array.from({ length: size }, (_, n) => {
  const share = dice.below(100);
  const day = Math.floor(n / 12_000);
  return {
    n,
    org: n % 9_973 === 5 ? 10 : dice.below(10),
    level: n % 120_000 === 77 ? "fatal" : share < 80 ? "debug" : share < 98 ? "info" : "warn",
    batch: batchEnds.findIndex((end) => n < end),
    visitor: dice.below(100_000),
    at: new Date(
      start + (n === 120_000 ? 10 : day < 10 ? day : day + 2) * 86_400_000 + (n % 12_000) * 1_000,
    ),
  };
});

const hex = (digits: number) =>
  Array.from({ length: digits }, () => dice.below(16).toString(16)).join("");

/** Each gives the key of a row, or nothing if the row has been deleted. */
export const keyings = {
  "serial keys": (n) => n + 1,
  "keys with large gaps": (n) =>
    n < 100_000 ? n + 1 : n < 150_000 ? 5e9 + n : 4e15 + n * 1e6 + dice.below(1e6),
  "half of it deleted, in runs and here and there": (n) =>
    Math.floor(n / 7_000) % 4 === 1 || dice.oneIn(3) ? undefined : n + 1,
  "UUID keys": () => `${hex(8)}-${hex(4)}-4${hex(3)}-8${hex(3)}-${hex(12)}`,
} satisfies Record<string, (n: number) => number | string | undefined>;

export type Keyed = Event & { readonly id: number | string };

export function keyEvents(keying: keyof typeof keyings): Keyed[] {
  return events.flatMap((event) => {
    const id = keyings[keying](event.n);
    return id === undefined ? [] : { id, ...event };
  });
}

const counted = { filter: true, facet: true, group: true } as const;

/** A list's sample depends on its contract, so each `seed` draws another. */
export function eventList(id: z.ZodType, seed = 0) {
  return defineList({
    estimate: true,
    fields: {
      id: id as z.ZodInt,
      n: field(z.int(), { filter: true, sort: true, stats: true }),
      org: field(z.int(), counted),
      level: field(z.enum(levels), counted),
      batch: field(z.int(), counted),
      visitor: field(z.int(), counted),
      at: field(z.date(), { filter: true, group: true }),
    },
    key: "id",
    limit: { default: 2 },
    limits: { urlLength: 10_000 + seed },
  });
}
