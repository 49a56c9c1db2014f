import fc from "fast-check";
import { type StoredThing, type ThingFilter, type ThingInput, thingList } from "../contract.js";

/** Few and awkward values for each type, so that filters hit rows and sorts tie. */
const pools = {
  string: ["", "a", "A", "ab", "aB", "a%", "a_b", "a\\", ".*", "é", "É", "a b", "a\n", "$a", "😀"],
  enum: ["active", "blocked", "new"],
  int: [-32768, -1, 0, 1, 2, 7, 32767],
  number: [-1e308, -0.5, 0, 5e-324, 0.1, 1, 1e308],
  bigint: [-(2n ** 63n), -1n, 0n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n],
  decimal: ["-10.5", "-0.001", "0", "9", "10", "10.000000000000000001"],
  boolean: [true, false],
  timestamp: [-1, 0, 1, 86_399_999, 86_400_000, 4e12].map((time) => new Date(time)),
  day: ["1969-12-31", "1970-01-01", "2024-02-29", "9999-12-31"],
  uuid: ["0", "9", "a"].map((digit) => `${digit}0000000-0000-4000-8000-000000000000`),
  objectId: ["0", "9", "a"].map((digit) => digit.repeat(24)),
  other: [null],
};

const from = <TValue>(pool: readonly TValue[]) => fc.constantFrom(...pool);
const orNull = <TValue>(value: fc.Arbitrary<TValue>) => fc.option(value, { freq: 4 });

export const anyRow: fc.Arbitrary<Partial<StoredThing>> = fc.record(
  {
    name: orNull(from(pools.string)),
    status: fc.constantFrom("active", "blocked", "new"),
    rank: orNull(from(pools.int)),
    score: orNull(from(pools.number)),
    big: orNull(from(pools.bigint)),
    price: orNull(from(pools.decimal)),
    done: orNull(from(pools.boolean)),
    at: orNull(from(pools.timestamp)),
    day: orNull(from(pools.day)),
    token: orNull(from(pools.uuid)),
    ref: orNull(from(pools.objectId)),
    company: orNull(
      fc.record({
        name: from(pools.string),
        country: orNull(fc.record({ name: orNull(from(pools.string)) })),
      }),
    ),
    parent: orNull(fc.record({ id: fc.integer({ min: 1, max: 7 }) })),
  },
  { noNullPrototype: true },
);

const anyCondition = fc.oneof(
  ...thingList.fields.flatMap(({ path, type, operators }) =>
    operators.map((operator) => {
      const value = from<unknown>(
        type === "timestamp" ? [...pools.timestamp, ...pools.day] : pools[type],
      );
      const list = ["in", "nin"].includes(operator) && fc.array(value, { maxLength: 3 });
      return (operator === "isNull" ? fc.boolean() : list || value).map((operand) =>
        path
          .split(".")
          .reduceRight<object>((inner, name) => ({ [name]: inner }), { [operator]: operand }),
      );
    }),
  ),
);

export const anyFilter: fc.Arbitrary<ThingFilter> = fc.letrec<{ filter: object }>((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: anyCondition, weight: 3 },
    fc.record({ AND: fc.array(tie("filter"), { maxLength: 2 }) }),
    fc.record({ OR: fc.array(tie("filter"), { maxLength: 3 }) }),
    fc.record({ NOT: tie("filter") }),
  ),
})).filter;

const sortable = thingList.fields.filter((field) => field.sortable).map((field) => field.path);

export const anySort = fc
  .uniqueArray(fc.tuple(from(["", "-"]), from(sortable)), {
    maxLength: 3,
    selector: ([, path]) => path,
  })
  .map((keys) => keys.map((key) => key.join(""))) as fc.Arbitrary<NonNullable<ThingInput["sort"]>>;
