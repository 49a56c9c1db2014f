import {
  conditionPaths,
  type Group,
  type GroupKey,
  isMultiValued,
  type Row,
  type SummaryQuery,
} from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import { PathMap } from "@listwise/core/internal/data";
import { type SQL, sql } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { joined, joinsFor } from "../statements/joins.js";
import { allOf } from "../statements/logic.js";
import { createWhereCompiler } from "../statements/operators.js";
import { commas, type Select } from "../statements/select.js";
import { inBuckets } from "./buckets.js";
import { findFence, groupRows, keyColumns } from "./group-rows.js";
import { planMeasures } from "./measures.js";

/** Gives a row for each group. `where` is the query's, with the scopes. */
export function summaryStatement(
  query: SummaryQuery,
  where: SQL,
  bound: BoundTables,
): { statement: Select; toGroup(row: Row): Group } {
  const keys = query.keys.map((key) => ({
    ...key,
    field: inBuckets(
      { ...bound.fields.at(key.path), ...bound.elements.get(key.path)?.element },
      key.edges,
      bound,
    ),
    label: key.label === undefined ? undefined : bound.fields.at(key.label),
  }));
  const measures = planMeasures(query.measures, bound);
  const inputs = measures.flatMap((it) => it.inputs);
  const from = joinedRows(query, bound);

  function selectEach(): SQL {
    const columns = keys.flatMap(({ field, label }, index) =>
      keyColumns(index, {
        compared: field.value,
        shown: !field.selectsValue && field.select,
        label: label?.select,
      }),
    );
    return sql`select ${commas([...columns, ...inputs])} from ${from} where ${where}${findFence(keys, measures, bound)}`;
  }

  /** Lets a row count once for a value that it has several times. */
  function selectDistinct(counted: SQL): SQL {
    const columns = [
      ...bound.key.map(
        (path, index) => sql`${bound.fields.at(path).value} as ${sql.raw(`key${index}`)}`,
      ),
      ...keys.flatMap(({ field }, index) =>
        keyColumns(index, { compared: field.value, shown: !field.selectsValue && field.select }),
      ),
      ...inputs,
    ];
    const labels = keys.flatMap(({ label }, index) =>
      label ? sql`min(${label.select}) as ${sql.raw(`label${index}`)}` : [],
    );
    const rows = sql`${from} where ${allOf([where, counted])}`;
    if (labels.length === 0) return sql`select distinct ${commas(columns)} from ${rows}`;
    // By their places, because GROUP BY cannot repeat an expression that has parameters.
    const places = sql.raw(columns.map((_, index) => index + 1).join(", "));
    return sql`select ${commas([...columns, ...labels])} from ${rows} group by ${places}`;
  }

  const [first] = keys;
  const rowValues =
    first && isMultiValued(first.field.node)
      ? selectDistinct(countedValues(first, first.field.value, bound))
      : selectEach();
  const { outputs, toGroup, ...clauses } = groupRows(
    { keys, measures, order: query.order, isRegrouped: false },
    bound,
  );
  const select = Object.fromEntries(outputs.map(({ name, value, read }) => [name, read(value)]));
  return {
    statement: { select, from: sql`(${rowValues}) row_values`, ...clauses, limit: query.limit },
    toGroup,
  };
}

/** The list's rows with all that the query reads. Through a `many` or an array, a row comes once for each value. */
function joinedRows({ where, keys, measures }: SummaryQuery, bound: BoundTables): SQL {
  const paths = keys.map(({ path }) => path);
  const ofOnes = joinsFor([...conditionPaths(where), ...measures], null, bound);
  const joins = [...bound.relations.values()].flatMap(({ node, joins }) =>
    joins.filter((join) => reaches(paths, node.path) || ofOnes.includes(join)),
  );
  const arrays = paths.flatMap((path) => bound.elements.get(path) ?? []);
  return joined(bound.from, [
    ...joins,
    ...arrays.map(({ from }) => ({ table: from, on: allOf([]) })),
  ]);
}

/** The test of one related row's value, or of one element of an array. */
function countedValues(
  { path, valueWhere }: Omit<GroupKey, "label">,
  value: SQL,
  bound: BoundTables,
): SQL {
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
