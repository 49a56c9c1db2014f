import { conditionPaths, type FacetQuery, isMultiValued } from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import { count, type SQL, sql } from "drizzle-orm";
import type { BoundField, BoundTables } from "../binding/bound.js";
import { mappedWith } from "../drizzle-internals.js";
import { joined, joinsFor } from "./joins.js";
import { allOf } from "./logic.js";
import type { Select } from "./select.js";

/** Gives rows with a `value` and a `count`. */
export function facetStatement(query: FacetQuery, where: SQL, bound: BoundTables): Select {
  const field = bound.fields.at(query.path);
  const elements = bound.elements.get(query.path);
  const { value, select, selectsValue } = elements?.element ?? field;

  const filterJoins = joinsFor(conditionPaths(query.where), null, bound);
  const joins = [...bound.relations.values()].flatMap(({ node, joins }) =>
    joins.filter((join) => reaches([query.path], node.path) || filterJoins.includes(join)),
  );
  const from = joined(
    bound.from,
    elements ? [...joins, { table: elements.from, on: allOf([]) }] : joins,
  );

  // A derived table, because GROUP BY cannot repeat an expression that has parameters.
  const columns = sql`${value} as compared, ${select} as shown`;
  const key = bound.key.map(
    (path, index) => sql`${bound.fields.at(path).value} as ${sql.raw(`key${index}`)}`,
  );
  const rowValues = isMultiValued(field.node)
    ? sql`select distinct ${sql.join(key, sql`, `)}, ${columns} from ${from} where ${where} and ${value} is not null`
    : sql`select ${columns} from ${from} where ${where}`;

  const {
    value: shown,
    groupBy,
    orderBy,
  } = groupValues({ ...field, selectsValue }, sql`count(*)`, bound);
  return {
    select: { value: shown.mapWith(mappedWith(select).decoder), count: count() },
    from: sql`(${rowValues}) row_values`,
    groupBy,
    orderBy,
    limit: query.limit,
  };
}

/** Makes a facet of a table `row_values`, which has each value as it is `compared` and as it is `shown`. */
export function groupValues(
  { node, selectsValue }: BoundField,
  counted: SQL,
  { dialect }: BoundTables,
): { value: SQL; groupBy: SQL[]; orderBy: SQL[] } {
  const compared = sql`row_values.compared`;
  // Grouped twice by one column, MariaDB and SQLite would not read its index in order.
  const shown = selectsValue ? compared : sql`row_values.shown`;
  // Equal decimals may be spelled differently, as 1.0 and 1 are.
  const hasSpellings = node.type === "decimal";
  return {
    value: hasSpellings ? sql`min(${shown})` : sql`${shown}`,
    groupBy: hasSpellings || selectsValue ? [compared] : [compared, shown],
    orderBy: [sql`${counted} desc`, dialect.order(compared, { direction: "asc", nulls: "last" })],
  };
}
