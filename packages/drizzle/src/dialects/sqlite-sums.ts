import type { SQL } from "drizzle-orm";
import { sql } from "drizzle-orm";
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { commas } from "../statements/select.js";
import { mismatchMark } from "../values/decode.js";
import type { AddedValues, Dialect } from "./dialect.js";
import { decimalKey, unitsKey } from "./sqlite-decimal.js";
import { fractionOf } from "./sqlite-stats.js";
import { plainSum } from "./sums.js";

// An aggregate is filtered and sorted in the database, so an exact sum or average is made into the
// text of a decimal there, and then into the key by which `sqlite-decimal.ts` compares it.

const mark = sql.raw(`'${mismatchMark}'`);

export function toFloat(value: SQL): SQL {
  return sql`cast(${value} as real)`;
}

export const addUp: Dialect["addUp"] = (take, values) => {
  const { type, input, select } = values;
  if (type === "int" || type === "number") {
    const expression = select(unlessMisfit(plainSum(take, values, toFloat), values));
    return { expression, column: undefined };
  }
  if (type === "bigint" && take === "sum")
    return { expression: select(sumIntegers(values)), column: integerColumn };

  // Each step is named, since each level of nesting takes up room in the stack of SQLite's parser.
  const named = sql`lw_values as not materialized ${select(sql`${input} as input, ${values.misfit ?? sql`null`} as misfit`)}`;
  const own: AddedValues = {
    ...values,
    input: sql`input`,
    misfit: sql`misfit`,
    select: (columns) => sql`(select ${columns} from lw_values)`,
  };
  const units = sql`${type === "bigint" ? sumIntegers(own) : sumUnits(own)} as units`;
  const tables = type === "bigint" ? named : sql`${named}, ${addDigits(own)}`;
  const form = { column: textColumn, isDecimalKey: true } as const;
  if (take === "sum") {
    const key = sql`case when ${hasUnits} then ${unitsKey(sql`units`)} else (select ${keyOfText} from lw_digits) end`;
    return { ...form, expression: sql`(with ${tables} select ${key} from ${own.select(units)})` };
  }

  const sum =
    type === "bigint"
      ? sql`cast(units as text)`
      : sql`case when ${hasUnits} then printf('%.4f', units / 1e4) else (select written from lw_digits) end`;
  const columns = commas([units, sql`count(input) as n`, ...extremes(own)]);
  const places = [sql`least`, sql`most`].map((it) =>
    values.sortable
      ? countPlaces(it)
      : sql`length(rtrim(printf('%015d', abs(${fractionOf(it)})), '0'))`,
  );
  const totals = sql`lw_sum as (select ${sum} as total, n, max(2, ${commas(places)}) as places from ${own.select(columns)} limit 1 offset 0)`;
  const division = writeDivision();
  const average = sql`select ${keyOfText} from (${division.select} limit 1 offset 0)`;
  return {
    ...form,
    expression: sql`(with recursive ${tables}, ${totals}, ${division.tables} ${average})`,
  };
};

const keyOfText = sql`iif(instr(written, ${mark}), written, ${decimalKey(sql`written`)})`;

/** It throws if it passes 64 bits. */
function sumIntegers(values: AddedValues): SQL {
  return unlessMisfit(sql`coalesce(sum(${values.input}), 0)`, values);
}

const { integerColumn, textColumn } = sqliteTable("results", {
  integerColumn: integer(),
  textColumn: text(),
});

/** Any column can hold a text, which a sum would take for zero. */
function unlessMisfit(result: SQL, { misfit }: AddedValues): SQL {
  return misfit ? sql`coalesce(${mark} || max(${misfit}), ${result})` : result;
}

function extremes({ input, sortable }: AddedValues): SQL[] {
  return Object.entries({ least: "min", most: "max" }).map(([name, take]) => {
    const extreme = sql`${sql.raw(take)}(${sortable?.write(input) ?? input})`;
    return sql`${sortable?.read(extreme) ?? extreme} as ${sql.raw(name)}`;
  });
}

function countPlaces(decimal: SQL): SQL {
  return sql`length(rtrim(substr(${decimal}, instr(${decimal} || '.', '.') + 1), '0'))`;
}

/**
 * Nearly all decimals are amounts with up to four places. In ten-thousandths a float adds those
 * exactly, and several times faster than groups of digits. Any other value makes the sum huge.
 */
