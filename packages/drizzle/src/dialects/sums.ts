import type { SQL } from "drizzle-orm";
import { sql } from "drizzle-orm";
import { commas } from "../statements/select.js";
import type { AddedValues, Dialect } from "./dialect.js";

/** The aggregate functions for a sum that the database adds up exactly enough, or for the average of floats. */
export function plainSum(
  take: "sum" | "avg",
  { type, input, sumParts }: AddedValues,
  toFloat: Dialect["toFloat"],
): SQL {
  const sum = sql.join(sumParts(input).map(({ add, value }) => sql`${sql.raw(add)}(${value})`));
  if (take === "avg") return sql`${toFloat(sum)} / nullif(count(${input}), 0)`;
  return sql`coalesce(${type === "number" ? toFloat(sum) : sum}, 0)`;
}

/** For a database with exact decimals. An exact average has two more places than the sum and the extremes, and at least four. */
export function createAdder(exact: {
  toFloat: Dialect["toFloat"];
  /** Without trailing zeros. */
  countPlaces(value: SQL): SQL;
  /** The value with enough places that a quotient is not rounded twice. */
  widen(value: SQL, places: SQL): SQL;
}): Dialect["addUp"] {
  return (take, values) => {
    const { type, input, select } = values;
    if (take === "sum" || type === "int" || type === "number")
      return { expression: select(plainSum(take, values, exact.toFloat)), column: undefined };
    const sum = sql`sum(${input})`;
    const counts = [sql`min(${input})`, sql`max(${input})`, sum].map(exact.countPlaces);
    const places = sql`greatest(2, ${commas(counts)}) + 2`;
    const average = sql`round(${exact.widen(sum, places)} / nullif(count(${input}), 0), ${places})`;
    return { expression: select(average), column: undefined };
  };
}
