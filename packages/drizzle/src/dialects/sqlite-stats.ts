import type { FieldType } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import { getStorage, type Stored } from "../values/stored.js";
import type { StatsMapping, SumPart } from "./dialect.js";
import { decimalKey, decimalKeyLength, readDecimalKey } from "./sqlite-decimal.js";

// SQLite adds decimals as floats, and throws if a sum of integers passes 64 bits. So an exact sum
// is taken in groups of nine digits, which cannot overflow in fewer than a billion rows.

export function mapSqliteStats(
  type: FieldType,
  { expression, column, isDecimalKey }: Stored,
  value: SQL,
): StatsMapping {
  if (type === "decimal" && column && getStorage(column) === "text") {
    return {
      input: isDecimalKey ? readDecimalKey(expression) : expression,
      sumParts: partsOfText,
      tooLarge: 1e36,
      sortable: {
        write: (text) => sql`${decimalKey(text)} || ${text}`,
        read: (sortable) => sql`substr(${sortable}, ${sql.raw(`${decimalKeyLength + 1}`)})`,
      },
    };
  }
  if (type === "decimal" || type === "bigint") {
    return { input: value, sumParts: partsOfNumber, tooLarge: 2 ** 63 + 2048 };
  }
  return { input: value, sumParts: (input) => [{ add: "total", value: input, exponent: 0 }] };
}

function partsOfText(text: SQL): SumPart[] {
  const point = sql`instr(${text} || '.', '.')`;
  const whole = sql`substr(${text}, 1, ${point} - 1)`;
  const fraction = sql`substr(${text}, ${point} + 1) || '000000000'`;
  return [0, 9, 18, 27].flatMap((skipped) => {
    const part = (digits: SQL, start: number, exponent: number) => {
      const group = sql`abs(cast(substr(${digits}, ${sql.raw(`${start}`)}, 9) as integer))`;
      // Nearly all values are too short for the outer groups.
      const value = sql`case when length(${text}) > ${sql.raw(`${skipped}`)} then iif(${text} glob '-*', -1, 1) * ${group} end`;
      return { add: "sum", value, exponent } as const;
    };
    return [part(whole, -skipped - 9, skipped), part(fraction, skipped + 1, -skipped - 9)];
  });
}

/** A float counts with its first 15 digits, which are those that were written into it. */
function partsOfNumber(number: SQL): SumPart[] {
  const [whole, fraction] = [sql`cast(${number} as integer)`, fractionOf(number)];
  return [
    { add: "sum", value: sql`${whole} / 1000000000`, exponent: 9 },
    { add: "sum", value: sql`${whole} % 1000000000`, exponent: 0 },
    { add: "sum", value: sql`(${fraction}) / 1000000000`, exponent: -6 },
    { add: "sum", value: sql`(${fraction}) % 1000000000`, exponent: -15 },
  ];
}

/** The first 15 places of a number, as an integer with its sign. */
export function fractionOf(number: SQL): SQL {
  const whole = sql`cast(${number} as integer)`;
  const scale = sql`cast(substr('1000000000000000', 1, 16 - length(ltrim(${whole}, '-0'))) as integer)`;
  return sql`cast(round((${number} - ${whole}) * ${scale}) as integer) * (1000000000000000 / ${scale})`;
}
