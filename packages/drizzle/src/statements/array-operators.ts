import type { OperatorTable } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import type { MembershipTest } from "../dialects/dialect.js";
import type { ArrayValue, SqlValue } from "../values/sql-value.js";
import { allOf, among, notTrue } from "./logic.js";

type ArrayOperators = Pick<OperatorTable<SQL>, MembershipTest["kind"] | "isEmpty">;

// These use COUNT and not EXISTS, to keep MySQL from turning a JSON_TABLE into a semi-join.

export function hasElement({ from }: ArrayValue["elements"], test: SQL): SQL {
  return sql`(select count(*) from ${from} where ${test}) > 0`;
}

export function arrayOperators({ dialect, fields, elements }: BoundTables): ArrayOperators {
  const hasNone = (path: string, matches: (element: SqlValue) => SQL) => {
    const { from, element } = elements.at(path);
    return allOf([
      sql`${fields.at(path).testedForNull} is not null`,
      sql`(select count(*) from ${from} where ${matches(element)}) = 0`,
    ]);
  };
  const countFound = ({ path, values }: MembershipTest) => {
    const { from, element } = elements.at(path);
    return sql`(select count(distinct ${element.value}) from ${from} where ${among(element, values, dialect)})`;
  };
  const native = (test: MembershipTest) => {
    const { node, stored } = fields.at(test.path);
    return dialect.membership?.(test, node.type, stored);
  };
  return {
    hasAll: (test) =>
      native(test) ?? sql`${countFound(test)} = ${sql.raw(`${test.values.length}`)}`,
    hasAny: (test) => native(test) ?? sql`${countFound(test)} > 0`,
    containedBy: (test) =>
      native(test) ??
      hasNone(test.path, (element) => notTrue(among(element, test.values, dialect))),
    isEmpty: ({ path }) => hasNone(path, () => allOf([])),
  };
}
