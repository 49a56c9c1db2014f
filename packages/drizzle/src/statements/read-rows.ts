import type { Condition, Query, Row } from "@listwise/core/backend";
import { is, type SQL, Table } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { flaggedValue } from "../values/sql-value.js";
import { compileQuery, mismatchSelection } from "./compile-query.js";
import { layerStatement } from "./computed-sort.js";
import { readSorted } from "./long-text-sort.js";
import { selectWithRelations } from "./related-rows.js";
import type { Execute, Select } from "./select.js";

/** Runs what `compile()` returns, and then reads the rows of each `many`. */
export async function readRows(
  query: Query,
  context: { bound: BoundTables; execute: Execute; compileWhere(where: Condition): SQL },
): Promise<Row[]> {
  const { bound, execute, compileWhere } = context;
  const compiled = compileQuery(query, bound);
  const { select, attach } = selectWithRelations(
    compiled.select,
    { within: null, paths: query.select },
    bound,
  );
  function read(columns: Record<string, SQL>): Promise<Row[]> {
    if (query.orderBy.some(({ path }) => bound.fields.at(path).isPerRequest)) {
      const layered = layerStatement(query, compiled.joins, context);
      return readSorted(layered.build(columns), query.orderBy, { bound: layered.bound, execute });
    }
    const statement = {
      ...compiled,
      where: compileWhere(query.where),
      ...selectColumns(columns, bound),
    };
    return readSorted(statement, query.orderBy, context);
  }

  let rows = await read(select);
  if (query.exact.some((path) => rows.some((row) => row[path] === flaggedValue)))
    rows = await read({ ...select, ...mismatchSelection(query, bound) });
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
