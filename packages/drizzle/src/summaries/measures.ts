import { ListDataError } from "@listwise/core";
import type { FieldStats, Row } from "@listwise/core/backend";
import { isNumberType } from "@listwise/core/internal/contract";
import { addDecimals, plainDecimal } from "@listwise/core/internal/data";
import type { Stat } from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import type { BoundField, BoundTables } from "../binding/bound.js";
import type { SumPart } from "../dialects/dialect.js";
import { mappedWith } from "../drizzle-internals.js";
import { createSqlValue } from "../values/sql-value.js";

/** An aggregate that can also be taken in two steps: over each group's rows, and then over the groups. */
export interface Aggregate {
  readonly name: string;
  readonly take: "count" | "min" | "max" | SumPart["add"];
  readonly of: SQL;
  /** Makes what to select of its result. */
  read(result: SQL): SQL;
}

/** How one field's stats are taken. */
export interface Measure {
  readonly path: string;
  /** The columns of the derived table that the aggregates read, each with its `as`. */
  readonly inputs: readonly SQL[];
  /** What must end that table. */
  readonly fence: SQL | undefined;
  readonly aggregates: readonly Aggregate[];
  /** What to sort groups by, in turn, for one of the stats. `take` gives an aggregate's value in a group. */
  orderBy(stat: Stat, take: (aggregate: Aggregate) => SQL): SQL[];
  /** From a row that has each aggregate under its name. */
  read(row: Row): FieldStats;
}

export function planMeasures(paths: readonly string[], bound: BoundTables): Measure[] {
  return paths.map((path, index) => planMeasure(bound.fields.at(path), `stat${index}`, bound));
}

export function overRows({ take, of }: Pick<Aggregate, "take" | "of">): SQL {
  return sql`${sql.raw(take)}(${of})`;
}

export function overGroups({ take, name }: Aggregate): SQL {
  return overRows({ take: take === "count" ? "sum" : take, of: sql.raw(name) });
}

function planMeasure(field: BoundField, name: string, { dialect }: BoundTables): Measure {
  const { node, stored } = field;
  const {
    input,
    sumParts,
    sortable,
    tooLarge = Number.POSITIVE_INFINITY,
  } = dialect.mapStats(node.type, stored, field.value);
  const [value, misfit] = [sql.raw(name), sql.raw(`${name}_misfit`)];
  const check = findMisfit(field);
  const parts = isNumberType(node.type) ? sumParts(value) : [];

  const extreme = (take: "min" | "max"): Aggregate => ({
    name: `${name}_${take}`,
    take,
    of: sortable?.write(value) ?? value,
    read(result) {
      const expression = sortable?.read(result) ?? result;
      return createSqlValue(node, { expression, column: stored.column, isComputed: true }, dialect)
        .select;
    },
  });
  const count: Aggregate = { name: `${name}_count`, take: "count", of: value, read: (it) => it };
  const sums = parts.map(({ add, value, exponent }, index) => ({
    name: `${name}_sum${index}`,
    take: add,
    of: value,
    exponent,
    // Drivers round large numbers, and SQLite would round a float that it makes text of.
    read: add === "sum" ? dialect.conversion.toText : (result: SQL) => result,
  }));
  const aggregates = [count, extreme("min"), extreme("max"), ...sums];
  if (check) {
    const read = (result: SQL) => sql`${result}`.mapWith(mappedWith(check).decoder);
    aggregates.push({ name: `${name}_error`, take: "max", of: misfit, read });
  }

  const orderBy: Measure["orderBy"] = (stat, take) => {
    if (stat === "min" || stat === "max") return [take(extreme(stat))];
    const terms = sums.map((it) => ({ ...it, value: sql`coalesce(${take(it)}, 0)` }));
    if (stat === "sum") return toDigits(terms);
    const floats = terms.map(({ value, exponent }) => sql`${value} * ${sql.raw(`1e${exponent}`)}`);
    return [sql`(${sql.join(floats, sql` + `)}) / nullif(${take(count)}, 0)`];
  };

  function read(row: Row): FieldStats {
    const [min, max, error] = ["min", "max", "error"].map((it) => row[`${name}_${it}`]);
    if (error instanceof ListDataError) throw error;
    const stats = { count: Number(row[`${name}_count`] ?? 0), min, max };
    const found = sums.map(({ name, exponent }) => ({ sum: row[name] ?? 0, exponent }));
    if (found.length <= 1) return { ...stats, sum: found[0] && String(found[0].sum) };
    if (Math.max(-Number(min), Number(max)) >= tooLarge) {
      throw new ListDataError(node.path, "its values are too large to add up exactly.");
    }
    return {
      ...stats,
      sum: addDecimals(found.map(({ sum, exponent }) => plainDecimal(`${sum}e${exponent}`))),
    };
  }

  const inputs = [sql`${input} as ${value}`, ...(check ? [sql`${check} as ${misfit}`] : [])];
  const isFenced = stored.isCostly || (stored.isComputed && dialect.grouping.fencesExpressions);
  const fence = isFenced ? dialect.fence : undefined;
  return { path: node.path, inputs, fence, aggregates, orderBy, read };
}

/** Null unless a stored value does not fit the field, in which case its decoder gives or throws the error. */
export function findMisfit({
  value,
  select,
  mismatch,
  stored,
  isPerRequest,
}: BoundField): SQL | undefined {
  if (isPerRequest) return undefined;
  // A value that cannot be converted compares as null, and would be skipped.
  const isConverted = stored.unconverted || (value !== stored.expression && !mismatch);
  if (!isConverted) return mismatch?.error;
  return sql`case when ${value} is null then ${select} end`.mapWith(mappedWith(select).decoder);
}

/**
 * Carries the parts of a sum over, so that they sort as its digits do, the highest first. Each gets
 * the same bias, which keeps it positive and changes no order.
 */
function toDigits(parts: readonly { value: SQL; exponent: number }[]): SQL[] {
  const lowestFirst = [...parts].sort((a, b) => a.exponent - b.exponent);
  const digits: SQL[] = [];
  let carried: SQL | undefined;
  for (const [index, { value, exponent }] of lowestFirst.entries()) {
    const next = lowestFirst[index + 1];
    const sum = sql`(${value}${next && sql` + 4000000000000000000`}${carried})`;
    const base = next && sql.raw(`${10 ** (next.exponent - exponent)}`);
    digits.unshift(base ? sql`${sum} % ${base}` : sum);
    carried = sql` + ${sum} / ${base}`;
  }
  return digits;
}
