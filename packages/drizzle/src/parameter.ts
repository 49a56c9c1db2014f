import type { Scalar } from "@listwise/core/backend";
import { type SQLWrapper, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";

const integerBits: Record<string, number> = {
  smallint: 16,
  smallserial: 16,
  integer: 32,
  serial: 32,
  bigint: 64,
  bigserial: 64,
};

/**
 * Binds a value for comparison with a column. Postgres gives a parameter the column's type and
 * throws if it does not fit, as 1.5 or 3e9 in an integer, so such a value gets a wider type.
 */
export function parameter(column: PgColumn, value: Scalar): SQLWrapper {
  const bound = sql.param(value, column);
  const wider = typeof value === "number" && widerType(column.getSQLType(), value);
  return wider ? sql`${bound}::${sql.raw(wider)}` : bound;
}

function widerType(sqlType: string, value: number): string | undefined {
  if (sqlType === "real") {
    const rounded = Math.fround(value);
    const fits = Number.isFinite(rounded) && (rounded !== 0 || value === 0);
    // Said even where it fits: in a list, the widest type would otherwise be given to all.
    return fits ? "real" : "float8";
  }
  const bits = integerBits[sqlType];
  if (!bits) return undefined;
  if (!Number.isSafeInteger(value)) return "numeric";
  return Math.abs(value) < 2 ** (bits - 1) ? undefined : "bigint";
}
