import type { Order, Row, Scalar } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { Bound, BoundField } from "../binding/bound.js";
import type { Operand } from "../values/operand.js";
import { capacityOf } from "../values/stored.js";
import { anyOf } from "./logic.js";
import { type Clauses, type Execute, frameOf, type Select } from "./select.js";

/** More would risk running out of MySQL's sort buffer. */
const mostSlices = 16;

export type ReadSorted = (own: Omit<Select, "frame">, execute: Execute) => Promise<Row[]>;

/**
 * Prepares to read the list's own rows. Without an index, MySQL sorts text by its first bytes
 * alone, yet compares the whole of it, so a cursor would skip rows. Sorting slice by slice mends
 * that but no index serves it, so it is kept for a page that turns out to have such long text.
 */
export function sortedReader(
  clauses: Clauses,
  orderBy: readonly Order[],
  { dialect, fields }: Bound,
): ReadSorted {
  const size = dialect.sortedTextLength ?? Number.POSITIVE_INFINITY;
  const long = orderBy.map(({ path }) => fields.at(path)).filter((it) => lengthOf(it) > size);
  if (long.length === 0) {
    const frame = frameOf(clauses);
    return ({ where, limit, offset }, execute) => execute({ frame, where, limit, offset });
  }

  const isLong = anyOf(long.map(({ value }) => sql`char_length(${value}) > ${sql.raw(`${size}`)}`));
  const slicesOf = (field: BoundField): SQL[] =>
    Array.from(
      { length: Math.min(mostSlices, Math.ceil(lengthOf(field) / size)) },
      (_, index) => sql`substring(${field.value}, ${index * size + 1}, ${size})`,
    );
  const plain = frameOf({ ...clauses, select: { ...clauses.select, ":long": isLong } });
  const sliced = frameOf({
    ...clauses,
    orderBy: orderBy.flatMap((order) => {
      const field = fields.at(order.path);
      const values = long.includes(field) ? slicesOf(field) : [field.value];
      return values.map((value) => dialect.order(value, order));
    }),
  });
  return async (own, execute) => {
    const rows = await execute({ ...own, frame: plain });
    return rows.some((row) => Number(row[":long"])) ? execute({ ...own, frame: sliced }) : rows;
  };
}

/** What a seek compares. Texts that differ only after the last slice tie there, as in the sort. */
export function asSorted(field: BoundField, value: Scalar, { dialect }: Bound): Operand {
  const length = mostSlices * (dialect.sortedTextLength ?? Number.POSITIVE_INFINITY);
  if (typeof value !== "string" || value.length < length) return field;
  const start = (text: unknown) => sql`left(${text}, ${sql.raw(`${length}`)})`;
  return { ...field, value: start(field.value), bind: (text) => start(field.bind(text)) };
}

function lengthOf({ node, stored }: BoundField): number {
  return node.type === "string" ? capacityOf(stored.isComputed ? undefined : stored.column) : 0;
}
