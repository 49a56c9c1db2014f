import { type Condition, conditionPaths, type Group, type Row } from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import { PathMap, toJson } from "@listwise/core/internal/data";
import {
  type PassGrouping,
  type PassKey,
  type PassQuery,
  splitAlternatives,
} from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import type { BoundRelation, BoundTables, ForeignKey } from "../binding/bound.js";
import { joined, joinsFor, joinsInside } from "../statements/joins.js";
import { anyOf } from "../statements/logic.js";
import { commas, type Select } from "../statements/select.js";
import { inBuckets } from "./buckets.js";
import { findFence, groupRows, keyColumns } from "./group-rows.js";
import { type Measure, overGroups, overRows, planMeasures } from "./measures.js";

/** A relation by whose foreign key to group. Only the groups are then joined. */
export type KeyedRelation = BoundRelation & { readonly foreignKey: ForeignKey };

export interface PassContext {
  readonly bound: BoundTables;
  compileWhere(where: Condition): SQL;
  /** By the path of each key that has one. */
  readonly relations: ReadonlyMap<string, KeyedRelation>;
}

type PlannedKey = ReturnType<typeof planKey>;

/** Each combination of the keys' values, with its count `listwise_n`. */
const combinations = sql.raw("listwise_groups");

/**
 * Groups the rows once by all keys, and adds those groups up for each grouping. Row k of the result
 * has the kth group of each, beside the `total` and the number of `combinations`. The sums are made
 * in the database, so that its collations decide which values are equal and which come first.
 */
export function passStatement(
  { where, groupings }: PassQuery,
  context: PassContext,
): { statement: Select; toGroups(rows: readonly Row[]): Group[][] } {
  const { bound } = context;
  const distinctKeys = new Map(groupings.flatMap(({ keys }) => keys).map((it) => [toJson(it), it]));
  const keys = new PathMap(
    [...distinctKeys].map(([text, key], index) => [text, planKey(key, index, context)]),
  );
  const measured = planMeasures([...new Set(groupings.flatMap((it) => it.measures))], bound);
  const measures = new PathMap(measured.map((it) => [it.path, it]));
  const tables = groupings.map((grouping, index) =>
    rankGroups(
      {
        ...grouping,
        keys: grouping.keys.map((key) => keys.at(toJson(key))),
        measures: grouping.measures.map(measures.at),
      },
      `g${index}`,
      bound,
    ),
  );

  const grouped = groupByAll({ where, keys: [...keys.values()], measures: measured }, context);
  const mostGroups = Math.max(...groupings.map(({ limit = 1 }) => limit));
  // No grouping has more groups than there are combinations.
  const places = sql`(select row_number() over () as place from (select listwise_n from ${combinations} limit ${mostGroups}) first_groups) places`;
  const totals = sql`(select sum(listwise_n) as total, count(*) as size from ${combinations}) totals`;
  const columns = commas(tables.flatMap((it) => it.columns));
  const table = sql`${bound.dialect.grouping.materialize(combinations, grouped)} select places.place, totals.*, ${columns} from ${joined(sql`${places} cross join ${totals}`, tables)} where ${anyOf(tables.map((it) => it.isPresent))}`;
  const select = Object.assign(
    { total: sql`counts.total`, combinations: sql`counts.size` },
    ...tables.map((it) => it.select),
  );
  return {
    statement: { select, from: sql`(${table}) counts`, orderBy: [sql`counts.place`] },
    toGroups: (rows) => tables.map(({ toGroup }) => rows.map(toGroup).filter((it) => it.count > 0)),
  };
}

/** The select that reads the rows, and gives the combinations. */
function groupByAll(
  { where, keys, measures }: { where: Condition; keys: PlannedKey[]; measures: Measure[] },
  { bound, compileWhere }: PassContext,
): SQL {
  const inputs = commas([...keys, ...measures].flatMap((it) => it.inputs));
  const outputs = commas([
    ...keys.flatMap((it) => it.outputs),
    ...measures
      .flatMap((it) => it.aggregates)
      .map((it) => sql`${overRows(it)} as ${sql.raw(it.name)}`),
  ]);
  const paths = [...keys.filter((it) => !it.relation), ...measures].map(({ path }) => path);
  const from = joined(bound.from, joinsFor([...conditionPaths(where), ...paths], null, bound));
  const fence = findFence(
    keys.filter((it) => !it.relation),
    measures,
    bound,
  );
  const selects = splitAlternatives(where).map(({ where, relation }) => {
    // In the order of the index that starts with the key by which the rows are found.
    const first = keys.filter((it) => relation && it.relation?.node.path === relation);
    const groupBy = new Set([...first, ...keys].flatMap((it) => it.groupBy));
    const rows = sql`select ${inputs} from ${from} where ${compileWhere(where)}${fence}`;
    return sql`select ${outputs}, count(*) as listwise_n from (${rows}) row_values group by ${commas([...groupBy])}`;
  });
  return sql.join(selects, sql` union all `);
}

interface PlannedGrouping extends Omit<PassGrouping, "keys" | "measures"> {
  readonly keys: readonly PlannedKey[];
  readonly measures: readonly Measure[];
}

