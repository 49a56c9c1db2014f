import type { OperatorTable } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import type { Bound, BoundField } from "../binding/bound.js";
import type { Dialect, MembershipTest } from "../dialects/dialect.js";
import { type Operand, operandOf } from "../values/operand.js";
import { allOf, among, notTrue } from "./logic.js";

type ArrayOperators = Pick<OperatorTable<SQL>, MembershipTest["kind"] | "isEmpty">;

/** A table of an array's elements, and the element in each of its rows. */
export function elementsOf(array: BoundField, dialect: Dialect): { from: SQL; element: Operand } {
  const { from, element } = dialect.elements(array.node.type, array.stored);
  return { from, element: operandOf(array.node.type, element, dialect) };
}

// These count where EXISTS would do, which keeps MySQL from making a semi-join of a JSON_TABLE.
export function arrayOperators({ dialect, fields }: Bound): ArrayOperators {
  const hasNone = (array: BoundField, matches: (element: Operand) => SQL) => {
    const { from, element } = elementsOf(array, dialect);
    return allOf([
      sql`${array.value} is not null`,
      sql`(select count(*) from ${from} where ${matches(element)}) = 0`,
    ]);
  };
  const countFound = ({ path, values }: MembershipTest) => {
    const { from, element } = elementsOf(fields.at(path), dialect);
    return sql`(select count(distinct ${element.value}) from ${from} where ${among(element, values)})`;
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
      hasNone(fields.at(test.path), (element) => notTrue(among(element, test.values))),
    isEmpty: ({ path }) => hasNone(fields.at(path), () => allOf([])),
  };
}
