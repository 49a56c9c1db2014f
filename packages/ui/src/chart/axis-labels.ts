import type { FieldNode } from "@listwise/core/backend";
import { isDateType } from "@listwise/core/internal/contract";
import { findUnit, toTime } from "../text/describe-group.js";
import type { Texts } from "../text/use-texts.js";
import type { Chart } from "./series.js";

export interface AxisLabel {
  /** The index of its bar. */
  readonly at: number;
  readonly text: string;
}

/** Short labels, of which the axis shows as many as fit. That of a bucket names its start. */
export function listAxisLabels(
  { groups, names }: Chart,
  field: FieldNode,
  texts: Texts,
): AxisLabel[] {
  const starts = groups.flatMap(({ value, end }, at) => (end === undefined ? [] : [{ value, at }]));
  if (starts.length === 0) return names.map((text, at) => ({ at, text }));
  if (!isDateType(field.type))
    return starts.map(({ value, at }) => ({ at, text: texts.operand(value, field) }));

  const timeZone = field.type === "day" ? "UTC" : texts.timeZone;
  const all = starts.map(({ value, at }) => ({ time: toTime(value), at }));
  // Hours over several days are labelled by the day.
  const midnights = all.filter(({ time }) => findUnit([time], timeZone) !== "time");
  const labelled = midnights.length > 2 ? midnights : all;
  const format = findDateFormat(
    labelled.map(({ time }) => time),
    texts.locale,
    timeZone,
  );
  return labelled.map(({ time, at }) => ({ at, text: format.format(time) }));
}

/** Leaves out the year or the day if all times share it. */
function findDateFormat(times: number[], locale: string, timeZone: string): Intl.DateTimeFormat {
  const create = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone });
  const differIn = (options: Intl.DateTimeFormatOptions) =>
    create(options).format(times[0]) !== create(options).format(times.at(-1));
  const year = { year: "numeric" } as const;
  const day = { month: "short", day: "numeric", ...(differIn(year) && year) } as const;
  const formats = {
    year,
    month: { ...year, month: "short" },
    day,
    time: { hour: "numeric", minute: "2-digit", ...(differIn(day) && day) },
  } as const;
  return create(formats[findUnit(times, timeZone)]);
}
