import type { Column, SQL, Subquery, Table, View } from "drizzle-orm";

/** Whatever rows can be selected from. */
export type TableLike = Table | View | Subquery;

/** A column of a table, or a named expression of a view or subquery. */
export type ColumnLike = Column | SQL.Aliased;

/** Where a contract's fields are stored, when it is not in the columns of the same name. */
export interface TableBinding {
  /** The column of each field that has a different name, or the expression that computes it. */
  readonly columns?: Readonly<Record<string, ColumnLike | SQL>>;
  /**
   * The table of each `one` and `many`. For a bare table, the join follows the one foreign key. A
   * `one` may instead be given a JSON column, or `{ columns }` of the same row.
   */
  readonly relations?: Readonly<Record<string, TableLike | RelationBinding | ColumnLike | SQL>>;
}

export type Pair = readonly [local: ColumnLike, foreign: ColumnLike];

/** One join, from the table before it. */
export interface Hop {
  readonly table: TableLike;
  /** The columns to join on: a pair, or several for a composite key. */
  readonly on?: Pair | readonly Pair[];
  /** A condition on this table. The rows that fail it do not exist for the list. */
  readonly where?: SQL | undefined;
}

export interface RelationBinding extends Omit<Hop, "table">, TableBinding {
  /** It may be left out if the source's `schema` declares the relation, or for a group of the same row's columns. */
  readonly table?: TableLike;
  /** The junction table, or tables, on the way. `on` then starts from the last of them. */
  readonly through?: TableLike | Hop | readonly (TableLike | Hop)[];
}
