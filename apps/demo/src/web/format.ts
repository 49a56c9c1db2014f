export const formatNumber: (value: number) => string = new Intl.NumberFormat("en").format;

// The data's times have no zone. They are stored as UTC, and so they are shown in it.
const inUtc = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat("en-GB", { ...options, timeZone: "UTC" }).format;

export const formatDay: (date: Date) => string = inUtc({ dateStyle: "medium" });
export const formatTime: (date: Date) => string = inUtc({ timeStyle: "short" });

export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
