import { type FieldType, regexSource, type Scalar } from "@listwise/core/backend";
import { tupleLength } from "@listwise/core/internal/storage";
import { type Column, type SQL, sql } from "drizzle-orm";
import { getTableConfig, MySqlDialect } from "drizzle-orm/mysql-core";
import { mysqlSampling } from "../sampling/mysql-sampling.js";
import { getMaxLength, getStorage, type Stored } from "../values/stored.js";
import { mysqlConversion, widestDecimal } from "./conversions.js";
import { type Dialect, elementAlias, type TypeMapping } from "./dialect.js";
import { mysqlJson } from "./mysql-json.js";
import { hasNullsLowest, withDesc } from "./order-terms.js";
import { fitsSingle, isoText } from "./parameters.js";
import { rankByRegexes } from "./rank-text.js";
import { createAdder } from "./sums.js";
import { likePattern } from "./wildcards.js";

/** mysql2 rounds large numbers to doubles, unless it is told otherwise. */
const asText = mysqlConversion.toText;

/** What an index's 3,072 bytes hold in utf8mb4, beside a few numbers. */
const indexedTextLength = 750;

/** Only what MySQL 8 and MariaDB both accept. */
export const mysql: Dialect = {
  alsoFits: {},
  // What the default `max_sort_length`, of 1,024 bytes, holds in utf8mb4.
  sortedTextLength: 255,
  hasReturning: false,
  constraints: getTableConfig,
  prefersIndexMerge: true,
  sampling: mysqlSampling,
  conversion: mysqlConversion,
  json: mysqlJson,
  // MariaDB's ER_STATEMENT_TIMEOUT and MySQL's ER_QUERY_TIMEOUT.
  isTimeout: ({ errno }) => errno === 1969 || errno === 3024,
  collation: (select) => sql`collation((${select}))`,

  spelling: (value) => sql`cast(${value} as binary)`,
  // MariaDB would give "A" the answer for "a", though the related column's collation tells them apart.
  uncached: sql.raw(" /*M! and rand() < 1 */"),
  mapKey({ expression, column }) {
    // A FLOAT is returned with six digits, which would no longer equal it.
    if (isSingle(column))
      return { read: asText(sql`${expression} + 0`), bind: (digits) => sql`(${digits} + 0e0)` };
    // Drizzle reads bytes as UTF-8 text, which loses those that are none.
    if (column && /binary|blob/i.test(column.getSQLType()))
      return { read: sql`hex(${expression})`, bind: (digits) => sql`unhex(${digits})` };
    return undefined;
  },
  // With a tiny related table, MySQL 8 would hash-join the whole list and sort it, for any page.
  joinHint: sql.raw("/*+ NO_BNL() */"),

  fence: sql` limit 18446744073709551615`,

  // Under ONLY_FULL_GROUP_BY, MariaDB would take its reference to the outer row for one outside that function.
  nestedAggregate: sql.raw(" /*M! group by null */"),

  grouping: {
    needsIndex: true,
    // MariaDB, which alone runs these comments, computes all but a recursive one again for each use.
    materialize: (name, select) =>
      sql`with /*M! recursive */ ${name} as (/*M! select * from ( */ ${select} /*M! ) once union all select * from ${name} where false */)`,
  },

  seeking: {
    // It scans for a row value, but makes a series of ranges of the same thing spelled out.
    hasRowValues: false,
    nulls: "lowest",
    // Each member of an enum is one more range to weigh, and one of them nearly always fills a page.
    fieldsPerSeek: (orderBy, [first]) =>
      first && getStorage(first) === "enum" ? tupleLength(orderBy) : orderBy.length,
    // For a plain `=` or `is null`, MariaDB reads all rows that tie and sorts them. A second
    // branch that is never true makes it read the range.
    tie: (value, to) =>
      to ? sql`${value} in (${to}, null)` : sql`(${value} is null or ${value} < null)`,
  },

  // MariaDB makes a join of each EXISTS and weighs every order of them, which takes minutes for twenty.
  conditionLimit: {
    count: (conditions) => conditions.filter((it) => it.kind === "some" && !it.keys).length,
    most: 4,
    exists: (select) => sql`((${select} limit 1) is not null)`,
  },

  indexing: {
    create: "create index",
    placesNulls: false,
    // MariaDB does, but Drizzle does not tell it from MySQL.
    reversesMixed: false,
    DrizzleDialect: MySqlDialect,
    canBuild(terms) {
      const texts = terms.filter(({ column }) => /char|text/i.test(column.getSQLType()));
      const length = texts.reduce((sum, { column }) => sum + getMaxLength(column), 0);
      return length <= indexedTextLength && terms.every(hasNullsLowest);
    },
    termAsCode: withDesc,
  },

  mapType(type, stored) {
    const { expression, isComputed } = stored;
    switch (type) {
      case "int":
      case "number":
        return mapNumber(type, stored);
      case "bigint":
        return { read: asText(expression), bind: literal };
      case "decimal": {
        // A quotient is compared with more digits than it is returned with.
        const value = isComputed ? widen(expression) : expression;
        return { value, read: asText(value), bind: literal };
      }
      case "timestamp":
        return {
          exact: expression,
          // MariaDB would cast the text again for each row.
          writeEdge: (value) => sql`timestamp ${withoutZone(isoText(value))}`,
          countSteps: (value, { from, step }) =>
            sql`timestampdiff(second, ${from}, ${value}) div ${sql.raw(`${step / 1000}`)}`,
          bind: (value) => dateTime(sql`${withoutZone(isoText(value))}`),
        };
      case "enum":
        return mapEnum(stored);
      case "boolean":
        // It is a small integer, which can hold 2.
        return { mismatch: { when: sql`${expression} not in (0, 1)` } };
      case "string":
      case "day":
      case "uuid":
      case "objectId":
      case "other":
        return {};
    }
  },

  mapStats: (_type, { column, isComputed }, input) => ({
    // By way of text, each FLOAT counts as a row returns it.
    input: isSingle(column) && !isComputed ? sql`(${asText(input)} + 0e0)` : input,
    sumParts: (value) => [{ add: "sum", value, exponent: 0 }],
  }),

  toFloat,
  addUp: createAdder({
    toFloat,
    countPlaces: (value) =>
      sql`length(trim(trailing '0' from substring_index(${widen(value)}, '.', -1)))`,
    widen,
  }),

  rankText(value, terms) {
    const text = asExactText(value);
    return rankByRegexes(terms, {
      isAscii: sql`length(${text}) = char_length(${text})`,
      lowerCase: sql`lower(${text})`,
      endOfText: "\\z",
      matches: (regex) => sql`${text} regexp ${regex}`,
    });
  },

  match({ expression }, pattern) {
    const text = asExactText(expression);
    // MySQL refuses an empty regex.
    return pattern.ignoreCase && pattern.text !== ""
      ? sql`${text} regexp ${regexSource(pattern, "\\z")}`
      : sql`${text} like ${likePattern(pattern)} escape '!'`;
  },

  order(value, order) {
    const direction = sql.raw(order.direction);
    const term = sql`${value} ${direction}`;
    // Where nulls belong at the other end, a flag is sorted ahead of the value.
    return hasNullsLowest(order) ? term : sql`${value} is null ${direction}, ${term}`;
  },

  onlyArray: ({ expression }) =>
    sql`(case when json_type(${expression}) = 'ARRAY' then ${expression} end)`,

  readArray: ({ expression }) => expression,

  // Not JSON_CONTAINS: in MariaDB it takes numbers that are close for equal.
  elements(type, { expression }) {
    const text = sql`${elementAlias}.value`;
    const element = mysqlConversion.fromText(type, text) ?? sql`cast(${text} as binary)`;
    return {
      from: sql`json_table(${expression}, '$[*]' columns (value longtext character set utf8mb4 path '$')) ${elementAlias}`,
      // Without it, MySQL 8 may count the elements only once, for all rows.
      correlation: sql`${expression} is not null`,
      element: { expression: element, column: undefined, isComputed: false },
    };
  },
};

