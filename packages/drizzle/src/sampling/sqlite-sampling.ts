import { sampleParts } from "@listwise/core/internal/storage";
import { getTableName, sql } from "drizzle-orm";
import type { SamplingSupport } from "./support.js";
import { selectNeighbours } from "./support.js";

const rowid = sql`_rowid_`;

/** Reads ranges of the rowid, by which the rows are stored whatever their key. */
export const sqliteSampling: SamplingSupport = {
  describe({ from }) {
    const end = (take: string) =>
      sql`(select cast(${sql.raw(take)}(${rowid}) as text) from ${from})`;
    return {
      statement: { select: { min: end("min"), max: end("max") }, from: sql`(select 1)` },
      unit: "integer",
    };
  },

  // That of a view, or of a table without rowid.
  isUnsampleable: ({ message }) => /no such column: _rowid_/.test(`${message}`),

  probe({ from }, points) {
    const neighbours = selectNeighbours(rowid, from, sql`listwise_point.value`);
    return {
      select: Object.fromEntries(neighbours.map((it, at) => [`n${at}`, sql`cast(${it} as text)`])),
      from: sql`json_each(${`[${points}]`}) listwise_point`,
      orderBy: [sql`listwise_point.key`],
    };
  },

  read({ table, from }, { ranges }) {
    const list = `[${ranges.map((range) => `[${range}]`)}]`;
    const columns = `key % ${sampleParts} as listwise_part, json_extract(value, '$[0]') as listwise_first, json_extract(value, '$[1]') as listwise_last`;
    // A cross join keeps this order of the tables, and "not indexed" leaves only the rowid to seek by.
    const inRange = sql`${sql.identifier(getTableName(table))}.${rowid} between listwise_first and listwise_last`;
    return {
      from: sql`(select ${sql.raw(columns)} from json_each(${list}) limit -1 offset 0) cross join ${from} not indexed on ${inRange}`,
      part: sql`listwise_part`,
    };
  },
};
