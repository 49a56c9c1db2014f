import { regexSource, type Scalar, type TextPattern } from "@listwise/core/backend";
import { tupleLength } from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import { getTableConfig, makePgArray, PgDialect } from "drizzle-orm/pg-core";
import { elementColumn } from "../drizzle-internals.js";
import { postgresSampling } from "../sampling/postgres-sampling.js";
import { getStorage, isJson, type Stored } from "../values/stored.js";
import { postgresConversion } from "./conversions.js";
import { type Dialect, elementAlias } from "./dialect.js";
import { foldCase } from "./fold-case.js";
import { orderWithNulls } from "./order-terms.js";
import { foldedText, isAscii } from "./postgres-folding.js";
import { postgresJson } from "./postgres-json.js";
import { bindParameter, plainValue, widerType, widthBucket } from "./postgres-parameters.js";
import { indexableTest, searchText } from "./postgres-search.js";
import { rankByRegexes } from "./rank-text.js";
import { createAdder } from "./sums.js";
import { likePattern } from "./wildcards.js";

const arrayOperators = { hasAll: "@>", hasAny: "&&", containedBy: "<@" };

export const postgres: Dialect = {
  alsoFits: {},
  hasReturning: true,
  constraints: getTableConfig,
  hasNamedStatements: true,
  order: orderWithNulls,
  sampling: postgresSampling,
  conversion: postgresConversion,
  json: postgresJson,
  isTimeout: ({ code }) => code === "57014",
  fence: sql` offset 0`,
  // Before version 17, it runs an `in` again for each pair of rows if that names a table beside it.
  prefersExists: true,
  grouping: {
    needsIndex: false,
    materialize: (name, select) => sql`with ${name} as (${select})`,
    findBucket: widthBucket,
  },
  collation: (select) =>
    sql`(pg_collation_for((${select})::text) || (pg_typeof((${select}))::text like '%citext'))`,
  spelling: (value) => sql`${value}::text collate "C"`,

  seeking: {
    hasRowValues: true,
    nulls: "highest",
    fieldsPerSeek: tupleLength,
  },

  // A connection keeps 32 compiled regexes. Past that it compiles each of them again for every row.
  conditionLimit: {
    // The fields that a search looks in share one regex.
    count: (conditions) =>
      new Set(
        conditions.flatMap((it) =>
          it.kind === "match" && it.pattern.ignoreCase ? it.pattern : [],
        ),
      ).size,
    most: 24,
    match(stored, pattern) {
      if (pattern.search === "forgiving") return match(stored, pattern);
      const { replacements, folded } = foldCase(pattern);
      const [from, to] = [replacements.keys(), replacements.values()].map((it) => [...it].join(""));
      return sql`translate(${asText(stored)}, ${from}, ${to}) like ${likePattern(folded)} escape '!'`;
    },
  },

  indexing: {
    create: "create index if not exists",
    placesNulls: true,
    reversesMixed: true,
    DrizzleDialect: PgDialect,
    canBuild: () => true,
    search: {
      extension: "pg_trgm",
      method: "gin",
      term: (stored) =>
        canIndexText(stored)
          ? sql`${foldedText(sql`${stored.expression}::text`)} gin_trgm_ops`
          : undefined,
    },
    termAsCode(value, { direction, nulls = direction === "asc" ? "last" : "first" }) {
      // Unlike Postgres, Drizzle puts nulls last in a descending index, which no plain DESC can use.
      return `${value}${direction === "desc" ? ".desc()" : ""}${nulls === "first" ? ".nullsFirst()" : ""}`;
    },
  },

  mapType(type, { expression, column }) {
    const bind = (value: Scalar) => bindParameter(type, value, column);
    // As text, since drivers make a `Date` of it in the machine's own zone.
    const text = sql`${expression}::text`;
    switch (type) {
      case "timestamp":
        return { read: text, exact: text, bind };
      case "day":
        return { read: text, bind };
      case "number":
        if (column && getStorage(column) === "float") return { bind };
        // The sum leaves a numeric as it is, and makes of a real the double that it compares as.
        return { exact: sql`(${expression} + 0::numeric)::text`, bind };
      case "string":
      case "enum":
      case "uuid":
      case "objectId":
        // The cast drops the spaces that a char(n) is padded with.
        return column?.columnType === "PgChar" ? { read: text, bind } : { bind };
      case "int":
      case "bigint":
      case "decimal":
      case "boolean":
      case "other":
        return { bind };
    }
  },

  mapStats: (_type, { column }, input) => ({
    input,
    sumParts(value) {
      // The sum of reals would have six digits. By way of text, each is added as it is returned.
      const added = column?.getSQLType() === "real" ? sql`${value}::text::float8` : value;
      return [{ add: "sum", value: added, exponent: 0 }];
    },
  }),

  toFloat,
  addUp: createAdder({
    toFloat,
    countPlaces: (value) => sql`min_scale(${value}::numeric)`,
    widen: (value, places) => sql`round(${value}::numeric, ${places} + 20)`,
  }),

  match,

  rankText(value, terms) {
    const text = sql`${value}::text`;
    return rankByRegexes(terms, {
      isAscii: isAscii(text),
      lowerCase: sql`lower(${text} collate "C")`,
      matches: (regex) => sql`${text} collate "default" ~ ${regex}`,
    });
  },

  onlyArray(array) {
    const json = sql`${array.expression}::jsonb`;
    return isJson(array)
      ? sql`(case when jsonb_typeof(${json}) = 'array' then ${json} end)`
      : array.expression;
  },

  readArray: (array) =>
    isJson(array) ? array.expression : sql`to_json(${array.expression}::text[])`,

  elements(type, array) {
    const value = sql`${elementAlias}.value`;
    const table = (rows: SQL) => sql`${rows} ${elementAlias}(value)`;
    if (!isJson(array)) {
      const element = { expression: value, column: elementColumn(array.column), isComputed: false };
      return { from: table(sql`unnest(${array.expression})`), element };
    }
    // Text in JSON has no column to take a collation from, and orders by code point elsewhere.
    const expression = postgresConversion.fromText(type, value) ?? sql`(${value} collate "C")`;
    return {
      from: table(sql`jsonb_array_elements_text(${array.expression})`),
      element: { expression, column: undefined, isComputed: true },
    };
  },

  membership({ kind, values }, type, array) {
    const base = elementColumn(array.column);
    if (!base || values.some((value) => widerType(type, value, base))) return undefined;
    const literal =
      getStorage(base) === "custom"
        ? sql.param(values, array.column)
        : sql.param(makePgArray(values.map(plainValue)));
    return sql`${array.expression} ${sql.raw(arrayOperators[kind])} ${literal}`;
  },
};

function toFloat(value: SQL): SQL {
  return sql`(${value})::float8`;
}

function match(stored: Stored, pattern: TextPattern): SQL {
  if (!pattern.ignoreCase) return sql`${asText(stored)} like ${likePattern(pattern)} escape '!'`;
  const text = sql`${stored.expression}::text`;
  // ILIKE would depend on the database's locale. `searchText` would compute an expression three times.
  const test =
    pattern.search === "forgiving" && !stored.source
      ? searchText(text, pattern)
      : sql`${asText(stored)} ~ ${regexSource(pattern)}`;
  const indexable = pattern.search && canIndexText(stored) && indexableTest(text, pattern);
  return indexable ? sql`(${test} and ${indexable})` : test;
}

/** Postgres does not hold the cast of an enum to text to be immutable. */
function canIndexText({ column, isComputed }: Stored): boolean {
  return !!column && !isComputed && getStorage(column) !== "enum";
}

/**
 * Enums have no LIKE, that of citext ignores case, and that of char(n) sees its padding. A
 * nondeterministic collation refuses patterns, and the database's default is never one of those.
 */
function asText({ expression }: Stored): SQL {
  return sql`${expression}::text collate "default"`;
}
