import { type AnyList, ListContractError, type Source } from "@listwise/core";
import { type CustomFilters, defineSource } from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import type { Unless } from "@listwise/core/internal/data";
import { checkOwnRank } from "@listwise/core/internal/storage";
import type { SQL, SQLWrapper } from "drizzle-orm";
import { bindTables } from "./binding/bind-tables.js";
import { addColumnFields } from "./binding/column-fields.js";
import type { WithColumnFields } from "./binding/infer-column-fields.js";
import type { TableBinding, TableLike } from "./binding/options.js";
import type { BindingProblems } from "./binding/problems.js";
import { isTableLike } from "./binding/table-like.js";
import { findDialect } from "./dialects/find-dialect.js";
import { type BackendOptions, createBackend } from "./drizzle-backend.js";
import type { DialectOf, DrizzleTypes, ValuesOf } from "./drizzle-types.js";

/**
 * Binds a contract to a Postgres, MySQL or SQLite table, view or subquery. Call it once, at
 * start-up: a wrong binding throws.
 *
 * @example
 * const userSource = drizzleSource(userList, users, { schema });
 * const postSource = drizzleSource(postList, posts, { relations: { author: users } });
 */
export function drizzleSource<
  TList extends AnyList,
  TTable extends TableLike,
  // Any wrapper, so that a select builder gets its own message.
  const TColumns extends Readonly<Record<string, SQLWrapper>> | undefined = undefined,
  const TRelations extends TableBinding["relations"] = undefined,
  TFiltered extends PropertyKey = never,
  TSchema extends object | undefined = undefined,
>(
  list: Unless<
    BindingProblems<
      Omit<TList["~fields"], TFiltered | "*">,
      TTable,
      { columns: TColumns; relations: TRelations },
      TSchema
    >,
    TList
  >,
  table: TTable,
  binding?: {
    /**
     * Your Drizzle schema with its `relations()`, or the result of `defineRelations()`. Relations
     * that it declares under the contract's names need no binding.
     */
    readonly schema?: TSchema;
    /** The column of each field that has a different name, or the expression that computes it. */
    readonly columns?: TColumns;
    /**
     * The table of each `one` and `many`. For a bare table, the join follows the one foreign key. A
     * `one` may instead be given a JSON column, or `{ columns }` of the same row.
     */
    readonly relations?: TRelations;
    /** A predicate for each hidden field that has no column. Undefined matches every row. */
    readonly filters?: NoInfer<CustomFilters<TList["~fields"], SQL | undefined>> &
      Record<TFiltered, unknown>;
    /** Replaces the built-in search, as with a `tsvector` or FTS5. Undefined matches every row. */
    readonly search?: (text: string) => SQL | undefined;
    /** Replaces the built-in rank of a list with `rank: true`. The rows with the highest value come first. */
    readonly rank?: (text: string) => SQL;
    /** @deprecated Leave it out. Having Postgres keep the statements by name costs more than it saves, and breaks some poolers. */
    readonly namedStatements?: boolean;
    /** The most milliseconds that a page, a count or one batch of a walk may take, unless its run says otherwise. */
    readonly timeoutMs?: number | undefined;
  },
): Source<
  WithColumnFields<TList, TTable, TColumns>,
  DrizzleTypes<DialectOf<TTable>, ValuesOf<TTable>>
>;
export function drizzleSource(
  list: AnyList | string,
  table: TableLike,
  binding?: object & BackendOptions,
): Source<AnyList, DrizzleTypes> {
  const dialect = isTableLike(table) && findDialect(table);
  if (typeof list === "string" || !dialect) {
    throw new ListContractError(
      "drizzleSource takes a list, then a Postgres, MySQL or SQLite table, view or subquery.",
    );
  }
  assertKnownKeys(
    binding,
    ["schema", "columns", "relations", "filters", "search", "rank", "namedStatements", "timeoutMs"],
    "drizzleSource",
  );
  checkOwnRank(list["~model"], binding?.rank);
  const whole = { ...binding, table, dialect };
  return defineSource<AnyList, DrizzleTypes>(addColumnFields(list, whole), (structure) =>
    createBackend(bindTables(structure, whole), binding ?? {}),
  );
}
