import { ListDataError, mismatchError } from "../backend/data-error.js";
import { exactKey, type Row } from "../backend/source.js";
import type { FieldNode } from "../contract/nodes.js";
import { contractPath } from "../contract/untyped-field.js";
import { identify } from "../cursor/position.js";
import { toJson } from "../data/to-json.js";
import { isInclusive, type Start } from "../query/plan-seek.js";
import type { Plan } from "../request/plan-list.js";

// A walk goes from page to page by sorted values. These checks throw where that would lose or
// repeat rows.

/** Throws for a stored value that the sort and a seek would put in different places. */
export function checkSortedValues(rows: readonly Row[], fields: readonly FieldNode[]): void {
  for (const field of fields) {
    const exact = exactKey(field.path);
    for (const row of rows) {
      if (row[exact] instanceof ListDataError) throw row[exact];
      if (!field.nulls && row[field.path] == null) {
        throw mismatchError({ ...field, path: contractPath(field) }, null);
      }
    }
  }
}

/** The rows on either side of a page's end must differ, or the next page would skip the second. */
export function checkUniqueKey(last: Row, next: Row, { order }: Plan): void {
  const key = identify(last, order.keyFields);
  if (key === undefined || key !== identify(next, order.keyFields)) return;
  if (identify(last, order.fields) !== identify(next, order.fields)) return;
  throw new ListDataError(
    order.keyFields.map(contractPath).join(", "),
    `two rows have the key ${key}. Give the list a key that is unique.`,
  );
}

/** A page that begins with the row that it was to start after could repeat for ever. */
export function checkAdvance(first: Row, start: Start, { order }: Plan): void {
  const position = toJson(start.position);
  if (isInclusive(start) || identify(first, order.fields) !== position) return;
  throw new ListDataError(
    order.fields.map(contractPath).join(", "),
    `the walk is not advancing past ${position}, since a value is not read as it is stored. ` +
      "Declare the field, and any custom type of its column, so that reading loses nothing.",
  );
}

/** Whether a key is in both lists of rows. */
export function shareKey(a: readonly Row[], b: readonly Row[], key: readonly FieldNode[]): boolean {
  if (a.length === 0 || b.length === 0) return false;
  const keys = new Set(a.map((row) => identify(row, key)));
  keys.delete(undefined);
  return b.some((row) => keys.has(identify(row, key)));
}
