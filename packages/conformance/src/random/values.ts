import { type ColumnSpec, mapValues, schema, statuses, type ValueType } from "../world/schema.js";
import { type Entry, type World, worldOf } from "../world/world.js";
import type { Dice } from "./dice.js";

const nines = "9".repeat(34);
const instants = [-1, 0, 1, 86_399_999, 86_400_000, 4e12];
const edges = ["0001-01-01T00:00:00.000Z", "2026-03-29T21:59:59.999Z", "9999-12-31T23:59:59.999Z"];

/** Few and awkward values for each type, so that filters hit rows and sorts tie. */
export const pools: Readonly<Record<ValueType, readonly unknown[]>> = {
  string: [
    ...["", "a", "A", "ab", "aB", "a b", "a ", "a\n", "é", "É", "e", "Σ", "σ", "😀", "NULL"],
    ...["a%", "a_b", "a\\", "a!", ".*", "[a]", "a?", "$a", "'", 'a",{'],
  ],
  enum: statuses,
  int: [-(2 ** 30), -1, 0, 1, 2, 7, 2 ** 30 - 1],
  number: [-1e308, -0.5, 0, 5e-324, 0.1, 0.1 + 0.2, 0.3, 1, 1e308],
  bigint: [-(2n ** 63n), -1n, 0n, 9n, 10n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n],
  decimal: [
    `-${nines}`,
    "-10.5",
    "-10.25",
    "-0.001",
    "0",
    "9",
    "10",
    "10.000000000000000001",
    nines,
  ],
  boolean: [true, false],
  timestamp: [...instants, ...edges].map((time) => new Date(time)),
  day: ["0001-01-01", "1969-12-31", "1970-01-01", "1970-01-02", "2026-03-29", "9999-12-31"],
  uuid: ["0", "9", "a"].map((digit) => `${digit}0000000-0000-4000-8000-000000000000`),
  objectId: ["0", "9", "a"].map((digit) => digit.repeat(24)),
  other: [{ tags: [] }, { tags: ["a"] }],
};

const sizes = { things: 30, companies: 6, countries: 3, posts: 45, labels: 5, thingLabels: 40 };

/** Only things up to this id are parents, so the others can come and go without changing a row. */
export const lastParent = 8;

export function anyWorld(dice: Dice): World {
  const cell = ({ type, array, notNull, references }: ColumnSpec, name: string) => {
    if (!notNull && dice.oneIn(4)) return null;
    if (references) return 1 + dice.below(name === "parentId" ? lastParent : sizes[references]);
    if (!array) return dice.pick(pools[type]);
    return dice.several(3, () => (dice.oneIn(12) ? null : dice.pick(pools[type])));
  };
  return worldOf(
    mapValues(sizes, (length, table) =>
      Array.from(
        { length },
        (_, index): Entry => ({
          ...mapValues(schema[table].columns, cell),
          id: index + 1,
          org: 1 + dice.below(3),
          shelf: ["b", "a", "B"][index % 3],
          slot: 20 - Math.floor(index / 3),
        }),
      ),
    ),
  );
}

/** What relative dates count from. In Paris the clocks went forward the day before, and midnight is next. */
export const now = new Date("2026-03-30T21:59:59.999Z");

/** Each is near a value of the pools, in some zone. */
export const relativeDates = {
  days: ["today", "today-1d", "today-2d", "today+1w", "today-1mo", "today-56y", "today-20541d"],
  instants: ["now", "now-24h", "now-1d", "now-1441min", "now+1mo", "now-999w"],
  periods: ["last-week", "this-week", "this-month", "next-month", "this-quarter", "last-year"],
};
