import type { Query, Row } from "@listwise/core/backend";
import { boundedCache, shapeOf } from "@listwise/core/internal";
import type { SQL } from "drizzle-orm";
import type { Bound } from "../binding/bound.js";
import { suspect } from "../values/operand.js";
import { compileShape } from "./compile-query.js";
import { filteredRelations, joined } from "./joins.js";
import { sortedReader } from "./long-text-sort.js";
import { levelOf } from "./related-rows.js";
import type { Execute } from "./select.js";

type ReadRows = (query: Query, where: SQL, execute: Execute) => Promise<Row[]>;

/** Reads a query's rows. All but its condition and its paging is built once for each shape. */
export function rowReaderOf(bound: Bound): ReadRows {
  const shapes = boundedCache<ReturnType<typeof build>>();
  const build = (query: Query, explainsMisfits = false) => {
    const { select, joins, orderBy } = compileShape(query, bound, explainsMisfits);
    const level = levelOf(select, { within: null, paths: query.select }, bound);
    const clauses = { select: level.select, from: joined(bound.from, joins), orderBy };
    return { read: sortedReader(clauses, query.orderBy, bound), attach: level.attach };
  };
  return async (query, where, execute) => {
    const key = shapeOf(query, filteredRelations(query.where, bound));
    const own = { where, limit: query.limit, offset: query.offset };
    const { read, attach } = shapes(key, () => build(query));
    let rows = await read(own, execute);
    if (query.exact.some((path) => rows.some((row) => row[path] === suspect))) {
      rows = await build(query, true).read(own, execute);
    }
    return attach ? attach(rows, execute) : rows;
  };
}
