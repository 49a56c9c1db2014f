import type { FieldType } from "@listwise/core/backend";
import type { Sample, SampleSpace } from "@listwise/core/internal/storage";
import { probeLength } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import { type Column, sql, type Table } from "drizzle-orm";

/** How a sample of a table is read. */
export interface SamplingSupport {
  /** Gives one row with `min` and `max`, and `rows` and `capacity` if it knows them. */
  describe(
    table: SampledTable,
  ): { statement: SamplingSelect; unit: SampleSpace["unit"] } | undefined;
  /** Whether an error of that statement only means that the table cannot be sampled. */
  isUnsampleable?(error: { readonly errno?: unknown; readonly message?: unknown }): boolean;
  /** Gives a row for each point, in their order, with its neighbours as `n0` to `n3`. Blocks need none. */
  probe?(table: SampledTable, points: readonly string[]): SamplingSelect;
  /** What stands in for the table in a summary, and the part that a row of it is in. */
  read(table: SampledTable, sample: Sample): { from: SQL; part: SQL };
}

export interface SampledTable {
  readonly table: Table;
  /** What declares it in a query. */
  readonly from: SQL;
  /** The first column of its primary key, and the type of the field that it holds, if any. */
  readonly key: { readonly column: Column; readonly type: FieldType | undefined } | undefined;
}

export interface SamplingSelect {
  readonly select: Record<string, SQL>;
  readonly from: SQL;
  readonly orderBy?: readonly SQL[];
}

/** The subqueries for a point's neighbours, in the order of `Neighbours`. */
export function selectNeighbours(key: SQL, from: SQL, point: SQL): SQL[] {
  const seek = (isBelow: boolean, skipped: number) =>
    sql`(select ${key} from ${from} where ${key} ${sql.raw(isBelow ? "<" : ">=")} ${point} order by ${key} ${sql.raw(`${isBelow ? "desc" : "asc"} limit 1 offset ${skipped}`)})`;
  return [seek(true, probeLength), seek(true, 0), seek(false, 0), seek(false, probeLength)];
}
