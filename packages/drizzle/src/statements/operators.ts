import {
  type Condition,
  compileCondition,
  conditionPaths,
  type OperatorTable,
  type Scalar,
} from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { Bound } from "../binding/bound.js";
import type { Operand } from "../values/operand.js";
import { arrayOperators } from "./array-operators.js";
import { relatedRows } from "./joins.js";
import { allOf, among, anyOf, deepestFirst, notTrue } from "./logic.js";

type Scope = SQL | undefined;

export type Where = (condition: Condition, scopes: readonly Scope[]) => SQL;

/** Makes the function that compiles a condition, with every scope ANDed around it. */
export function whereOf(bound: Bound): Where {
  const operators = sqlOperators(bound);
  return (condition, scopes) =>
    allOf([
      ...scopes.flatMap((scope) => (scope ? bracketed(scope) : [])),
      compileCondition(condition, operators),
    ]);
}

function sqlOperators(bound: Bound): OperatorTable<SQL> {
  const { dialect, fields, relations, filters } = bound;
  const comparison =
    (sign: Sign) =>
    ({ path, value }: { path: string; value: Scalar }) =>
      compare(fields.at(path), sign, value);
  const nullable = (path: string) =>
    relations.get(path)?.presence ?? fields.at(path).stored.expression;
  return {
    and: ({ conditions }, compile) => allOf(deepestFirst(conditions).map(compile)),
    or: ({ conditions }, compile) => anyOf(deepestFirst(conditions).map(compile)),
    not: ({ condition }, compile) =>
      // EXISTS is never null, and planners know NOT EXISTS for an anti-join.
      condition.kind === "some" ? sql`not ${compile(condition)}` : notTrue(compile(condition)),
    eq: comparison("="),
    gt: comparison(">"),
    gte: comparison(">="),
    lt: comparison("<"),
    lte: comparison("<="),
    in: ({ path, values }) => among(fields.at(path), values),
    match: ({ path, pattern }) => dialect.match(fields.at(path).stored, pattern),
    isNull: ({ path }) => sql`${nullable(path)} is null`,
    notNull: ({ path }) => sql`${nullable(path)} is not null`,
    ...arrayOperators(bound),
    some({ path, condition }, compile) {
      const many = relations.at(path);
      const rows = relatedRows(many, conditionPaths(condition), bound);
      return sql`exists (select 1 from ${rows} where ${compile(condition)} and ${many.joins[0].on})`;
    },
    custom: ({ path, operand, operator }) =>
      bracketed(filters.at(path)(operand, operator) ?? allOf([])),
  };
}

type Sign = "=" | ">" | ">=" | "<" | "<=";

function compare(operand: Operand, sign: Sign, value: Scalar): SQL {
  const { members } = operand;
  if (!members || sign === "=") {
    return sql`${operand.value} ${sql.raw(sign)} ${operand.bind(value)}`;
  }
  const index = members.indexOf(String(value));
  const beyond = sign.startsWith(">") ? members.slice(index + 1) : members.slice(0, index);
  return among(operand, sign.endsWith("=") ? [value, ...beyond] : beyond);
}

/** Drizzle's `and` adds no brackets, so a raw `a or b` would escape it. */
function bracketed(condition: SQL): SQL {
  return sql`(${condition})`;
}
