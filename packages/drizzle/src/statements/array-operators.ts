import type { OperatorTable } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import type { MembershipTest } from "../dialects/dialect.js";
import type { ArrayValue, SqlValue } from "../values/sql-value.js";
import { allOf, among, notTrue } from "./logic.js";

type ArrayOperators = Pick<OperatorTable<SQL>, MembershipTest["kind"] | "isEmpty">;

export function selectFromElements(
  { from, correlation }: ArrayValue["elements"],
  column: SQL,
  test: SQL = allOf([]),
): SQL {
  return sql`(select ${column} from ${from} where ${correlation ? allOf([correlation, test]) : test})`;
}

// These use COUNT and not EXISTS, to keep MySQL from turning a JSON_TABLE into a semi-join.
function countElements(elements: ArrayValue["elements"], test: SQL, counted = sql`*`): SQL {
  return selectFromElements(elements, sql`count(${counted})`, test);
}

export function hasElement(elements: ArrayValue["elements"], test: SQL): SQL {
  return sql`${countElements(elements, test)} > 0`;
}

export function arrayOperators({ dialect, fields, elements }: BoundTables): ArrayOperators {
  const hasNone = (path: string, matches: (element: SqlValue) => SQL) => {
    const array = elements.at(path);
    return allOf([
      sql`${fields.at(path).testedForNull} is not null`,
      sql`${countElements(array, matches(array.element))} = 0`,
    ]);
  };
  const countFound = ({ path, values }: MembershipTest) => {
    const array = elements.at(path);
    const { element } = array;
    return countElements(array, among(element, values, dialect), sql`distinct ${element.value}`);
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