/** The usual collations ignore both case and accents. */
function asExactText(value: SQL): SQL {
  return sql`convert(${value} using utf8mb4) collate utf8mb4_bin`;
}

function toFloat(value: SQL): SQL {
  return sql`(${value} + 0e0)`;
}

function widen(value: SQL): SQL {
  return sql`cast(${value} as ${widestDecimal})`;
}

function mapNumber(type: FieldType, { expression, column, isComputed }: Stored): TypeMapping {
  if (type === "number" && isComputed) {
    return { value: toFloat(expression), bind: (value) => sql.param(Number(value)) };
  }
  // A FLOAT is returned with six digits, and compared as the double that it widens to.
  return {
    exact: type === "number" ? asText(sql`${expression} + 0`) : undefined,
    bind(value) {
      if (typeof value === "string") return literal(value);
      return sql.param(
        isSingle(column) && fitsSingle(Number(value)) ? Math.fround(Number(value)) : value,
      );
    },
  };
}

function isSingle(column: Column | undefined): boolean {
  return column?.getSQLType().startsWith("float") ?? false;
}

/**
 * A seek lists the members that Drizzle declares after its own, so the column must have the same
 * ones in the same order. Adding 0 gives a member's place in the column.
 */
function mapEnum({ expression, column, isComputed }: Stored): TypeMapping {
  // An enum sorts by its position, but `<` compares its text. An expression may do either.
  if (isComputed) return { value: sql`concat(${expression})` };
  const members = column && getStorage(column) === "enum" && column.enumValues;
  if (!members) return {};
  const listed = members.map((member) => sql.param(member));
  const declaredPlace = sql`nullif(field(${sql.join([expression, ...listed], sql`, `)}), 0)`;
  const cure =
    "Give the Drizzle column all the members that the database has, in the same order, and " +
    "add any new one to the field's enum.";
  return {
    members,
    mismatch: { when: sql`not (${expression} + 0 <=> ${declaredPlace})`, cure },
  };
}

/** A quoted number is compared as a double, and a cast would cut it to 30 places. */
function literal(value: Scalar): SQL {
  const digits = String(value);
  if (!/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(digits)) throw new TypeError("Not a number.");
  return sql.raw(digits);
}

/** Compared with a TIMESTAMP, plain text outside the years 1970 to 2038 is an error in MySQL 8. */
function dateTime(text: SQL): SQL {
  return sql`cast(${text} as datetime(6))`;
}

function withoutZone(iso: string): string {
  return iso.replace("T", " ").replace("Z", "");
}
