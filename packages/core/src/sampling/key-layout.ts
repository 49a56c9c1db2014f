import type { Neighbours } from "../backend/sampling.js";
import { probeLength } from "../backend/sampling.js";
import { sum } from "../data/sum.js";

// Keys can have huge gaps, as when serial ids are followed by time-based ones. Ranges that are spread evenly
// would then miss whole crowds of rows, and no margin would show it. So the gaps are found first.

/** A stretch of positions over which rows are spread evenly enough, and roughly how many it has. */
export interface Segment {
  readonly min: bigint;
  readonly max: bigint;
  readonly rows: number;
}

type Stretch = Omit<Segment, "rows">;

const mostRounds = 6;
/** The first round settles nearly every table, so it is kept small. */
const firstSteps = 12;
const mostSteps = 48;
/** By what factor a gap must exceed the distance between keys, or a crowd fall below it, to be one. */
const unevenness = 30;

/** Covers every key. Undefined if they are too uneven for a few rounds of probing. */
export async function findSegments(
  whole: Stretch,
  probe: (points: readonly bigint[]) => Promise<readonly Neighbours[]>,
): Promise<Segment[] | undefined> {
  const segments: Segment[] = [];
  let open = [whole];
  for (let round = 0; open.length > 0; round++) {
    const steps = round === 0 ? firstSteps : Math.floor(mostSteps / open.length);
    if (round === mostRounds || steps < 2) return undefined;
    const points = open.flatMap((it) => spreadPoints(it, steps));
    const found = await probe(points);
    if (!found.every((it, at) => isAround(it, points[at]))) return undefined;

    open = open.flatMap((stretch, at) => {
      const own = found.slice(at * (steps + 1), (at + 1) * (steps + 1));
      const rows = countIfEven(stretch, own);
      if (rows === undefined) return splitAtPoints(stretch, own);
      segments.push({ ...stretch, rows });
      return [];
    });
  }
  return segments.sort((a, b) => (a.min < b.min ? -1 : 1));
}

/** Both ends, and points between them at slightly uneven steps, since keys often come in even ones. */
function spreadPoints({ min, max }: Stretch, steps: number): bigint[] {
  const inner = Array.from({ length: steps - 1 }, (_, at) => {
    const share = (at + 0.75 + (((at + 1) * Math.SQRT2) % 0.5)) / steps;
    return min + (((max - min) * BigInt(Math.round(share * 2 ** 32))) >> 32n);
  });
  return [min, ...inner, max];
}

/** False where the database orders keys otherwise than their positions, or many rows share one. */
function isAround([earlier, below, from, later]: Neighbours, point = 0n): boolean {
  const ascends = (a: bigint | undefined, b: bigint | undefined) =>
    a === undefined || b === undefined || a < b;
  return (
    ascends(earlier, below) &&
    ascends(below, point) &&
    ascends(point - 1n, from) &&
    ascends(from, later)
  );
}

/** Undefined if the stretch is mostly gaps, or has a crowd. */
function countIfEven({ min, max }: Stretch, found: readonly Neighbours[]): number | undefined {
  const distance = (a: bigint | undefined, b: bigint | undefined) =>
    a !== undefined && b !== undefined && a >= min && b <= max ? [Number(b - a)] : [];
  const points = found.map(([earlier, below, from, later]) => ({
    gap: distance(below, from)[0] ?? 0,
    spacings: [...distance(earlier, below), ...distance(from, later)].map((it) => it / probeLength),
  }));
  if (points[0]?.spacings.length === 0) return probeLength / 2;

  const spacings = points.flatMap((it) => it.spacings).sort((a, b) => a - b);
  const hasCrowd = Number(spacings[spacings.length >> 1]) > unevenness * Number(spacings[0]);
  const densities = points.slice(1, -1).map(({ gap, spacings: own }) => {
    const spacing = own.length > 0 ? sum(own) / own.length : Number(spacings[0]);
    return gap > unevenness * spacing ? 0 : 1 / spacing;
  });
  const isMostlyGaps = densities.filter(Boolean).length < densities.length / 4;
  return hasCrowd || isMostlyGaps
    ? undefined
    : (Number(max - min + 1n) * sum(densities)) / densities.length;
}

/** The keys between each point and the next, without the gaps at either end. */
function splitAtPoints(whole: Stretch, found: readonly Neighbours[]): Stretch[] {
  return found.slice(0, -1).flatMap(([, , min], at) => {
    const max = at === found.length - 2 ? whole.max : found[at + 1]?.[1];
    return min !== undefined && max !== undefined && min <= max ? { min, max } : [];
  });
}
