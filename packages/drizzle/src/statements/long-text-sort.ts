import type { Order, Row } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { Bound, BoundField } from "../binding/bound.js";
import { anyOf } from "./logic.js";
import type { Execute, Select } from "./select.js";

/** More would risk running out of MySQL's sort buffer. */
const mostSlices = 16;

/**
 * Runs a statement of the list's own rows. Without an index, MySQL sorts text by its first bytes
 * alone, yet compares the whole of it, so a cursor would skip rows. Sorting slice by slice mends
 * that but no index serves it, so it is kept for a page that turns out to have such long text.
 */
export async function executeSorted(
  statement: Select,
  orderBy: readonly Order[],
  { bound, execute }: { bound: Bound; execute: Execute },
): Promise<Row[]> {
  const { dialect, fields } = bound;
  const size = dialect.sortedTextLength;
  if (size === undefined) return execute(statement);
  const long = orderBy.map(({ path }) => fields.at(path)).filter((it) => capacityOf(it) > size);
  if (long.length === 0) return execute(statement);

  const isLong = anyOf(long.map(({ value }) => sql`char_length(${value}) > ${size}`));
  const rows = await execute({ ...statement, select: { ...statement.select, ":long": isLong } });
  if (!rows.some((row) => Number(row[":long"]))) return rows;

  const slicesOf = (field: BoundField): SQL[] =>
    Array.from(
      { length: Math.min(mostSlices, Math.ceil(capacityOf(field) / size)) },
      (_, index) => sql`substring(${field.value}, ${index * size + 1}, ${size})`,
    );
  return execute({
    ...statement,
    orderBy: orderBy.flatMap((order) => {
      const field = fields.at(order.path);
      const values = long.includes(field) ? slicesOf(field) : [field.value];
      return values.map((value) => dialect.order(value, order));
    }),
  });
}

/** How many characters a field can hold. */
function capacityOf({ node, stored }: BoundField): number {
  if (node.type !== "string") return 0;
  const declared = stored.isComputed ? undefined : stored.column?.getSQLType().match(/\((\d+)\)/);
  return declared ? Number(declared[1]) : Number.POSITIVE_INFINITY;
}
