import type { Condition, Query } from "@listwise/core/backend";
import { conditionPaths } from "@listwise/core/backend";
import { PathMap } from "@listwise/core/internal/data";
import { conjuncts, totalKey } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import { sql } from "drizzle-orm";
import type { BoundTables, Join } from "../binding/bound.js";
import { mappedWith } from "../drizzle-internals.js";
import { createSqlValue } from "../values/sql-value.js";
import { joined } from "./joins.js";
import { allOf, anyOf, bracketed, notTrue } from "./logic.js";
import { createWhereCompiler } from "./operators.js";
import type { Select } from "./select.js";
import { commas } from "./select.js";

// A sort by an aggregate or a rank computes it for every matching row. The order, the filter, the seek
// and the selection would each do that again, so a derived table does it once, and they use its column.

const table = "listwise_rows";

/** A page's statement in two layers. */
export interface LayeredStatement {
  /** The binding of the outer layer, which has the sorted and the computed fields as columns. */
  readonly bound: BoundTables;
  /** Takes the page's columns, as the request's own binding has them. */
  build(select: Record<string, SQL>): Select;
}

export function layerStatement(
  query: Query,
  joins: readonly Join[],
  { bound, compileWhere }: { bound: BoundTables; compileWhere(where: Condition): SQL },
): LayeredStatement {
  const { dialect, fields } = bound;
  const columns: SQL[] = [];
  function lift(value: SQL): SQL {
    const name = `c${columns.length}`;
    columns.push(sql`${value} as ${sql.raw(name)}`);
    return sql.raw(`${table}.${name}`);
  }

  const isComputed = (path: string) => !!fields.get(path)?.isPerRequest;
  const outer = { ...bound, fields: new PathMap(fields) };
  /** What the outer layer selects in place of a computed field's own expressions. */
  const selected = new Map<SQL | undefined, SQL | undefined>();
  const sorted = query.orderBy.map(({ path }) => path);
  for (const path of new Set([...sorted, ...conditionPaths(query.where).filter(isComputed)])) {
    const field = fields.at(path);
    const stored = isComputed(path) && {
      ...field.stored,
      expression: lift(field.stored.expression),
      isCostly: false,
    };
    const lifted = stored
      ? createSqlValue(field.node, stored, dialect)
      : { value: lift(field.value) };
    outer.fields.set(path, { ...field, ...lifted });
    if ("select" in lifted)
      selected.set(field.select, lifted.select).set(field.exact, lifted.exact);
  }

  const usesComputed = (condition: Condition) => conditionPaths(condition).some(isComputed);
  const [compileInner, compileOuter] = [createWhereCompiler(bound), createWhereCompiler(outer)];
  function compile(condition: Condition): SQL {
    if (!usesComputed(condition)) return lift(bracketed(compileInner(condition, [])));
    if (condition.kind === "not") return notTrue(compile(condition.condition));
    if (condition.kind === "tuple") return compile(condition.condition);
    if (!("conditions" in condition)) return compileOuter(condition, []);
    return (condition.kind === "and" ? allOf : anyOf)(condition.conditions.map(compile));
  }

  const parts = conjuncts(query.where);
  const innerWhere = compileWhere({
    kind: "and",
    conditions: parts.filter((it) => !usesComputed(it)),
  });
  const where = allOf(parts.filter(usesComputed).map(compile));
  // The planner might otherwise take any small index, and so jump about in that of the related rows.
  const inKeyOrder = sorted.some((path) => fields.at(path).node.aggregate)
    ? sql` order by ${commas(bound.key.map((path) => fields.at(path).value))}`
    : undefined;
  return {
    bound: outer,
    build(given) {
      const entries = Object.entries(given).map(([name, value]) => [
        name,
        selected.get(value) ?? sql`${lift(value)}`.mapWith(mappedWith(value).decoder),
      ]);
      const rows = sql`select ${commas(columns)} from ${joined(bound.from, joins)} where ${innerWhere}${inKeyOrder}${dialect.fence}`;
      return {
        select: {
          ...Object.fromEntries(entries),
          ...(query["~withTotal"] && { [totalKey]: sql`count(*) over ()` }),
        },
        from: sql`(${rows}) ${sql.raw(table)}`,
        where,
        orderBy: query.orderBy.map((order) =>
          dialect.order(outer.fields.at(order.path).value, order),
        ),
        limit: query.limit,
        offset: query.offset,
      };
    },
  };
}
