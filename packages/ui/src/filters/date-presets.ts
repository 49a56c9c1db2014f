import { isSameValue, type PlainObject } from "@listwise/core/internal/data";

/** Relative, so that a bookmark of "Last 7 days" stays so. Each name is that of a message. */
export const datePresets = {
  today: { gte: "today", lte: "today" },
  yesterday: { gte: "today-1d", lte: "today-1d" },
  last7Days: { gte: "today-6d", lte: "today" },
  last30Days: { gte: "today-29d", lte: "today" },
  thisMonth: { gte: "this-month", lte: "this-month" },
  lastMonth: { gte: "last-month", lte: "last-month" },
  thisYear: { gte: "this-year", lte: "this-year" },
  last12Months: { gte: "today-1y", lte: "today" },
  next7Days: { gte: "today", lte: "today+6d" },
  over90DaysAgo: { gte: undefined, lte: "today-91d" },
} as const;

export type DatePreset = keyof typeof datePresets;

export const presetNames = Object.keys(datePresets) as DatePreset[];

export function findPreset({ gte, lte }: PlainObject): DatePreset | undefined {
  return presetNames.find((name) => isSameValue(datePresets[name], { gte, lte }));
}
