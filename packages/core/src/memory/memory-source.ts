import { compileCondition } from "../backend/operator-table.js";
import { PathMap } from "../backend/path-map.js";
import { readPath } from "../backend/read-path.js";
import { defineSource, type RunOptions, type Source } from "../backend/source.js";
import type { AnyList, ListItem } from "../contract/define-list.js";
import { type ContractNode, flattenNodes } from "../contract/nodes.js";
import type { Order } from "../query/tree.js";
import { compareValues } from "./compare-values.js";
import { memoryOperators, type Property } from "./operators.js";

export interface MemoryTypes<TRow> {
  /** Written as a method, so that a scope may ask for rows with more than the contract's fields. */
  scope: { test(row: TRow): boolean }["test"];
  compiled: {
    filter(row: TRow): boolean;
    compare(a: TRow, b: TRow): number;
    limit: number;
    offset: number;
  };
  database: readonly TRow[];
  options: RunOptions;
}

/**
 * Runs a list over a plain array, with related rows nested in each row.
 *
 * @example
 * const page = await listQuery(memorySource(userList), { sort: ["email"] }).page(users);
 */
export function memorySource<TList extends AnyList>(
  list: TList,
): Source<TList, MemoryTypes<ListItem<TList>>> {
  return defineSource<TList, MemoryTypes<ListItem<TList>>>(list, (nodes) => {
    const properties = new PathMap(
      flattenNodes(nodes).map((node) => [node.path, toProperty(node)]),
    );
    return {
      compile({ where, orderBy, limit, offset }, scopes) {
        const matches = compileCondition(where, memoryOperators, properties.at);
        return {
          filter: (row) => scopes.every((scope) => scope(row)) && matches(row),
          compare: (a, b) =>
            orderBy.reduce(
              (result, order) => result || compareBy(order, properties.at(order.path), [a, b]),
              0,
            ),
          limit,
          offset,
        };
      },
      rows: async ({ query, compiled: { filter, compare, limit, offset }, db }) =>
        db
          .filter(filter)
          .sort(compare)
          .slice(offset, offset + limit)
          .map((row) =>
            Object.fromEntries(query.select.map((path) => [path, properties.at(path).read(row)])),
          ),
      count: async ({ compiled, db }) => db.filter(compiled.filter).length,
    };
  });
}

function toProperty(node: ContractNode): Property {
  const names = node.path.split(".");
  return { type: node.kind === "field" ? node.type : "other", read: (row) => readPath(row, names) };
}

function compareBy(order: Order, { type, read }: Property, rows: [unknown, unknown]): number {
  const [a, b] = rows.map(read);
  if (a === null || b === null) {
    return (Number(a === null) - Number(b === null)) * (order.nulls === "first" ? -1 : 1);
  }
  return compareValues(type, a, b) * (order.direction === "asc" ? 1 : -1);
}
