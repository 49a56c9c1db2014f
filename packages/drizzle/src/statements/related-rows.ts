import type { Row, Scalar } from "@listwise/core/backend";
import { toJson } from "@listwise/core/internal/data";
import { isTooComplex } from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import type { BoundRelation, BoundTables } from "../binding/bound.js";
import type { SqlValue } from "../values/sql-value.js";
import { inBatches } from "./batches.js";
import { selection } from "./compile-query.js";
import { innerJoined, relatedRows } from "./joins.js";
import { allOf, among } from "./logic.js";
import { firstOfEach, planRelatedOrder } from "./related-order.js";
import type { Execute } from "./select.js";

/** For one statement. A batch that the database finds too large is split in two. */
const mostParents = 5_000;

/** The list's own rows, or those of a `many`. */
interface RowSelection {
  /** Their columns, and the keys that each `many` needs to find its parents. */
  readonly select: Record<string, SQL>;
  /** Reads those related rows, if any, with one statement for each `many`, and puts them in these rows. */
  attach?(rows: Row[], execute: Execute): Promise<Row[]>;
}

export function selectWithRelations(
  own: Record<string, SQL>,
  { within, paths }: { within: string | null; paths: readonly string[] },
  bound: BoundTables,
): RowSelection {
  const manys = [...bound.relations.values()].filter(
    ({ node }) => node.kind === "many" && node.within === within && paths.includes(node.path),
  );
  const links = manys.map(({ node, link }) => keyColumns(`${node.path}:parent`, link.parent));
  const checks = Object.keys(own).map((path) => {
    const check = bound.fields.get(path)?.absenceCheck;
    return check && { [`${path}:absent`]: check };
  });
  const select = Object.assign({}, own, ...links, ...checks);
  // A list may return nothing but still has rows, and SQL needs something to select.
  if (Object.keys(select).length === 0) select[":row"] = sql`1`;
  const readers = manys.map((many) => ({ many, read: relatedReader(many, paths, bound) }));
  if (readers.length === 0) return { select };
  return {
    select,
    async attach(rows, execute) {
      for (const { many, read } of readers) await attach(many, rows, (keys) => read(keys, execute));
      return rows;
    },
  };
}

async function attach(
  { node, link, identity }: BoundRelation,
  parents: readonly Row[],
  read: (keys: readonly Scalar[][]) => Promise<Row[]>,
): Promise<void> {
  const parentKey = (row: Row) => readKey(row, `${node.path}:parent`, link.parent);
  const keys = new Map(parents.map(parentKey).map((key) => [keyToText(key), key]));
  // By identity, since several ways through junction tables may lead to one row.
  const groups = new Map<string, Map<unknown, Row>>();
  const present = [...keys.values()].filter((key): key is Scalar[] => !key.includes(null));
  const readBatch = async (batch: Scalar[][]): Promise<void> => {
    const rows = await read(batch).catch((error) => {
      if (!isTooComplex(error) || batch.length === 1) throw error;
    });
    if (!rows) return readInBatches(batch, Math.ceil(batch.length / 2));
    const asked = new Map(batch.map((key) => [keyToText(key), new Map<unknown, Row>()]));
    for (const row of rows) {
      const id = identity.length > 0 ? keyToText(readKey(row, ":id", identity)) : row;
      asked.get(keyToText(readKey(row, ":link", link.related)))?.set(id, row);
    }
    for (const [key, group] of asked) groups.set(key, group);
  };
  const readInBatches = async (some: Scalar[][], size: number) => {
    for (const batch of inBatches(some, size)) await readBatch(batch);
  };
  await readInBatches(present, mostParents);
  for (const parent of parents) {
    const group = groups.get(keyToText(parentKey(parent)));
    Object.assign(parent, { [node.path]: [...(group?.values() ?? [])] });
  }
}

function relatedReader(many: BoundRelation, paths: readonly string[], bound: BoundTables) {
  const { node, link, identity } = many;
  const { sorted, orderBy } = planRelatedOrder(many, bound);
  const own = {
    ...selection(paths, node.path, bound),
    ...keyColumns(":link", link.related),
    ...keyColumns(":id", identity),
  };
  const { select, attach } = selectWithRelations(own, { within: node.path, paths }, bound);
  const from = innerJoined(relatedRows(many, [...paths, ...sorted], bound), link.joins);
  return async (keys: readonly Scalar[][], execute: Execute): Promise<Row[]> => {
    // Column by column, a composite key may match a few rows more. They find no parent in their batch.
    const where = allOf(
      link.related.map((column, index) =>
        among(
          column,
          [...new Set(keys.flatMap((key) => key.slice(index, index + 1)))],
          bound.dialect,
        ),
      ),
    );
    const rows = await execute(firstOfEach({ select, from, where, orderBy }, many));
    return attach?.(rows, execute) ?? rows;
  };
}

function keyColumns(name: string, columns: readonly SqlValue[]): Record<string, SQL> {
  return Object.fromEntries(
    columns.map(({ exact, select }, index) => [name + index, exact ?? select]),
  );
}

function readKey(row: Row, name: string, columns: readonly SqlValue[]): unknown[] {
  return columns.map((_, index) => row[name + index]);
}

/** The two sides of a join may be read as different types, such as a number and a bigint. */
function keyToText(key: readonly unknown[]): string {
  return toJson(key.map((part) => (typeof part === "number" ? String(part) : part)));
}
