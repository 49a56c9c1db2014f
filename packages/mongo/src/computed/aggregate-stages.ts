import type { FieldType } from "@listwise/core/backend";
import type { Aggregate } from "@listwise/core/internal/storage";
import { conjuncts } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import type { BoundPaths, Location } from "../binding/bound.js";
import { addedPrefix, storedValue } from "../binding/bound.js";
import { failIf } from "../data-faults.js";
import { groupReached } from "./reached-documents.js";

/** The stages that put an aggregate's value in `as`. */
export function aggregateStages(aggregate: Aggregate, as: string, bound: BoundPaths): Document[] {
  const { of, where, holder } = aggregate;
  const location = of && bound.locations.at(of.path);
  const paths = of ? [of.path] : [];
  const inPlace = readInPlace(aggregate, bound);
  const accumulate: Accumulate =
    inPlace ?? ((operator, of) => ({ [operator]: of(location && storedValue(location)) }));
  const accumulators = listAccumulators(aggregate, accumulate);

  const value = {
    $let: { vars: { group: inPlace ? accumulators : { $first: `$${as}` } }, in: finish(aggregate) },
  };
  // In the related documents themselves, the `one` has no location.
  const around = holder && bound.locations.get(holder);
  return [
    ...(inPlace ? [] : groupReached(aggregate, { as, paths, where, accumulators }, bound)),
    { $set: { [as]: around ? { $cond: [`$${around.path}`, value, null] } : value } },
  ];
}

/** Applies `$sum`, `$min` or `$max` to what `of` makes of each value. */
type Accumulate = (operator: string, of: (value: unknown) => unknown) => unknown;

/** An expression over a stored array is far faster than a pipeline over its documents. Undefined where that takes one. */
function readInPlace({ through, of, where }: Aggregate, bound: BoundPaths): Accumulate | undefined {
  const needed = [...through, ...(of ? [of] : [])].map(({ path }) => bound.locations.at(path));
  const [many, second] = needed.filter(({ node }) => node.kind === "many");
  const isStored = (it: Location) => !it.path.startsWith(addedPrefix) && !it.scope && !it.fallback;
  if (!many || second || conjuncts(where).length > 0 || !needed.every(isStored)) return undefined;

  const array = { $cond: [{ $isArray: [`$${many.path}`] }, `$${many.path}`, []] };
  const input = { $filter: { input: array, cond: { $eq: [{ $type: "$$this" }, "object"] } } };
  const value = `$$this.${needed.at(-1)?.path}`;
  return (operator, each) => ({ [operator]: { $map: { input, in: each(value) } } });
}

const isExact = (type: FieldType) => type === "bigint" || type === "decimal";

function listAccumulators({ take, of }: Aggregate, accumulate: Accumulate): Document {
  const extreme = (operator: string) => accumulate(operator, (value) => value);
  if (!of || take === "count") return { count: accumulate("$sum", () => 1) };
  if (take === "min" || take === "max") return { [take]: extreme(`$${take}`) };

  // A sum of longs would overflow into a double. A double is taken with its first 15 digits.
  const added = (input: unknown) =>
    isExact(of.type) ? { $convert: { input, to: "decimal", onError: null } } : input;
  return {
    sum: accumulate("$sum", added),
    max: extreme("$max"),
    ...(of.type === "decimal" && { size: accumulate("$sum", (it) => ({ $abs: added(it) })) }),
    ...(take === "avg" && {
      min: extreme("$min"),
      count: accumulate("$sum", (value) => ({ $cond: [{ $gt: [value, null] }, 1, 0] })),
    }),
  };
}

/** The value, from the accumulators in `$$group`, which is missing if there are no documents. */
function finish({ take, of }: Aggregate): unknown {
  if (!of || take === "count") return { $ifNull: ["$$group.count", 0] };
  if (take === "min" || take === "max") return { $ifNull: [`$$group.${take}`, null] };

  const { path, type } = of;
  const sum = { $ifNull: ["$$group.sum", 0] };
  const quotient = { $divide: [sum, "$$group.count"] };
  const average = isExact(type)
    ? roundAsStats(quotient, path)
    : { $divide: [{ $toDouble: sum }, "$$group.count"] };
  const value =
    take === "sum"
      ? type === "number"
        ? { $toDouble: sum }
        : sum
      : { $cond: ["$$group.count", average, null] };
  // The sum without signs never shrinks, so once it is rounded it keeps all 34 digits.
  const isRounded = {
    $regexMatch: { input: { $toString: "$$group.size" }, regex: "^[0.]*[1-9](\\.?\\d){33}" },
  };
  const exact =
    type === "decimal" ? failIf(isRounded, { fault: "tooManyDigits", path }, value) : value;
  // `$sum` skips what is no number, and MongoDB sorts all of that above the numbers.
  const hasMisfit = {
    $and: [{ $gt: ["$$group.max", null] }, { $not: [{ $isNumber: "$$group.max" }] }],
  };
  return failIf(hasMisfit, { fault: "noNumber", path }, exact);
}

/** To two more places than the sum and the extremes have, and at least four. `$round` would round a half to even. */
function roundAsStats(quotient: Document, path: string): Document {
  const figures = ["sum", "min", "max"].map((it) => ({ $toDecimal: `$$group.${it}` }));
  const fits = { $and: figures.map((it) => ({ $eq: [{ $trunc: [it, "$$this"] }, it] })) };
  const fewest = {
    $reduce: {
      input: { $range: [2, 33] },
      initialValue: null,
      in: { $ifNull: ["$$value", { $cond: [fits, "$$this", null] }] },
    },
  };
  const half = {
    $multiply: [
      { $cmp: ["$$group.sum", 0] },
      5,
      { $toDecimal: { $concat: ["1E-", { $toString: { $add: ["$$places", 1] } }] } },
    ],
  };
  const rounded = { $trunc: [{ $add: [quotient, half] }, "$$places"] };
  const isLost = { $in: [{ $toString: rounded }, [null, "NaN"]] };
  return {
    $let: {
      vars: { places: { $add: [fewest, 2] } },
      in: failIf(isLost, { fault: "tooManyDigits", path }, rounded),
    },
  };
}
