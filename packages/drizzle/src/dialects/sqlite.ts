import { tupleLength } from "@listwise/core/internal/storage";
import { sql } from "drizzle-orm";
import { getTableConfig, SQLiteDialect } from "drizzle-orm/sqlite-core";
import { sqliteSampling } from "../sampling/sqlite-sampling.js";
import { sqliteConversion } from "./conversions.js";
import { type Dialect, elementAlias } from "./dialect.js";
import { hasNullsLowest, orderWithNulls, withDesc } from "./order-terms.js";
import { computeOnce, jsonText, sqliteJson } from "./sqlite-json.js";
import { bindJsonList, limitMessage } from "./sqlite-limits.js";
import { matchText } from "./sqlite-match.js";
import { rankText } from "./sqlite-rank.js";
import { searchTexts } from "./sqlite-search.js";
import { mapSqliteStats } from "./sqlite-stats.js";
import { addUp, toFloat } from "./sqlite-sums.js";
import { mapValueType } from "./sqlite-values.js";

export const sqlite: Dialect = {
  alsoFits: { decimal: ["text"], timestamp: ["text"] },
  hasReturning: true,
  constraints: getTableConfig,
  prefersIndexMerge: true,
  order: orderWithNulls,
  sampling: sqliteSampling,
  conversion: sqliteConversion,
  json: sqliteJson,
  limitMessage,
  bindList: bindJsonList,
  fence: sql` limit -1 offset 0`,
  grouping: {
    needsIndex: true,
    materialize: (name, select) => sql`with ${name} as (${select})`,
    fencesExpressions: true,
    reuse: (value, use) => computeOnce({ reused: value }, use(sql`reused`)),
  },
  // No function names it, but a union compares by it: BINARY leaves four of these, NOCASE three and RTRIM two.
  collation: (select) =>
    sql`(select count(*) from (${select} union select value from json_each('["a","A","a ","a  "]')))`,
  spelling: (value) => sql`quote(${value})`,

  seeking: {
    hasRowValues: true,
    nulls: "lowest",
    fieldsPerSeek(orderBy, columns) {
      // A seek by a row value stops short of the rowid, which an integer key may be.
      const endsInRowid = orderBy.length > 1 && columns.at(-1)?.getSQLType() === "integer";
      return tupleLength(endsInRowid ? orderBy.slice(0, -1) : orderBy);
    },
  },

  // On D1 a statement has 100 kB and 100 parameters, and each of these takes up to 2 kB and two.
  conditionLimit: {
    count: (conditions) =>
      conditions.filter((it) => it.kind === "match" && it.pattern.search === "forgiving").length,
    most: 24,
    matchAny: searchTexts,
  },

  indexing: {
    create: "create index if not exists",
    placesNulls: false,
    reversesMixed: true,
    // Drizzle 0.x declares it abstract, but its subclasses add only migrations.
    DrizzleDialect: SQLiteDialect as unknown as new () => SQLiteDialect,
    canBuild: (terms) => terms.every(hasNullsLowest),
    termAsCode: withDesc,
  },

  mapType: mapValueType,
  mapStats: mapSqliteStats,
  toFloat,
  addUp,
  rankText,

  // A search reads its text many times, so an expression is computed first.
  match: (stored, pattern) =>
    (stored.source && searchTexts([stored], pattern)) || matchText(stored.expression, pattern),

  onlyArray({ expression }) {
    const json = sqliteConversion.toText(expression);
    return sql`(case when json_valid(${json}) and ltrim(${json}, char(9, 10, 13, 32)) glob '[[]*' then ${json} end)`;
  },

  readArray: ({ expression }) => sqliteConversion.toText(expression),

  elements: (_type, { expression }) => ({
    from: sql`json_each(${expression}) ${elementAlias}`,
    element: { expression: sql`${elementAlias}.value`, column: jsonText(), isComputed: false },
  }),
};
