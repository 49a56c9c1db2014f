import { copyValue } from "../backend/copy-value.js";
import { compileCondition } from "../backend/operator-table.js";
import { defineSource, type Row, type RunOptions, type Source } from "../backend/source.js";
import type { WholeRow } from "../contract/infer-page.js";
import type { AnyList } from "../contract/list.js";
import { fieldAt } from "../contract/nodes.js";
import type { Condition, Order, Query } from "../query/tree.js";
import { compareInOrder } from "./compare-values.js";
import { countValues } from "./count-values.js";
import { memoryOperators } from "./operators.js";
import { bindProperties, type Property, readList } from "./properties.js";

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
 * Runs a list over a plain array, with related rows and hidden fields in each row.
 *
 * @example
 * const page = await listQuery(memorySource(userList), { sort: ["email"] }).page(users);
 */
export function memorySource<TList extends AnyList>(
  list: TList,
): Source<TList, MemoryTypes<WholeRow<TList["~fields"]>>>;
export function memorySource(list: AnyList): Source<AnyList, MemoryTypes<unknown>> {
  return defineSource<AnyList, MemoryTypes<unknown>>(list, (structure) => {
    const properties = bindProperties(structure);
    const operators = memoryOperators(properties);

    const filterOf = (where: Condition, scopes: readonly MemoryTypes<unknown>["scope"][]) => {
      const matches = compileCondition(where, operators);
      return (row: unknown) => scopes.every((scope) => scope(row)) && matches(row);
    };
    const compareOf =
      ({ orderBy }: Pick<Query, "orderBy">) =>
      (a: unknown, b: unknown) =>
        orderBy.reduce(
          (result, order) => result || compareBy(order, properties.at(order.path), [a, b]),
          0,
        );
    const flatten = (row: unknown, select: readonly string[], within: string | null): Row => {
      const entryOf = (path: string) => {
        const node = structure.nodes.get(path);
        const { type, read } = properties.at(path);
        // A mapper that changed a stored date would move its row in the sort.
        if (node?.kind !== "many") return type === "other" ? read(row) : copyValue(read(row));
        return readList(properties.at(path), row)
          .toSorted(compareOf(node))
          .slice(0, node.limit)
          .map((related) => flatten(related, select, path));
      };
      const paths = select.filter((path) => properties.at(path).within === within);
      return Object.fromEntries(paths.map((path) => [path, entryOf(path)]));
    };

    return {
      compile: (query, scopes) => ({
        filter: filterOf(query.where, scopes),
        compare: compareOf(query),
        limit: query.limit,
        offset: query.offset,
      }),
      rows: async (query, { scopes, db }) =>
        db
          .filter(filterOf(query.where, scopes))
          .sort(compareOf(query))
          .slice(query.offset, query.offset + query.limit)
          .map((row) => flatten(row, query.select, null)),
      count: async ({ where, limit }, { scopes, db }) =>
        db.filter(filterOf(where, scopes)).slice(0, limit).length,
      async facet({ where, path, limit }, { scopes, db }) {
        const rows = db.filter(filterOf(where, scopes));
        return countValues(rows, fieldAt(structure.nodes, path), properties).slice(0, limit);
      },
    };
  });
}

function compareBy(order: Order, { type, read }: Property, rows: [unknown, unknown]): number {
  return compareInOrder(type, rows.map(read), order);
}
