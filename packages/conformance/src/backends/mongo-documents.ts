import { Decimal128, type Document, ObjectId } from "mongodb";
import { schema, type TableName, type ValueType } from "../world/schema.js";
import type { Entry } from "../world/world.js";

/** A thing holds both references and copies of its related documents, to this depth. */
export const embeddedDepth = 2;

/** Companies are referenced by a field other than `_id`, which a document can lack. */
export function pathOf(table: TableName, column: string): string {
  if (table === "companies") return { id: "code", name: "title" }[column] ?? column;
  return { id: "_id", score: "stats.score" }[column] ?? column;
}

export function isCopied(relation: string, depth: number): boolean {
  return depth > 0 && !["things", "facts", "own"].includes(relation);
}

export function toDocument(row: Entry, table: TableName, depth: number): Document {
  const { columns, relations } = schema[table];
  const idsOf = (rows: unknown) => (rows as Entry[] | undefined)?.map(({ id }) => id);
  const document: Document = {
    _id: row.id,
    postIds: idsOf(row.posts),
    labelIds: idsOf(row.labels),
  };
  for (const [name, { type }] of Object.entries(columns)) {
    const value = toStored(row[name], type);
    if (name === "score") document.stats = value === null ? null : { score: value };
    else document[pathOf(table, name)] = value;
  }
  for (const [name, { to }] of Object.entries(relations)) {
    const related = row[name] as Entry[] | Entry | null;
    const copy = (other: Entry) => toDocument(other, to, depth - 1);
    if (!isCopied(name, depth)) continue;
    document[name] = Array.isArray(related) ? related.map(copy) : related && copy(related);
  }
  // Rows with an odd id leave out what the others store as null, or as a relation without rows.
  const isNothing = (name: string, value: unknown) =>
    value === null || (!(name in columns) && Array.isArray(value) && value.length === 0);
  return Object.fromEntries(
    Object.entries(document).filter(
      ([name, value]) =>
        value !== undefined && (Number(row.id) % 2 === 0 || !isNothing(name, value)),
    ),
  );
}

function toStored(value: unknown, type: ValueType): unknown {
  if (Array.isArray(value)) return value.map((element) => toStored(element, type));
  if (typeof value !== "string") return value;
  if (type === "decimal") return Decimal128.fromString(value);
  return type === "objectId" ? new ObjectId(value) : value;
}
