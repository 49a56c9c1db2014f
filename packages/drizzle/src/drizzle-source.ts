import { type AnyList, ListContractError, type Source } from "@listwise/core";
import {
  assertKnownKeys,
  compileCondition,
  conditionPaths,
  defineSource,
  type RunOptions,
  reaches,
} from "@listwise/core/backend";
import { count, is, type SQL, sql } from "drizzle-orm";
import {
  type PgColumn,
  type PgDatabase,
  type PgQueryResultHKT,
  type PgSelect,
  PgTable,
} from "drizzle-orm/pg-core";
import { bindTables, type Join } from "./bind-tables.js";
import type { TableBinding } from "./binding.js";
import type { BindingProblems } from "./binding-problems.js";
import { orderTerm, postgresOperators } from "./operators.js";

export interface DrizzleTypes {
  /** Undefined adds no condition, as in Drizzle's own `where`. */
  scope: SQL | undefined;
  compiled: {
    /** The declared columns, by path. */
    select: Record<string, PgColumn>;
    joins: Join[];
    where: SQL;
    orderBy: SQL[];
    limit: number;
    offset: number;
  };
  /** A database or a transaction. */
  database: Pick<PgDatabase<PgQueryResultHKT>, "select">;
  options: RunOptions;
}

/** Puts the problems in the list's place, so that the compiler's error spells them out. */
type Checked<TList, TProblems> = [TProblems] extends [never] ? TList : TProblems;

/**
 * Binds a contract to a Postgres table. Call it once, at start-up: a wrong binding throws.
 *
 * @example
 * const userSource = drizzleSource(userList, users, { relations: { company: companies } });
 */
export function drizzleSource<
  TList extends AnyList,
  TTable extends PgTable,
  const TBinding extends TableBinding = Record<never, never>,
>(
  list: Checked<TList, BindingProblems<TList["~fields"], TTable, TBinding>>,
  table: TTable,
  binding?: TBinding,
): Source<TList, DrizzleTypes>;
export function drizzleSource(
  list: AnyList | string,
  table: PgTable,
  binding?: TableBinding,
): Source<AnyList, DrizzleTypes> {
  if (typeof list === "string" || !is(table, PgTable)) {
    throw new ListContractError("drizzleSource takes a list, then a Postgres table.");
  }
  assertKnownKeys(binding, ["columns", "relations"], "drizzleSource");
  return defineSource<AnyList, DrizzleTypes>(list, (nodes) => {
    const { columns, joins } = bindTables(nodes, { ...binding, table });
    return {
      compile: ({ select, where, orderBy, limit, offset }, scopes) => ({
        select: Object.fromEntries(select.map((path) => [path, columns.at(path)])),
        joins: [...joins],
        where: postgresOperators.and([
          // Drizzle's `and` adds no brackets, so a raw `a or b` would escape it.
          ...scopes.flatMap((scope) => (scope ? sql`(${scope})` : [])),
          compileCondition(where, postgresOperators, columns.at),
        ]),
        orderBy: orderBy.map((order) => orderTerm(columns.at(order.path), order)),
        limit,
        offset,
      }),

      rows: ({ compiled, db }) =>
        withJoins(db.select(compiled.select).from(table).$dynamic(), compiled.joins)
          .where(compiled.where)
          .orderBy(...compiled.orderBy)
          .limit(compiled.limit)
          .offset(compiled.offset),

      async count({ query, compiled, db }) {
        const filtered = conditionPaths(query.where);
        const needed = joins.filter((join) => reaches(filtered, join.path));
        const counting = db.select({ total: count() }).from(table).$dynamic();
        const [row] = await withJoins(counting, needed).where(compiled.where);
        return Number(row?.total);
      },
    };
  });
}

function withJoins(select: PgSelect, joins: readonly Join[]): PgSelect {
  return joins.reduce<PgSelect>((joined, { table, on }) => joined.leftJoin(table, on), select);
}
