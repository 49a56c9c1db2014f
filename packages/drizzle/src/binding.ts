import type { PgColumn, PgTable } from "drizzle-orm/pg-core";

/** Where a contract's fields are stored, when it is not in the columns of the same name. */
export interface TableBinding {
  /** The column of each field that has a different name. */
  readonly columns?: Readonly<Record<string, PgColumn>>;
  /** The table of each `one`. For a bare table, the join follows the one foreign key. */
  readonly relations?: Readonly<Record<string, PgTable | RelationBinding>>;
}

export interface RelationBinding extends TableBinding {
  readonly table: PgTable;
  /** The columns to join on. The foreign one must be unique. */
  readonly on?: readonly [local: PgColumn, foreign: PgColumn];
}
