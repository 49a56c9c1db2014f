import { type SQL, sql } from "drizzle-orm";

/** 34 digits on each side of the point are four groups of 17, which each fit an integer. */
const zeros = "0".repeat(34);
const bias = 10n ** 17n;

export const decimalKeyLength: number = 4 * 18;

/**
 * SQLite has no exact decimals, so this makes of a decimal's text other text that sorts by value.
 * Each group of digits gets the number's sign, and a bias that makes it positive again.
 */
export function decimalKey(text: SQL): SQL {
  const padding = sql.raw(`'${zeros}'`);
  const point = sql`instr(${text} || '.', '.')`;
  const whole = sql`${padding} || ltrim(substr(${text}, 1, ${point} - 1), '-')`;
  const fraction = sql`substr(${text}, ${point} + 1) || ${padding}`;
  const groups = [
    sql`substr(${whole}, -34, 17)`,
    sql`substr(${whole}, -17)`,
    sql`substr(${fraction}, 1, 17)`,
    sql`substr(${fraction}, 18, 17)`,
  ].map((digits) => sql`${sql.raw(String(bias))} + iif(${text} glob '-*', -1, 1) * ${digits}`);
  return sql`iif(${text} is null, null, printf('%018d%018d%018d%018d', ${sql.join(groups, sql`, `)}))`;
}

/** The same key for a value in a filter, which as SQL would take a dozen parameters. */
export function encodeDecimalKey(text: string): string {
  const [whole = "", fraction = ""] = text.replace("-", "").split(".");
  const digits = (zeros + whole).slice(-34) + (fraction + zeros).slice(0, 34);
  const sign = text.startsWith("-") ? -1n : 1n;
  return digits.replace(/\d{17}/g, (group) =>
    String(bias + sign * BigInt(group)).padStart(18, "0"),
  );
}

/** The key of a whole number of ten-thousandths, below 10^15. */
export function unitsKey(units: SQL): SQL {
  const [whole, offset] = [sql`cast(${units} as integer)`, sql.raw(`${bias}`)];
  return sql`printf('${offset}%018d%018d${offset}', ${offset} + ${whole} / 10000, ${offset} + ${whole} % 10000 * 10000000000000)`;
}

/** The text of the decimal that has this key. Anything but a key stays as it is. */
export function readDecimalKey(key: SQL): SQL {
  const groups = [1, 19, 37, 55].map((start) => `abs(substr(k, ${start}, 18) - ${bias})`);
  const sign = `iif(k < '${encodeDecimalKey("0")}', '-', '')`;
  const text = `${sign} || printf('%d%017d.%017d%017d', ${groups.join(", ")})`;
  return sql`(select ${sql.raw(`iif(k glob '[01]*', ${text}, k)`)} from (select ${key} as k limit 1 offset 0))`;
}
