import { sampleParts } from "@listwise/core/internal/storage";
import { getTableName, sql } from "drizzle-orm";
import { storedName } from "../drizzle-internals.js";
import type { SamplingSupport } from "./support.js";

/** Of a table that was never analysed. It only sizes the first, small sample. */
const usualRowsPerBlock = 100;

/**
 * Reads ranges of blocks. Unlike ranges of keys, those take the same work for any key and under row-level
 * security. Unlike `tablesample`, they are spread evenly, which matters for values that follow the storage order.
 */
export const postgresSampling: SamplingSupport = {
  describe({ table }) {
    const name = storedName(table)
      .map((it) => `"${it.replaceAll('"', '""')}"`)
      .join(".");
    const oid = sql`to_regclass(${name}::text)`;
    const blockSize = sql`current_setting('block_size')::int`;
    // A range is read in each partition. A view or a foreign table has no blocks, and other storage than the heap's no ranges.
    const isHeap = sql`relkind = 'p' or (relkind in ('r', 'm') and relam = 2 and not relhassubclass)`;
    const parts = sql`select pg_relation_size(oid) / ${blockSize} as blocks, relpages, reltuples, ${isHeap} as is_heap from pg_class where oid = any(array(select relid::oid from pg_partition_tree(${oid})) || ${oid}::oid)`;
    // Before version 14, a range of blocks is a scan of them all.
    const canRead = sql`bool_and(is_heap) and current_setting('server_version_num')::int >= 140000 and has_table_privilege(${oid}, 'select')`;
    const select = {
      min: sql`case when ${canRead} then 0 end`,
      max: sql`max(blocks) - 1`,
      rows: sql`sum(blocks * case when reltuples > 0 and relpages > 0 then reltuples / relpages else ${sql.raw(`${usualRowsPerBlock}`)} end)`,
      // A row takes at least 28 bytes.
      capacity: sql`count(*) * ${blockSize} / 28`,
    };
    return { statement: { select, from: sql`(${parts}) parts` }, unit: "block" };
  },

  read({ table, from }, { ranges, space: { capacity = 0 } }) {
    const toArray = (blocks: bigint[]) =>
      sql.raw(`'{${blocks.map((it) => `"(${it},0)"`)}}'::tid[]`);
    const [starts, ends] = [ranges.map(([first]) => first), ranges.map(([, last]) => last + 1n)];
    const widest = Math.max(1, ...ranges.map(([first, last]) => Number(last - first) + 1));
    // No range can pass the limit. It keeps the planner from using a filter's index for each range, and from overrating the cost.
    const rows = sql`select * from ${from} where ctid >= listwise_range.listwise_first and ctid < listwise_range.listwise_next limit ${sql.raw(`${widest * capacity}`)}`;
    const part = sql.raw(`(listwise_range.listwise_place % ${sampleParts})::int`);
    const name = sql.identifier(getTableName(table));
    return {
      from: sql`unnest(${toArray(starts)}, ${toArray(ends)}) with ordinality listwise_range(listwise_first, listwise_next, listwise_place) cross join lateral (${rows}) ${name}`,
      part,
    };
  },
};
