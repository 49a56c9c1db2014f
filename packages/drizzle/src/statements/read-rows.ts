import type { Query, Row } from "@listwise/core/backend";
import { is, type SQL, Table } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { flaggedValue } from "../values/sql-value.js";
import { compileQuery, mismatchSelection } from "./compile-query.js";
import { readSorted } from "./long-text-sort.js";
import { selectWithRelations } from "./related-rows.js";
import type { Execute, Select } from "./select.js";

/** Runs what `compile()` returns, and then reads the rows of each `many`. */
export async function readRows(
  query: Query,
  where: SQL,
  context: { bound: BoundTables; execute: Execute },
): Promise<Row[]> {
  const { bound, execute } = context;
  const compiled = compileQuery(query, where, bound);
  const { select, attach } = selectWithRelations(
    compiled.select,
    { within: null, paths: query.select },
    bound,
  );
  const statement: Select = Object.assign(compiled, selectColumns(select, bound));
  let rows = await readSorted(statement, query.orderBy, context);
  if (query.exact.some((path) => rows.some((row) => row[path] === flaggedValue))) {
    const explained = { ...statement.select, ...mismatchSelection(query, bound) };
    rows = await readSorted({ ...statement, select: explained }, query.orderBy, context);
  }
  return attach ? attach(rows, execute) : rows;
}

/** Selects a table's own plain values as columns, which Drizzle maps faster than expressions. */
function selectColumns(
  expressions: Record<string, SQL>,
  { table, from, fields }: BoundTables,
): Pick<Select, "select" | "from"> {
  if (!is(table, Table)) return { select: expressions, from };
  const select: Select["select"] = { ...expressions };
  for (const [path, expression] of Object.entries(expressions)) {
    const field = fields.get(path);
    const isOwn = field?.select === expression && field.isOwn;
    if (isOwn && field.selectColumn) select[path] = field.selectColumn;
  }
  return { select, from: table };
}
