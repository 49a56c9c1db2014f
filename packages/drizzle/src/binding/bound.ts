import type { FieldNode, Predicate, RelationNode } from "@listwise/core/backend";
import type { PathMap } from "@listwise/core/internal/data";
import type { Column, SQL } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import type { ArrayValue, SqlValue } from "../values/sql-value.js";
import type { Stored } from "../values/stored.js";
import type { AliasedTable } from "./aliased-table.js";
import type { ColumnLike, TableLike } from "./options.js";

/** A contract's tables, checked and with every join worked out. */
export interface BoundTables {
  readonly dialect: Dialect;
  /** The list's own table, and what declares it in a query. */
  readonly table: TableLike;
  readonly from: SQL;
  readonly key: readonly string[];
  /** The name of every table that a query may read, for Drizzle's cache. */
  readonly cacheTags: string[];
  readonly fields: PathMap<BoundField>;
  /** The elements of each array field. */
  readonly elements: PathMap<ArrayValue["elements"]>;
  /** A relation comes after its parent. */
  readonly relations: PathMap<BoundRelation>;
  /** Each `one` without a table of its own, with a value that is null only if it is absent. */
  readonly embedded: PathMap<{ readonly node: RelationNode; readonly presence: SQL }>;
  readonly filters: PathMap<Predicate<SQL | undefined>>;
}

export interface BoundField extends SqlValue {
  readonly node: FieldNode;
  readonly stored: Stored;
  /** The table that holds it, and whether that is the list's own, which needs no join. */
  readonly table: TableLike;
  readonly isOwn: boolean;
  /** Whether its expression may use a table that is joined before its own. */
  readonly isCorrelated: boolean;
  /** Set for an aggregate or a rank, which only one request's binding has. */
  readonly isPerRequest?: true;
  /** The other fields of its row that it is computed from, whose joins it needs. */
  readonly uses?: readonly string[];
  /** Throws when it is read from a row that has no value for it, for want of a related row. */
  readonly absenceCheck: SQL | undefined;
}

export interface Join {
  /** The related table, under an alias. */
  readonly table: SQL;
  readonly on: SQL;
}

export interface BoundRelation {
  readonly node: RelationNode;
  /** The joins from the parent: to each junction table, and last to the related one. */
  readonly joins: readonly [Join, ...Join[]];
  /** The columns that the last join matches: those of the table before it, and those of the related one. */
  readonly lastColumns: { readonly local: readonly SQL[]; readonly related: readonly SQL[] };
  /** The related table, which the last join adds. */
  readonly target: ScopedTable;
  /** A joined column of the related table, which is null only if the row is absent. */
  readonly presence: SQL;
  /** The primary key of the related table, if it has one. */
  readonly identity: readonly SqlValue[];
  readonly link: Link;
  /** Only if the list's own rows can be matched by key in place of the first join. */
  readonly foreignKey: ForeignKey | undefined;
  /** The columns on either side of each join. */
  readonly ends: readonly { readonly table: TableLike; readonly columns: readonly ColumnLike[] }[];
}

/** The two columns of a join, which are of one kind, so that the values of one can be looked for in the other. */
export interface ForeignKey {
  /** The list's own column. */
  readonly column: Column;
  readonly local: SqlValue;
  readonly related: SqlValue;
  /** For text, gives 1 if both columns have the same collation. Drizzle does not know that. */
  readonly hasOneCollation: SQL | undefined;
}

/** The key that matches the rows of a `many`, which a separate query reads, to their parents. */
export interface Link {
  /** The columns to read beside a parent. */
  readonly parent: readonly SqlValue[];
  /** Where the query of the related rows finds the same values. */
  readonly related: readonly SqlValue[];
  /** What tells one parent's rows from another's there. */
  readonly partition: readonly SQL[];
  /** Whether two parents can spell one key differently, as "a" and "A". */
  readonly hasSpellings: boolean;
  /** What that query must join to find them. */
  readonly joins: readonly Join[];
}

/** A related table under its alias, and the conditions that its rows must meet. */
export interface ScopedTable extends AliasedTable {
  readonly scopes: readonly (SQL | undefined)[];
}
