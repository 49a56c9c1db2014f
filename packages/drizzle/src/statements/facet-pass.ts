import { type Condition, conditionPaths, type FacetPassQuery } from "@listwise/core/backend";
import { splitAlternatives } from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import type { BoundField, BoundRelation, BoundTables, ForeignKey } from "../binding/bound.js";
import { mappedWith } from "../drizzle-internals.js";
import { groupValues } from "./facet.js";
import { joined, joinsFor, joinsInside } from "./joins.js";
import { anyOf } from "./logic.js";
import { commas, type Select } from "./select.js";
import { overGroups, overRows, type StatsPlan } from "./stats.js";

export interface PassFacet {
  readonly field: BoundField;
  readonly label: BoundField | undefined;
  /** The relation by whose foreign key to group. Only the groups are then joined. */
  readonly byKeyOf: (BoundRelation & { readonly foreignKey: ForeignKey }) | undefined;
}

/** Each combination of the facets' values, with its count `n`. */
const groups = sql.raw("listwise_groups");

/**
 * Groups the rows once by all facets, and adds those groups up for each. Row k of the result has the
 * kth `value<i>`, `count<i>` and any `label<i>` of facet i, beside the `total`, the number of `groups` and the stats.
 * The sums are made in the database, so that its collations decide which values are equal and which come first.
 */
export function facetPassStatement(
  query: Omit<FacetPassQuery, "facets"> & {
    readonly facets: readonly PassFacet[];
    readonly plan: StatsPlan;
  },
  compileWhere: (where: Condition) => SQL,
  bound: BoundTables,
): Select {
  const { facets, limit, stats = [], plan } = query;
  const parts = facets.map((facet, index) => planFacet(facet, index, bound));

  const columns = parts.flatMap((part) => part.columns);
  const labels = parts.flatMap(({ label }) => label ?? []);
  const outputs = commas([
    ...[...columns, ...labels].map(({ output }) => output),
    ...plan.aggregates.map((it) => sql`${overRows(it)} as ${sql.raw(it.name)}`),
  ]);
  const selected = commas([
    ...[...columns, ...labels].map(({ name, value }) => sql`${value} as ${name}`),
    ...plan.inputs,
  ]);
  const joinedPaths = facets.flatMap(({ field, byKeyOf }) => (byKeyOf ? [] : field.node.path));
  const from = joined(
    bound.from,
    joinsFor([...conditionPaths(query.where), ...joinedPaths, ...stats], null, bound),
  );
  const selects = splitAlternatives(query.where).map(({ where, relation }) => {
    // In the order of the index that starts with the key by which the rows are found.
    const first = parts.find(
      (_, index) => relation && facets[index]?.byKeyOf?.node.path === relation,
    );
    const inOrder = [...new Set([...(first?.columns ?? []), ...columns])];
    // A derived table, because GROUP BY cannot repeat an expression that has parameters.
    const rows = sql`select ${selected} from ${from} where ${compileWhere(where)}${plan.fence}`;
    return sql`select ${outputs}, count(*) as n from (${rows}) row_values group by ${commas(inOrder.map(({ name }) => name))}`;
  });
  const grouped = sql.join(selects, sql` union all `);

  const ranked = parts.map(({ field, rowValues }, index) => {
    const sum = sql`sum(row_values.n)`;
    const { value, groupBy, orderBy } = groupValues(field, sum, bound);
    const name = sql.raw(`f${index}`);
    const label = facets[index]?.label && sql`, min(row_values.label) as label`;
    return {
      table: sql`(select ${value} as shown${label}, ${sum} as n, row_number() over (order by ${commas(orderBy)}) as place from (${rowValues}) row_values group by ${commas(groupBy)} order by place limit ${limit}) ${name}`,
      on: sql`${name}.place = places.place`,
      columns: sql`${name}.shown as ${sql.raw(`value${index}`)}, ${name}.n as ${sql.raw(`count${index}`)}${label && sql`, ${name}.label as ${sql.raw(`label${index}`)}`}`,
      isPresent: sql`${name}.n is not null`,
    };
  });
  // No facet has more values than there are groups.
  const places = sql`(select row_number() over () as place from (select n from ${groups} limit ${limit}) first_groups) places`;
  const ofAll = plan.aggregates.map((it) => sql`, ${overGroups(it)} as ${sql.raw(it.name)}`);
  const totals = sql`(select sum(n) as total, count(*) as size${sql.join(ofAll)} from ${groups}) totals`;
  const table = sql`${bound.dialect.grouping.materialize(groups, grouped)} select places.place, totals.*, ${commas(ranked.map((it) => it.columns))} from ${joined(sql`${places} cross join ${totals}`, ranked)} where ${anyOf(ranked.map((it) => it.isPresent))}`;

  const column = (name: string) => sql`counts.${sql.raw(name)}`;
  const select: Select["select"] = { total: column("total"), groups: column("size") };
  for (const { name, read } of plan.aggregates) select[name] = read(column(name));
  for (const [index, { field, label }] of facets.entries()) {
    if (label)
      select[`label${index}`] = column(`label${index}`).mapWith(mappedWith(label.select).decoder);
    select[`value${index}`] = column(`value${index}`).mapWith(mappedWith(field.select).decoder);
    select[`count${index}`] = column(`count${index}`);
  }
  return { select, from: sql`(${table}) counts`, orderBy: [column("place")] };
}

/** The columns to group by for one facet, and the select that gives its values from the groups. */
function planFacet({ field, label, byKeyOf }: PassFacet, index: number, bound: BoundTables) {
  const key = sql.raw(`listwise_k${index}`);
  if (!byKeyOf) {
    const shown = field.selectsValue ? key : sql.raw(`s${index}`);
    // A union makes text of a MySQL enum, so its place among the members is kept beside it.
    const place = field.members && sql.raw(`p${index}`);
    const labelName = sql.raw(`listwise_l${index}`);
    return {
      label: label && {
        name: labelName,
        value: label.select,
        output: sql`min(${labelName}) as ${labelName}`,
      },
      field: place ? { ...field, selectsValue: false } : field,
      columns: [
        {
          name: key,
          value: field.value,
          output: place ? sql`${key}, ${key} + 0 as ${place}` : key,
        },
        ...(field.selectsValue ? [] : [{ name: shown, value: field.select, output: shown }]),
      ],
      rowValues: sql`select ${place ?? key} as compared, ${shown} as shown${label && sql`, ${labelName} as label`}, n from ${groups}`,
    };
  }
  const { local, related } = byKeyOf.foreignKey;
  const [first, ...onward] = byKeyOf.joins;
  const from = joined(
    sql`(select ${key}, sum(n) as listwise_n from ${groups} group by ${key}) by_key`,
    [
      { table: first.table, on: sql`${related.value} = by_key.${key}` },
      ...onward,
      ...joinsInside(byKeyOf, [field.node.path], bound),
    ],
  );
  return {
    field,
    columns: [{ name: key, value: local.value, output: key }],
    rowValues: sql`select ${field.value} as compared, ${field.select} as shown${label && sql`, ${label.select} as label`}, by_key.listwise_n as n from ${from}`,
  };
}
