import type { Scalar } from "../../contract/valid-filter.js";
import { startOf, toDay, type Weekday } from "../../time/calendar.js";
import { earliestInstant, latestInstant } from "../../time/iso-text.js";
import { dayLength, instantInZone, wallClockAt } from "../../time/time-zone.js";
import { type TimeUnit, timeUnits } from "./options.js";
import type { Step } from "./step.js";

const hour = 3_600_000;

/** On average, in milliseconds. */
const lengths: Record<TimeUnit, number> = {
  minute: 60_000,
  hour,
  day: dayLength,
  week: 7 * dayLength,
  month: 30.436875 * dayLength,
  quarter: 91.310625 * dayLength,
  year: 365.2425 * dayLength,
};

/** The multiples of a unit that `auto` may choose too. */
const roundSizes: { readonly [TUnit in TimeUnit]?: number[] } = {
  minute: [5, 15, 30],
  hour: [3, 6, 12],
  year: [2, 5, 10, 20, 50, 100, 200, 500],
};

interface Calendar {
  readonly type: "timestamp" | "day";
  readonly timeZone: string;
  readonly weekStart: Weekday;
}

/** From the finest to the coarsest. */
export function listTimeSteps({ type, ...calendar }: Calendar): Step[] {
  const isDay = type === "day";
  const toScalar = (instant: number): Scalar | undefined => {
    if (instant < earliestInstant || instant > latestInstant) return undefined;
    return isDay ? toDay(instant) : new Date(instant);
  };
  return timeUnits.slice(isDay ? 2 : 0).flatMap((unit) =>
    [1, ...(roundSizes[unit] ?? [])].map((size) => ({
      name: size === 1 ? unit : undefined,
      length: lengths[unit] * size,
      findEdges(range, most) {
        const [min = 0, max = 0] = range.map((it) =>
          it instanceof Date ? it.getTime() : Date.parse(`${it}`),
        );
        if ((max - min) / (lengths[unit] * size) > most + 1) return undefined;
        const step = { unit, size, ...calendar, ...(isDay && { timeZone: "UTC" }) };
        const edges: number[] = [];
        for (const edge of edgesFrom(min, step)) {
          if (edge <= min) edges.length = 0;
          // A zone may skip a whole day.
          if (edge !== edges.at(-1)) edges.push(edge);
          if (edge > max) break;
        }
        return edges.length - 1 > most ? undefined : edges.map(toScalar);
      },
    })),
  );
}

/** The starts of all buckets, from one that lies before an instant. */
function* edgesFrom(
  instant: number,
  { unit, size, timeZone, weekStart }: { unit: TimeUnit; size: number } & Omit<Calendar, "type">,
): Generator<number> {
  const length = lengths[unit] * size;
  const floor = (wallClock: number) => Math.floor(wallClock / length) * length;
  // Up to an hour, time that the clocks repeat gets buckets of its own.
  let edge = instant - 3 * length;
  while (length <= hour) {
    const shown = wallClockAt(edge, timeZone);
    edge += floor(shown) + length - shown;
    yield edge;
  }
  const wallClock = wallClockAt(instant, timeZone);
  const unitsIn = unit === "year" ? new Date(wallClock).getUTCFullYear() % size : 0;
  for (let count = -1; ; count++) {
    const start =
      unit === "minute" || unit === "hour"
        ? floor(wallClock) + count * length
        : startOf(unit, wallClock, { ahead: count * size - unitsIn, weekStart });
    yield instantInZone(start, timeZone);
  }
}
