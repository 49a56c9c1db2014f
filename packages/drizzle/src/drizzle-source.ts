import { type AnyList, ListContractError, type Source } from "@listwise/core";
import { assertKnownKeys, type CustomFilters, defineSource } from "@listwise/core/backend";
import type { SQL } from "drizzle-orm";
import { bindTables, type SourceBinding } from "./binding/bind-tables.js";
import type { TableBinding, TableLike } from "./binding/options.js";
import type { BindingProblems } from "./binding/problems.js";
import { isTableLike } from "./binding/table-like.js";
import { findDialect } from "./dialects/find-dialect.js";
import type { DialectOf, DrizzleTypes } from "./drizzle-types.js";
import { compileQuery } from "./statements/compile-query.js";
import { countStatement, facetStatement } from "./statements/count.js";
import { joined } from "./statements/joins.js";
import { executeSorted } from "./statements/long-text-sort.js";
import { whereOf } from "./statements/operators.js";
import { readRows } from "./statements/read-rows.js";
import { type Execute, executeIn } from "./statements/select.js";

/** Puts the problems in the list's place, so that the compiler's error spells them out. */
type Checked<TList, TProblems> = [TProblems] extends [never] ? TList : TProblems;

/**
 * Binds a contract to a Postgres, MySQL or SQLite table, view or subquery. Call it once, at
 * start-up: a wrong binding throws.
 *
 * @example
 * const userSource = drizzleSource(userList, users, { relations: { company: companies, posts } });
 */
export function drizzleSource<
  TList extends AnyList,
  TTable extends TableLike,
  const TColumns extends TableBinding["columns"] = undefined,
  const TRelations extends TableBinding["relations"] = undefined,
  TFiltered extends PropertyKey = never,
>(
  list: Checked<
    TList,
    BindingProblems<
      Omit<TList["~fields"], TFiltered>,
      TTable,
      { columns: TColumns; relations: TRelations }
    >
  >,
  table: TTable,
  binding?: {
    /** The column of each field that has a different name, or the expression that computes it. */
    readonly columns?: TColumns;
    /** The table of each `one` and `many`. For a bare table, the join follows the one foreign key. */
    readonly relations?: TRelations;
    /** A predicate for each hidden field that has no column. Undefined matches every row. */
    readonly filters?: NoInfer<CustomFilters<TList["~fields"], SQL | undefined>> &
      Record<TFiltered, unknown>;
  },
): Source<TList, DrizzleTypes<DialectOf<TTable>>>;
export function drizzleSource(
  list: AnyList | string,
  table: TableLike,
  binding?: object,
): Source<AnyList, DrizzleTypes> {
  const dialect = isTableLike(table) && findDialect(table);
  if (typeof list === "string" || !dialect) {
    throw new ListContractError(
      "drizzleSource takes a list, then a Postgres, MySQL or SQLite table, view or subquery.",
    );
  }
  assertKnownKeys(binding, ["columns", "relations", "filters"], "drizzleSource");
  return defineSource<AnyList, DrizzleTypes>(list, (structure) => {
    const bound = bindTables(structure, {
      ...(binding satisfies SourceBinding | undefined),
      table,
      dialect,
    });
    const where = whereOf(bound);
    return {
      customPaths: [...bound.filters.keys()],
      compile: (query, scopes) => compileQuery(query, where(query.where, scopes), bound),
      rows(query, run) {
        const { joins, ...clauses } = compileQuery(query, where(query.where, run.scopes), bound);
        const reading = { paths: query.select, bound, execute: executeIn(run, bound) };
        const execute: Execute = (statement) => executeSorted(statement, query.orderBy, reading);
        return readRows(
          { ...clauses, from: joined(bound.from, joins) },
          { within: null, execute },
          reading,
        );
      },
      async count(query, run) {
        const [row] = await executeIn(
          run,
          bound,
        )(countStatement(query, where(query.where, run.scopes), bound));
        return Number(row?.count);
      },
      async facet(query, run) {
        const rows = await executeIn(
          run,
          bound,
        )(facetStatement(query, where(query.where, run.scopes), bound));
        return rows.map(({ value, count }) => ({ value, count: Number(count) }));
      },
    };
  });
}
