import { deepStrictEqual } from "node:assert";

export interface Contender {
  /** Reads a page. Contenders that vary their request get the same `round` as the others. */
  run(round: number): Promise<readonly object[]>;
  /** The flights that it must return. Without them, it must return those of the first contender. */
  readonly ids?: readonly number[];
}

export interface Pace {
  /** How long each race goes on. */
  readonly seconds: number;
}

const fewestRounds = 5;
/** In seconds. A longer round is run three times, and a far longer one once. */
const slowRound = 5;

/** Checks each contender's rows, then runs them in turn. Gives their median times, in milliseconds. */
export async function race<TName extends string>(
  contenders: Readonly<Record<TName, Contender>>,
  { seconds }: Pace,
): Promise<Record<TName, number>> {
  const entries = Object.entries<Contender>(contenders);
  const start = performance.now();
  await checkRows(entries);
  const round = (performance.now() - start) / 1000;
  // A round of seconds has warmed up what there is to warm.
  if (round < 1) await timeRounds(entries, seconds / 3, 1);
  const fewest = round < slowRound ? fewestRounds : round < slowRound * 5 ? 3 : 1;
  const times = await timeRounds(entries, seconds, fewest);
  return Object.fromEntries(times.map(([name, all]) => [name, median(all)])) as Record<
    TName,
    number
  >;
}

async function checkRows(entries: readonly [string, Contender][]): Promise<void> {
  let first: object[] | undefined;
  for (const [name, { run, ids }] of entries) {
    const rows = (await run(0)).map(plainRow);
    first ??= rows;
    if (rows.length === 0) throw new Error(`${name} returned no rows.`);
    const [actual, expected] = ids ? [rows.map(({ id }) => id), ids] : [rows, first];
    deepStrictEqual(actual, expected, `${name} returned other rows.`);
  }
}

/** Without the classes that libraries put on rows, and with MongoDB's `_id` as `id`. */
function plainRow(row: object): Record<string, unknown> {
  const { _id, id = _id, ...rest } = JSON.parse(JSON.stringify(row));
  return { id, ...rest };
}

async function timeRounds(
  entries: readonly [string, Contender][],
  seconds: number,
  fewest: number,
) {
  const lanes = entries.map(([name, { run }]) => ({ name, run, times: [] as number[] }));
  const end = performance.now() + seconds * 1000;
  for (let round = 0; round < fewest || performance.now() < end; round++) {
    // In a new order each time, since whoever runs first warms the caches for the others.
    for (const { run, times } of shuffled(lanes)) {
      const start = performance.now();
      await run(round);
      times.push(performance.now() - start);
    }
  }
  return lanes.map(({ name, times }) => [name, times] as const);
}

export function shuffled<TItem>(items: readonly TItem[]): TItem[] {
  return items
    .map((item) => ({ item, place: Math.random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}
