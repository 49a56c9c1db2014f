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
