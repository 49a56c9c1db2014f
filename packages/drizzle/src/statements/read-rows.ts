import type { Row, Scalar } from "@listwise/core/backend";
import { toJson } from "@listwise/core/internal";
import { type SQL, sql } from "drizzle-orm";
import type { Bound, BoundRelation } from "../binding/bound.js";
import type { Operand } from "../values/operand.js";
import { selection } from "./compile-query.js";
import { innerJoined, relatedRows } from "./joins.js";
import { allOf, among, chunks } from "./logic.js";
import { firstOfEach, orderOf } from "./related-order.js";
import type { Execute, Select } from "./select.js";

/** Keeps a query within every engine's count of parameters, whatever the page size. */
const mostParents = 5_000;

interface Reading {
  /** The paths that the query selects. */
  readonly paths: readonly string[];
  readonly bound: Bound;
  readonly execute: Execute;
}

/** Runs a statement, and then one more for each `many` that its rows return. */
export async function readRows(
  statement: Select,
  { within, execute }: { within: string | null; execute: Execute },
  reading: Reading,
): Promise<Row[]> {
  const manys = [...reading.bound.relations.values()].filter(
    ({ node }) =>
      node.kind === "many" && node.within === within && reading.paths.includes(node.path),
  );
  const links = manys.map(({ node, link }) => keyColumns(`${node.path}:parent`, link.parent));
  const select = Object.assign({}, statement.select, ...links);
  // A list may return nothing but still has rows, and SQL needs something to select.
  if (Object.keys(select).length === 0) select[":row"] = sql`1`;
  const rows = await execute({ ...statement, select });
  for (const many of manys) await attach(many, rows, reading);
  return rows;
}

async function attach(
  many: BoundRelation,
  parents: readonly Row[],
  reading: Reading,
): Promise<void> {
  const { node, link, identity } = many;
  const parentKey = (row: Row) => keyOf(row, `${node.path}:parent`, link.parent);
  const keys = new Map(parents.map(parentKey).map((key) => [textOf(key), key]));
  // By identity, since several ways through junction tables may lead to one row.
  const groups = new Map<string, Map<unknown, Row>>();
  const present = [...keys.values()].filter((key): key is Scalar[] => !key.includes(null));
  const execute: Execute = (statement) => reading.execute(firstOfEach(statement, many));
  const level = { within: node.path, execute };
  for (const batch of chunks(present, mostParents)) {
    const asked = new Map(batch.map((key) => [textOf(key), new Map<unknown, Row>()]));
    for (const row of await readRows(relatedTo(batch, many, reading), level, reading)) {
      const id = identity.length > 0 ? textOf(keyOf(row, ":id", identity)) : row;
      asked.get(textOf(keyOf(row, ":link", link.related)))?.set(id, row);
    }
    for (const [key, group] of asked) groups.set(key, group);
  }
  for (const parent of parents) {
    const group = groups.get(textOf(parentKey(parent)));
    Object.assign(parent, { [node.path]: [...(group?.values() ?? [])] });
  }
}

function relatedTo(
  keys: readonly Scalar[][],
  many: BoundRelation,
  { paths, bound }: Reading,
): Select {
  const { node, link, identity } = many;
  const { sorted, orderBy } = orderOf(many, bound);
  return {
    select: {
      ...selection(paths, node.path, bound),
      ...keyColumns(":link", link.related),
      ...keyColumns(":id", identity),
    },
    from: innerJoined(relatedRows(many, [...paths, ...sorted], bound), link.joins),
    // Column by column, a composite key may match a few rows more. They find no parent in their batch.
    where: allOf(
      link.related.map((column, index) =>
        among(column, [...new Set(keys.flatMap((key) => key.slice(index, index + 1)))]),
      ),
    ),
    orderBy,
  };
}

function keyColumns(name: string, columns: readonly Operand[]): Record<string, SQL> {
  return Object.fromEntries(
    columns.map(({ exact, select }, index) => [name + index, exact ?? select]),
  );
}

function keyOf(row: Row, name: string, columns: readonly Operand[]): unknown[] {
  return columns.map((_, index) => row[name + index]);
}

/** The two sides of a join may be read as different types, such as a number and a bigint. */
function textOf(key: readonly unknown[]): string {
  return toJson(key.map((part) => (typeof part === "number" ? String(part) : part)));
}
