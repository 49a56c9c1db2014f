import type { PositionRange } from "@listwise/core/internal/storage";
import { positionToKey, sampleParts } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import { sql } from "drizzle-orm";
import { storedName } from "../drizzle-internals.js";
import { inBatches } from "../statements/batches.js";
import { getStorage } from "../values/stored.js";
import type { SampledTable, SamplingSupport } from "./support.js";
import { selectNeighbours } from "./support.js";

/** A row is tested against groups of so many ranges, and then against those of one group. */
const groupSize = 32;

/** Reads ranges of the primary key, by which the rows are stored. */
export const mysqlSampling: SamplingSupport = {
  describe({ table, from, key }) {
    const storage = key && getStorage(key.column);
    const unit = storage === "integer" ? storage : storage === "text" && key?.type;
    if (!key || (unit !== "integer" && unit !== "uuid" && unit !== "objectId")) return undefined;

    const end = (take: string) =>
      sql`(select cast(${sql.raw(take)}(${key.column}) as char) from ${byKey(from)})`;
    const [name, schema] = storedName(table).reverse();
    const rows = sql`(select table_rows from information_schema.tables where table_schema = ${schema ?? sql`database()`} and table_name = ${name} limit 1)`;
    return {
      statement: { select: { min: end("min"), max: end("max"), rows }, from: sql`(select 1) one` },
      unit,
    };
  },

  // ER_KEY_DOES_NOT_EXITS, for a view or a table that has no primary key after all.
  isUnsampleable: ({ errno }) => errno === 1176,

  probe({ from, key }, points) {
    const rows = points.map((point, place) => {
      const neighbours = selectNeighbours(
        sql`${key?.column}`,
        byKey(from),
        sql.raw(toLiteral(point, key)),
      );
      const columns = neighbours.map((it, at) => sql`cast(${it} as char) as ${sql.raw(`n${at}`)}`);
      return sql`select ${sql.raw(`${place}`)} as place, ${sql.join(columns, sql`, `)}`;
    });
    return {
      select: Object.fromEntries([0, 1, 2, 3].map((at) => [`n${at}`, sql.raw(`n${at}`)])),
      from: sql`(${sql.join(rows, sql` union all `)}) points`,
      orderBy: [sql`place`],
    };
  },

  read({ from, key }, { ranges, space }) {
    const write = (position: bigint | undefined) =>
      toLiteral(positionToKey(position ?? 0n, space.unit), key);
    const between = (some: readonly PositionRange[]) =>
      `@ between ${write(some[0]?.[0])} and ${write(some.at(-1)?.[1])}`;
    const groups = inBatches(ranges, groupSize).map(
      (group) => `${between(group)} and (${group.map((it) => between([it])).join(" or ")})`,
    );
    function findPart(low: number, high: number): string {
      const middle = (low + high) >> 1;
      return high - low <= 1
        ? `${low % sampleParts}`
        : `if(@ < ${write(ranges[middle]?.[0])}, ${findPart(low, middle)}, ${findPart(middle, high)})`;
    }
    // Written as text, with @ for the column, since thousands of nested templates are slow to build.
    const withKey = (text: string) =>
      sql.join(
        text.split("@").map((it) => sql.raw(it)),
        sql`${key?.column}`,
      );
    return {
      from: sql`(select 1) listwise_one join ${byKey(from)} on ${withKey(`(${groups.join(" or ") || "false"})`)}`,
      part: withKey(findPart(0, ranges.length)),
    };
  },
};

function byKey(from: SQL): SQL {
  return sql`${from} force index (primary)`;
}

function toLiteral(text: string, key: SampledTable["key"]): string {
  return key && getStorage(key.column) === "text" ? `'${text}'` : text;
}