function sumUnits({ input, sortable }: AddedValues): SQL {
  const units = sql`round(${input} * 1e4)`;
  const isOther = sortable
    ? sql`length(${input}) > 15 or ${input} glob '*[^0-9.-]*' or ${units} / 1e4 <> ${input} + 0 or abs(${units}) > 1e13`
    : sql`${input} not between -1e9 and 1e9 or ${units} / 1e4 <> ${input}`;
  return sql`total(case when ${isOther} then 1e99 else ${units} end)`;
}

const hasUnits = sql`abs(units) < 1e15`;

/** Keeps a part positive, so that a division rounds it down. */
const bias = 4n * 10n ** 18n;

/** Adds up groups of digits, finds the sum's sign, and carries each group over to the next. `lw_digits` has the text. */
function addDigits(values: AddedValues): SQL {
  const { input, sumParts, misfit, tooLarge, select } = values;
  const parts = [...sumParts(input)].sort((a, b) => a.exponent - b.exponent);
  function carry(sign: string): { top: string; digits: string[]; format: string } {
    let [value, format] = [`${sign}p0`, ""];
    const digits: string[] = [];
    for (const [at, { exponent }] of parts.slice(1).entries()) {
      const width = exponent - (parts[at]?.exponent ?? 0);
      const base = 10n ** BigInt(width);
      digits.unshift(`(${value} + ${bias}) % ${base}`);
      format = `${exponent === 0 ? "." : ""}%0${width}d${format}`;
      value = `(${value} + ${bias}) / ${base} - ${bias / base} + ${sign}p${at + 1}`;
    }
    return { top: value, digits, format };
  }

  const { top, digits, format } = carry("sign * ");
  const sums = parts.map(
    ({ value }, at) => sql`coalesce(sum(${value}), 0) as ${sql.raw(`p${at}`)}`,
  );
  const tooLargeValue = sql`case when abs(${input} + 0.0) >= ${sql.raw(`${tooLarge}`)} then ${input} end`;
  const misfits = sql`max(coalesce(${misfit}, ${tooLargeValue})) as misfit`;
  const signed = sql.raw(
    `select *, iif(${carry("").top} < 0, -1, 1) as sign from lw_parts limit 1 offset 0`,
  );
  const written = sql.raw(
    `iif(sign < 0, '-', '') || printf('%d${format}', ${[top, ...digits].join(", ")})`,
  );
  return sql`lw_parts as ${select(commas([...sums, misfits]))}, lw_signed as (${signed}), lw_digits as (select coalesce(${mark} || misfit, ${written}) as written from lw_signed limit 1 offset 0)`;
}

/** Long division, digit by digit, to one place more than the average has. That digit then rounds it. It reads `lw_sum`. */
function writeDivision(): { tables: SQL; select: SQL } {
  const placed = sql`select total, n, max(places, ${countPlaces(sql`total`)}) + 2 as places, instr(total || '.', '.') as point from lw_sum`;
  const dividend = `'0' || ltrim(substr(total, 1, point - 1), '-0') || substr(substr(total, point + 1) || hex(zeroblob(20)), 1, places + 1)`;
  const current = "(remainder * 10 + substr(rest, 1, 1))";
  const steps = `select total, n, places, ${dividend}, 0, '' from lw_totals where n > 0 union all select total, n, places, substr(rest, 2), ${current} % n, digits || (${current} / n) from lw_division where rest <> ''`;
  const cut = `select total, places, '0' || substr(digits, 1, length(digits) - 1) as kept, substr(digits, -1) >= '5' as goes_up from lw_division where rest = ''`;
  // The last digit that is no nine goes up, and the nines after it become zeros.
  const head = "rtrim(kept, '9')";
  const raised = `substr(${head}, 1, length(${head}) - 1) || (substr(${head}, -1) + 1) || replace(substr(kept, length(${head}) + 1), '9', '0')`;
  const rounded = `select total, places, iif(goes_up, ${raised}, kept) as digits from lw_cut limit 1 offset 0`;
  const written = `iif(total glob '-*', '-', '') || substr(digits, 1, length(digits) - places) || '.' || substr(digits, -places)`;
  return {
    tables: sql`lw_totals as (${placed}), ${sql.raw(`lw_division(total, n, places, rest, remainder, digits) as (${steps}), lw_cut as (${cut}), lw_rounded as (${rounded})`)}`,
    select: sql`select iif(instr(total, ${mark}), total, ${sql.raw(written)}) as written from lw_rounded`,
  };
}
