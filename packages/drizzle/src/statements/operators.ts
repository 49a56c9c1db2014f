import {
  type Condition,
  compileCondition,
  conditionPaths,
  type OperatorTable,
  type Scalar,
  type Test,
  type Tuple,
} from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import type { ConditionLimit } from "../dialects/dialect.js";
import type { SqlValue } from "../values/sql-value.js";
import { arrayOperators } from "./array-operators.js";
import { relatedRows } from "./joins.js";
import { allOf, among, bracketed, deepestFirst, notTrue } from "./logic.js";
import { asSorted } from "./long-text-sort.js";
import { matchOperator, orOperator } from "./match-operators.js";

type Scope = SQL | undefined;

export type Where = (condition: Condition, scopes: readonly Scope[]) => SQL;

/** Creates the function that compiles a condition and ANDs the scopes with it. */
export function createWhereCompiler(bound: BoundTables): Where {
  const { conditionLimit } = bound.dialect;
  const [usual, beyondLimit] = [sqlOperators(bound), sqlOperators(bound, conditionLimit)];
  return (condition, scopes) => {
    const operators =
      conditionLimit && conditionLimit.count(flatten(condition)) > conditionLimit.most
        ? beyondLimit
        : usual;
    // Drizzle's `and` adds no brackets, so a raw `a or b` would escape it.
    const scoped = scopes.filter((scope) => !!scope).map(bracketed);
    return allOf([...scoped, compileCondition(condition, operators)]);
  };
}

function flatten(condition: Condition): Condition[] {
  if ("condition" in condition) return [condition, ...flatten(condition.condition)];
  return "conditions" in condition ? condition.conditions.flatMap(flatten) : [condition];
}

function sqlOperators(bound: BoundTables, conditionLimit?: ConditionLimit): OperatorTable<SQL> {
  const { dialect, fields, relations, embedded, filters } = bound;
  const exists = conditionLimit?.exists ?? ((select: SQL) => sql`exists (${select})`);
  const { hasRowValues, tie } = dialect.seeking;
  const compared = ({ path, value, inSeek }: Test & { value: Scalar }) =>
    inSeek ? asSorted(fields.at(path), value, bound) : fields.at(path);
  const comparison = (test: Test & { kind: Comparison; value: Scalar }) =>
    compare(compared(test), test, bound);
  // An index that serves a sort is on the sorted value, which may be an expression.
  const nullable = ({ path, inSeek }: Test) =>
    inSeek
      ? fields.at(path).value
      : ((relations.get(path) ?? embedded.get(path))?.presence ?? fields.at(path).testedForNull);
  return {
    and: ({ conditions }, compile) => allOf(deepestFirst(conditions).map(compile)),
    or: orOperator(bound, conditionLimit?.matchAny),
    not: ({ condition }, compile) =>
      // EXISTS is never null, and planners know NOT EXISTS for an anti-join.
      condition.kind === "some" && !condition.keys
        ? sql`not ${compile(condition)}`
        : notTrue(compile(condition)),
    tuple: (tuple, compile) =>
      hasRowValues ? compareRows(tuple, bound) : compile(tuple.condition),
    eq(test) {
      const field = compared(test);
      return test.inSeek && tie
        ? tie(field.value, field.bind(test.value))
        : compare(field, test, bound);
    },
    gt: comparison,
    gte: comparison,
    lt: comparison,
    lte: comparison,
    in: ({ path, values }) => among(fields.at(path), values, dialect),
    match: matchOperator(bound, conditionLimit?.match ?? dialect.match),
    isNull: (test) =>
      test.inSeek && tie ? tie(nullable(test), null) : sql`${nullable(test)} is null`,
    notNull: (test) => sql`${nullable(test)} is not null`,
    ...arrayOperators(bound),
    some({ path, condition, keys }, compile) {
      const many = relations.at(path);
      // They are the values that `findKeys` has read.
      if (keys && many.foreignKey) return among(many.foreignKey.local, keys as Scalar[], dialect);
      const rows = relatedRows(many, conditionPaths(condition), bound);
      const where = sql`${compile(condition)} and ${many.joins[0].on}`;
      const uncached = many.link.hasSpellings ? dialect.uncached : undefined;
      return exists(sql`select 1 from ${rows} where ${where}${uncached}`);
    },
    custom: ({ path, operand, operator }) =>
      bracketed(filters.at(path)(operand, operator) ?? allOf([])),
  };
}

const signs = { eq: sql` = `, gt: sql` > `, gte: sql` >= `, lt: sql` < `, lte: sql` <= ` };

type Comparison = keyof typeof signs;

function compare(
  operand: SqlValue,
  { kind, value }: { kind: Comparison; value: Scalar },
  { dialect }: BoundTables,
): SQL {
  const { members } = operand;
  if (!members || kind === "eq") return sql.join([operand.value, signs[kind], operand.bind(value)]);
  const index = members.indexOf(String(value));
  const beyond = kind.startsWith("gt") ? members.slice(index + 1) : members.slice(0, index);
  const values = kind.endsWith("e") ? [value, ...beyond] : beyond;
  // Only a seek compares members, and a list of one is as good as an equality.
  const [only, second] = values;
  const tie =
    only !== undefined &&
    second === undefined &&
    dialect.seeking.tie?.(operand.value, operand.bind(only));
  return tie || among(operand, values, dialect);
}

function compareRows({ comparison, fields: compared }: Tuple, { fields }: BoundTables): SQL {
  const stored = compared.map(({ path }) => fields.at(path).value);
  const given = compared.map(({ path, value }) => fields.at(path).bind(value));
  return sql.join([stored, signs[comparison], given]);
}
