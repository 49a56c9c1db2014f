import type { Row } from "@listwise/core/backend";
import { type Column, type SQL, sql, type Table } from "drizzle-orm";
import type { Join } from "../binding/bound.js";

/** The clauses of a statement, as Drizzle's select builder takes them. */
export interface Select {
  readonly select: Record<string, SQL | Column>;
  readonly from: SQL | Table;
  /** Left joins, besides any in `from`. */
  readonly joins?: readonly Join[];
  readonly where?: SQL | undefined;
  readonly groupBy?: readonly SQL[];
  readonly orderBy?: readonly SQL[];
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

/** Runs a statement on the request's database. */
export type Execute = (statement: Select) => Promise<Row[]>;

export function commas(parts: readonly SQL[]): SQL {
  return sql.join([...parts], sql`, `);
}
