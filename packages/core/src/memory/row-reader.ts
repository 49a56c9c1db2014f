import { compareInOrder } from "../backend/compare-values.js";
import { compileCondition } from "../backend/operator-table.js";
import type { Row, Structure } from "../backend/source.js";
import type { Condition, Query } from "../backend/tree.js";
import { copyValue } from "../data/copy-value.js";
import { memoryOperators } from "./operators.js";
import { type Properties, readList, type Scope } from "./properties.js";

/** Tests, orders and flattens the objects of an array, as a contract and its scopes see them. */
export interface RowReader {
  readonly properties: Properties;
  createFilter(where: Condition, scopes: readonly Scope[]): Scope;
  createComparator(order: Pick<Query, "orderBy">): (a: unknown, b: unknown) => number;
  flatten(row: unknown, select: readonly string[], within: string | null): Row;
}

export function createRowReader(structure: Structure, properties: Properties): RowReader {
  const operators = memoryOperators(properties);

  const createFilter: RowReader["createFilter"] = (where, scopes) => {
    const matches = compileCondition(where, operators);
    return (row) => scopes.every((scope) => scope(row)) && matches(row);
  };
  const createComparator: RowReader["createComparator"] =
    ({ orderBy }) =>
    (a, b) =>
      orderBy.reduce((result, order) => {
        const { type, read } = properties.at(order.path);
        return result || compareInOrder(type, [read(a), read(b)], order);
      }, 0);
  const flatten: RowReader["flatten"] = (row, select, within) => {
    const readEntry = (path: string) => {
      const [node, property] = [structure.nodes.get(path), properties.at(path)];
      if (node?.kind === "many") {
        return [...readList(property, row)]
          .sort(createComparator(node))
          .slice(0, node.limit)
          .map((child) => flatten(child, select, path));
      }
      // A mapper that changed a stored date would move its row in the sort.
      return property.type === "other" ? property.read(row) : copyValue(property.read(row));
    };
    const paths = select.filter((path) => properties.at(path).within === within);
    return Object.fromEntries(paths.map((path) => [path, readEntry(path)]));
  };
  return { properties, createFilter, createComparator, flatten };
}
