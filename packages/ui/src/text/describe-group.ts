import type { FieldNode } from "@listwise/core/backend";
import { isDateType, isIntegerType } from "@listwise/core/internal/contract";
import { wallClockAt } from "@listwise/core/internal/data";
import type { AnyGroup } from "@listwise/react/internal/ui";
import { stepBack } from "../sections/group-rules.js";
import type { Texts } from "./use-texts.js";

/** A name for each group. Those that share a label have their values beside it. */
export function describeGroups(
  groups: readonly AnyGroup[],
  field: FieldNode,
  texts: Texts,
): string[] {
  const isShared = (group: AnyGroup) =>
    !!group.label && groups.some((it) => it !== group && it.label === group.label);
  return groups.map((group) =>
    isShared(group)
      ? `${group.label} (${texts.operand(group.value, field)})`
      : describeGroup(group, field, texts),
  );
}

/** A group's label or value, or a bucket's range: "Jan 2026", "Jan 5 – 11, 2026" or "10 – 19". */
function describeGroup({ value, end, label }: AnyGroup, field: FieldNode, texts: Texts): string {
  const show = (it: unknown) => texts.operand(it, field);
  if (end === undefined) return label?.trim() || show(value);
  if (!isDateType(field.type)) {
    const last = isIntegerType(field.type) ? stepBack(end, field) : end;
    return `${last}` === `${value}` ? show(value) : texts.messages.between(show(value), show(last));
  }
  const timeZone = field.type === "day" ? "UTC" : texts.timeZone;
  const [from, to] = [toTime(value), toTime(end)];
  const unit = findUnit([from, to], timeZone);
  return new Intl.DateTimeFormat(texts.locale, { ...formats[unit], timeZone }).formatRange(
    from,
    unit === "time" ? to : to - 1,
  );
}

const formats = {
  year: { year: "numeric" },
  month: { year: "numeric", month: "short" },
  day: { dateStyle: "medium" },
  time: { dateStyle: "medium", timeStyle: "short" },
} as const;

/** A date, or the text that it was sent as. */
export function toTime(value: unknown): number {
  return value instanceof Date ? value.getTime() : Date.parse(`${value}`);
}

/** The largest unit of the calendar at whose start all of these times lie. */
export function findUnit(times: readonly number[], timeZone: string): keyof typeof formats {
  const clocks = times.map((time) => new Date(wallClockAt(time, timeZone)).toISOString());
  const endIn = (end: string) => clocks.every((clock) => clock.endsWith(`${end}T00:00:00.000Z`));
  return endIn("-01-01") ? "year" : endIn("-01") ? "month" : endIn("") ? "day" : "time";
}
