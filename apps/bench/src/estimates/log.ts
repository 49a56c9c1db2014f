import type { AnyList } from "@listwise/core";
import { defineList, field } from "@listwise/core";
import * as z from "zod";

export const levels = ["debug", "info", "warn", "error"] as const;
/** A row's level is the first whose share, in hundredths, lies above a random one. */
export const levelShares = [70, 93, 98];
export const firstSecond = Date.UTC(2026, 0, 1) / 1000;
/** The rows are stored in the order of their times, which span 90 days. */
export const seconds = 90 * 86_400;

const counted = { filter: true, facet: true } as const;

export const exactLog = defineList({
  fields: {
    id: z.int(),
    at: field(z.date(), { filter: true, sort: true, group: true }),
    level: field(z.enum(levels), counted),
    service: field(z.int(), counted),
    region: field(z.int(), counted),
    duration: field(z.int(), { filter: true }),
  },
  key: "id",
  defaultSort: ["-at"],
});

/** Gives what reads a page of a list of log lines. */
export type BindLog = (list: AnyList) => (input: object) => Promise<unknown>;

export function nameLog(rows: number): string {
  return `listwise_bench_log_${rows}`;
}
