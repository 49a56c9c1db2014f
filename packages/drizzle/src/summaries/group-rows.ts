import type { Group, Grouping, GroupKey, Row } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { BoundField, BoundTables } from "../binding/bound.js";
import { valuePoints } from "../computed/rank-value.js";
import type { Dialect } from "../dialects/dialect.js";
import { addAll } from "../dialects/rank-text.js";
import { mappedWith } from "../drizzle-internals.js";
import { type Aggregate, type Measure, overGroups, overRows } from "./measures.js";

// Every summary ends alike: it groups a derived table `row_values`, which has each key's value as it
// is compared and as it is shown. A derived table, because GROUP BY cannot repeat an expression that has parameters.

export interface BoundKey extends Pick<GroupKey, "~rank"> {
  readonly field: Pick<BoundField, "node" | "stored" | "select" | "selectsValue" | "bind">;
  readonly label: BoundField | undefined;
}

/** What a summary selects. */
export interface Output {
  readonly name: string;
  readonly value: SQL;
  /** Makes what to select of the value, so that it reaches JavaScript whole. */
  read(value: SQL): SQL;
}

export interface GroupedRows {
  readonly outputs: readonly Output[];
  readonly groupBy: readonly SQL[];
  readonly orderBy: readonly SQL[];
  /** From a row that has each output under its name. */
  toGroup(row: Row): Group;
}

/** The columns of `row_values` for one key. `shown` is false if the value is returned as it is compared. */
export function keyColumns(
  index: number,
  { compared, shown, label }: { compared: SQL; shown: SQL | false; label?: SQL | undefined },
): SQL[] {
  return Object.entries({ compared, shown, label }).flatMap(([name, value]) =>
    value ? sql`${value} as ${sql.raw(name + index)}` : [],
  );
}

/** What must end `row_values`, so that no costly value is computed again for each use. */
export function findFence(
  keys: readonly BoundKey[],
  measures: readonly Measure[],
  { dialect }: BoundTables,
): SQL | undefined {
  return keys.some(({ field }) => field.stored.isCostly)
    ? dialect.fence
    : measures.find((it) => it.fence)?.fence;
}

interface BoundGrouping extends Pick<Grouping, "order"> {
  readonly keys: readonly BoundKey[];
  readonly measures: readonly Measure[];
  /** Whether the rows are the groups of a pass, each with its count `listwise_n` and its aggregates. */
  readonly isRegrouped: boolean;
}

export function groupRows(
  { keys, measures, order, isRegrouped }: BoundGrouping,
  { dialect }: BoundTables,
): GroupedRows {
  const count = isRegrouped ? sql`sum(row_values.listwise_n)` : sql`count(*)`;
  const take: (aggregate: Aggregate) => SQL = isRegrouped ? overGroups : overRows;
  const parts = keys.map((key, index) => groupKey(key, index, dialect));
  const direction = order.by === "value" ? order.direction : "asc";
  const byValue = parts.map(({ compared }) =>
    dialect.order(compared, { direction, nulls: "last" }),
  );
  const { by } = order;
  const first =
    typeof by === "object"
      ? measures.filter(({ path }) => path === by.path).flatMap((it) => it.orderBy(by.stat, take))
      : by === "count"
        ? [count]
        : [];
  const byFirst = first.map((it) =>
    dialect.order(it, { direction: order.direction, nulls: it === count ? undefined : "last" }),
  );
  return {
    outputs: [
      ...parts.flatMap(({ outputs }) => outputs),
      { name: "size", value: count, read: (value) => value },
      ...measures.flatMap(({ aggregates }) => aggregates.map((it) => ({ ...it, value: take(it) }))),
    ],
    groupBy: parts.flatMap(({ groupBy }) => groupBy),
    orderBy:
      keys.length > 0 ? [...parts.flatMap(({ byRank }) => byRank), ...byFirst, ...byValue] : [],
    toGroup: (row) => ({
      keys: keys.map((_, index) => ({ value: row[`value${index}`], label: row[`name${index}`] })),
      count: Number(row.size ?? 0),
      stats: measures.map(({ read }) => read(row)),
    }),
  };
}

function groupKey({ field, label, "~rank": rank }: BoundKey, index: number, dialect: Dialect) {
  const column = (name: string) => sql.raw(`row_values.${name}${index}`);
  const output = (name: string, value: SQL, { select }: BoundKey["field"]): Output => ({
    name: name + index,
    value,
    read: (it) => sql`${it}`.mapWith(mappedWith(select).decoder),
  });
  const compared = column("compared");
  // Grouped twice by one column, MariaDB and SQLite would not read its index in order.
  const shown = field.selectsValue ? compared : column("shown");
  // Equal decimals may be spelled differently, as 1.0 and 1 are.
  const hasSpellings = field.node.type === "decimal";
  const leastLabel = sql`min(${column("label")})`;
  const points = rank?.map((part) => {
    const text = part.field.path === field.node.path ? shown : leastLabel;
    return valuePoints(part, { text, id: { value: compared, bind: field.bind } }, dialect);
  });
  return {
    compared,
    byRank: points?.length ? [sql`${addAll(points)} desc`] : [],
    groupBy: hasSpellings || field.selectsValue ? [compared] : [compared, shown],
    outputs: [
      output("value", hasSpellings ? sql`min(${shown})` : shown, field),
      ...(label ? [output("name", leastLabel, label)] : []),
    ],
  };
}
