import { conditionPaths, type FacetQuery, isMultiValued } from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import { PathMap } from "@listwise/core/internal/data";
import { count, type SQL, sql } from "drizzle-orm";
import type { BoundField, BoundTables } from "../binding/bound.js";
import { mappedWith } from "../drizzle-internals.js";
import { joined, joinsFor } from "./joins.js";
import { allOf } from "./logic.js";
import { createWhereCompiler } from "./operators.js";
import { commas, type Select } from "./select.js";

/** Gives rows with a `value`, a `count` and any `label`. `where` is the query's, with the scopes. */
export function facetStatement(query: FacetQuery, where: SQL, bound: BoundTables): Select {
  const field = bound.fields.at(query.path);
  const elements = bound.elements.get(query.path);
  const { value, select, selectsValue } = elements?.element ?? field;
  const label = query.label === undefined ? undefined : bound.fields.at(query.label).select;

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
  const rowValues = isMultiValued(field.node)
    ? oncePerRow(
        { columns, from, where: allOf([where, countedValues(query, value, bound)]), label },
        bound,
      )
    : sql`select ${columns}${label && sql`, ${label} as label`} from ${from} where ${where}`;

  const {
    value: shown,
    groupBy,
    orderBy,
  } = groupValues({ ...field, selectsValue }, sql`count(*)`, bound);
  return {
    select: {
      value: shown.mapWith(mappedWith(select).decoder),
      count: count(),
      ...(label && { label: sql`min(row_values.label)`.mapWith(mappedWith(label).decoder) }),
    },
    from: sql`(${rowValues}) row_values`,
    groupBy,
    orderBy,
    limit: query.limit,
  };
}

/** Lets a row count once for a value that it has several times. */
function oncePerRow(
  { columns, from, where, label }: { columns: SQL; from: SQL; where: SQL; label: SQL | undefined },
  { key, fields }: BoundTables,
): SQL {
  const keys = commas(
    key.map((path, index) => sql`${fields.at(path).value} as ${sql.raw(`key${index}`)}`),
  );
  const rows = sql`${from} where ${where}`;
  if (!label) return sql`select distinct ${keys}, ${columns} from ${rows}`;
  // By their places, because GROUP BY cannot repeat an expression that has parameters.
  const places = Array.from({ length: key.length + 2 }, (_, index) => index + 1).join(", ");
  return sql`select ${keys}, ${columns}, min(${label}) as label from ${rows} group by ${sql.raw(places)}`;
}

/** The test of one related row's value, or of one element of an array. */
function countedValues({ path, valueWhere }: FacetQuery, value: SQL, bound: BoundTables): SQL {
  const isPresent = sql`${value} is not null`;
  if (!valueWhere) return isPresent;
  const element = bound.elements.get(path)?.element;
  const fields = new PathMap(bound.fields);
  if (element) {
    const stored = { expression: element.value, column: undefined, isComputed: true };
    fields.set(path, { ...fields.at(path), ...element, stored });
  }
  const compile = createWhereCompiler({ ...bound, fields, elements: new PathMap() });
  return allOf([isPresent, compile(valueWhere, [])]);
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
