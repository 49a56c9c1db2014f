import type { Run } from "@listwise/core/backend";
import type { Sampling } from "@listwise/core/internal/storage";
import { keyToPosition, positionToKey } from "@listwise/core/internal/storage";
import {
  aliasedTableColumn,
  Column,
  getTableName,
  is,
  SQL,
  type SQLChunk,
  sql,
  Table,
} from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { primaryKey } from "../binding/constraints.js";
import { LateCondition } from "../binding/late-condition.js";
import type { TableLike } from "../binding/options.js";
import { getColumns } from "../binding/table-like.js";
import { getColumnTable, storedName } from "../drizzle-internals.js";
import type { DrizzleTypes } from "../drizzle-types.js";
import { rootCause } from "../statements/driver-errors.js";
import type { Execute, Select } from "../statements/select.js";
import { isQueryBuilder } from "../values/stored.js";
import type { SampledTable } from "./support.js";

/** Undefined for a view or a subquery. */
export function findSampledTable({
  table,
  from,
  fields,
  dialect,
}: BoundTables): SampledTable | undefined {
  if (!is(table, Table)) return undefined;
  const [first] = primaryKey(table, dialect);
  const column = Object.values(getColumns(table)).find(
    (it): it is Column => is(it, Column) && it.name === first?.name,
  );
  const field = [...fields.values()].find(
    (it) => it.isOwn && !it.stored.isComputed && it.stored.column?.name === first?.name,
  );
  return { table, from, key: column && { column, type: field?.node.type } };
}

export function createSampling(
  bound: BoundTables,
  executeOn: (run: Run<DrizzleTypes>) => Execute,
): Sampling<DrizzleTypes> | undefined {
  const { describe, isUnsampleable, probe } = bound.dialect.sampling;
  const table = findSampledTable(bound);
  const described = table && describe(table);
  if (!described) return undefined;
  const { statement, unit } = described;

  return {
    async findSpace(run) {
      const [row] = await executeOn(run)(statement).catch((error) => {
        if (isUnsampleable?.(Object(rootCause(error)))) return [];
        throw error;
      });
      const [min, max] = [row?.min, row?.max].map((it) => keyToPosition(it, unit));
      if (min === undefined || max === undefined) return undefined;
      return { unit, min, max, rows: Number(row?.rows ?? 0), capacity: Number(row?.capacity ?? 0) };
    },

    async probe(points, _space, run) {
      const asked = probe?.(
        table,
        points.map((it) => positionToKey(it, unit)),
      );
      const rows = asked ? await executeOn(run)(asked) : [];
      const read = (key: unknown) => keyToPosition(key, unit);
      return rows.map(({ n0, n1, n2, n3 }) => [read(n0), read(n1), read(n2), read(n3)]);
    },
  };
}

/** A sample may be a derived table, which has the table's name but is in no schema. */
export function withoutSchema(statement: Select, table: TableLike): Select {
  if (!is(table, Table) || storedName(table).length === 1 || !is(statement.from, SQL))
    return statement;
  const name = getTableName(table);
  function rename(chunk: SQLChunk): SQLChunk {
    if (is(chunk, Column))
      return getColumnTable(chunk) === table ? aliasedTableColumn(chunk, name) : chunk;
    if (Array.isArray(chunk) || is(chunk, SQL)) {
      const chunks: SQLChunk[] = Array.isArray(chunk) ? chunk : chunk.queryChunks;
      const renamed = chunks.map(rename);
      if (renamed.every((it, at) => it === chunks[at])) return chunk;
      return Array.isArray(chunk) ? renamed : sql.join(renamed);
    }
    return isQueryBuilder(chunk) || chunk instanceof LateCondition
      ? sql`(${rename(chunk.getSQL())})`
      : chunk;
  }
  return { ...statement, from: sql`${rename(statement.from)}` };
}