/** One grouping as a table whose rows have their `place`, and how the statement joins and reads it. */
function rankGroups(grouping: PlannedGrouping, name: string, bound: BoundTables) {
  const { outputs, groupBy, orderBy, toGroup } = groupRows(
    { ...grouping, isRegrouped: true },
    bound,
  );
  const selected = commas(outputs.map((it) => sql`${it.value} as ${sql.raw(it.name)}`));
  const rows = sql`(${regroupedRows(grouping, bound)}) row_values`;
  const select =
    groupBy.length === 0
      ? sql`select ${selected}, 1 as place from ${rows}`
      : sql`select ${selected}, row_number() over (order by ${commas(orderBy)}) as place from ${rows} group by ${commas(groupBy)} order by place limit ${grouping.limit}`;
  const own = (column: string) => `${name}_${column}`;
  return {
    table: sql`(${select}) ${sql.raw(name)}`,
    on: sql.raw(`${name}.place = places.place`),
    isPresent: sql.raw(`${name}.place is not null`),
    columns: outputs.map((it) => sql.raw(`${name}.${it.name} as ${own(it.name)}`)),
    select: Object.fromEntries(
      outputs.map((it) => [own(it.name), it.read(sql.raw(`counts.${own(it.name)}`))]),
    ),
    toGroup: (row: Row) =>
      toGroup(Object.fromEntries(outputs.map((it) => [it.name, row[own(it.name)]]))),
  };
}

/** The combinations as the `row_values` of one grouping. */
function regroupedRows({ keys, measures }: PlannedGrouping, bound: BoundTables): SQL {
  const aggregates = measures.flatMap((it) => it.aggregates);
  const columns = commas([
    ...keys.flatMap((key, index) => keyColumns(index, key.values)),
    ...[...aggregates, { name: "listwise_n" }].map(({ name }) => sql.raw(`listwise_by.${name}`)),
  ]);
  const byRelation = new Map(
    keys.flatMap((it) =>
      it.relation ? [[it.relation.node, { ...it, relation: it.relation }]] : [],
    ),
  );
  if (byRelation.size === 0) return sql`select ${columns} from ${combinations} listwise_by`;

  // They are first added up by this grouping's own keys, so that fewer are joined.
  const kept = commas(keys.flatMap((it) => it.kept));
  const sums = [
    ...keys.flatMap(({ leastLabel }) => leastLabel ?? []),
    ...aggregates.map((it) => sql`${overGroups(it)} as ${sql.raw(it.name)}`),
    sql`sum(listwise_n) as listwise_n`,
  ];
  const paths = keys.flatMap((it) => (it.relation ? it.path : []));
  const joins = [...byRelation.values()].flatMap(({ relation, kept: [key] }) => {
    const [first, ...onward] = relation.joins;
    const on = sql`${relation.foreignKey.related.value} = listwise_by.${key}`;
    return [
      { table: first.table, on },
      ...onward,
      ...joinsInside(
        relation,
        paths.filter((it) => reaches([it], relation.node.path)),
        bound,
      ),
    ];
  });
  const from = joined(
    sql`(select ${kept}, ${commas(sums)} from ${combinations} group by ${kept}) listwise_by`,
    joins,
  );
  return sql`select ${columns} from ${from}`;
}

/** A key's columns: the `inputs` of each row, the `outputs` of each combination, and the `values` that a grouping reads. */
function planKey(key: PassKey, index: number, { bound, relations }: PassContext) {
  const { path } = key;
  const field = inBuckets(bound.fields.at(path), key.edges, bound);
  const label = key.label === undefined ? undefined : bound.fields.at(key.label);
  const relation = relations.get(path);
  const column = (letter: string) => sql.raw(`listwise_${letter}${index}`);
  const [value, shown, place, name] = [column("k"), column("s"), column("p"), column("l")];
  if (relation) {
    const inputs = [sql`${relation.foreignKey.local.value} as ${value}`];
    const values = {
      compared: field.value,
      shown: !field.selectsValue && field.select,
      label: label?.select,
    };
    const own = [value];
    return {
      path,
      field,
      label,
      "~rank": key["~rank"],
      relation,
      inputs,
      groupBy: own,
      outputs: own,
      kept: own,
      values,
    };
  }
  const groupBy = field.selectsValue ? [value] : [value, shown];
  const leastLabel = label && sql`min(${name}) as ${name}`;
  // A union makes text of a MySQL enum, so its place among the members is kept beside it.
  const isEnum = !!field.members;
  return {
    path,
    field: isEnum ? { ...field, selectsValue: false } : field,
    label,
    "~rank": key["~rank"],
    inputs: [
      sql`${field.value} as ${value}`,
      ...(field.selectsValue ? [] : [sql`${field.select} as ${shown}`]),
      ...(label ? [sql`${label.select} as ${name}`] : []),
    ],
    groupBy,
    outputs: [
      ...groupBy,
      ...(isEnum ? [sql`${value} + 0 as ${place}`] : []),
      ...(leastLabel ? [leastLabel] : []),
    ],
    kept: isEnum ? [...groupBy, place] : groupBy,
    leastLabel,
    values: {
      compared: isEnum ? place : value,
      shown: field.selectsValue ? isEnum && value : shown,
      label: label && name,
    },
  };
}
