import type { Order, Row, Scalar } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { BoundField, BoundTables } from "../binding/bound.js";
import type { SqlValue } from "../values/sql-value.js";
import { getMaxLength } from "../values/stored.js";
import { anyOf } from "./logic.js";
import type { Execute, Select } from "./select.js";

/** More would risk running out of MySQL's sort buffer. */
const mostSlices = 16;

/**
 * Reads the list's own rows. Without an index, MySQL sorts text by its first bytes alone but
 * compares the whole of it, so a cursor would skip rows. Sorting slice by slice mends that, but no
 * index serves it. So only a page that turns out to have such long text is read again that way.
 */
export async function readSorted(
  statement: Select,
  orderBy: readonly Order[],
  { bound: { dialect, fields }, execute }: { bound: BoundTables; execute: Execute },
): Promise<Row[]> {
  const size = dialect.sortedTextLength ?? Number.POSITIVE_INFINITY;
  const long = orderBy.map(({ path }) => fields.at(path)).filter((it) => longestValue(it) > size);
  if (long.length === 0) return execute(statement);

  const isLong = anyOf(long.map(({ value }) => sql`char_length(${value}) > ${size}`));
  const rows = await execute({ ...statement, select: { ...statement.select, ":long": isLong } });
  if (!rows.some((row) => Number(row[":long"]))) return rows;

  const slices = (field: BoundField): SQL[] =>
    Array.from(
      { length: Math.min(mostSlices, Math.ceil(longestValue(field) / size)) },
      (_, index) => sql`substring(${field.value}, ${index * size + 1}, ${size})`,
    );
  return execute({
    ...statement,
    orderBy: orderBy.flatMap((order) => {
      const field = fields.at(order.path);
      const values = long.includes(field) ? slices(field) : [field.value];
      return values.map((value) => dialect.order(value, order));
    }),
  });
}

/** What a seek compares. Texts that differ only after the last slice tie there, as in the sort. */
export function asSorted(field: BoundField, value: Scalar, { dialect }: BoundTables): SqlValue {
  const length = mostSlices * (dialect.sortedTextLength ?? Number.POSITIVE_INFINITY);
  if (typeof value !== "string" || value.length < length) return field;
  const start = (text: unknown) => sql`left(${text}, ${sql.raw(`${length}`)})`;
  return { ...field, value: start(field.value), bind: (text) => start(field.bind(text)) };
}

function longestValue({ node, stored }: BoundField): number {
  return node.type === "string" ? getMaxLength(stored.isComputed ? undefined : stored.column) : 0;
}
