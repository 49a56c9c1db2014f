import type { Group, SummaryQuery } from "@listwise/core/backend";
import { conjuncts, type PassQuery, type PassResult } from "@listwise/core/internal/storage";
import type { BoundTables } from "../binding/bound.js";
import { hasIndexWith } from "../binding/constraints.js";
import { facetColumn } from "../binding/foreign-key.js";
import { countStatement } from "../statements/count.js";
import type { KeyContext } from "../statements/find-keys.js";
import { type KeyedRelation, type PassContext, passStatement } from "./pass-statement.js";
import { summaryStatement } from "./summary-statement.js";

type Context = KeyContext & Pick<PassContext, "compileWhere">;

export async function summarize(
  query: SummaryQuery,
  { bound, compileWhere, execute }: Context,
): Promise<Group[]> {
  const where = compileWhere(query.where);
  if (query.keys.length + query.measures.length === 0) {
    const [row] = await execute(countStatement(query, where, bound));
    return [{ keys: [], count: Number(row?.count), stats: [] }];
  }
  const { statement, toGroup } = summaryStatement(query, where, bound);
  return (await execute(statement)).map(toGroup);
}

export async function readPass(
  query: PassQuery,
  context: Context,
): Promise<PassResult | undefined> {
  const { bound, execute, findUsableKey } = context;
  if (isFasterApart(query, bound)) return undefined;
  const relations = new Map<string, KeyedRelation>();
  for (const { path, label = path, byKeyOf } of query.groupings.flatMap(({ keys }) => keys)) {
    const isCorrelated = [path, label].some((it) => bound.fields.at(it).isCorrelated);
    const relation = byKeyOf && !isCorrelated ? bound.relations.at(byKeyOf) : undefined;
    const foreignKey = relation && (await findUsableKey(relation));
    if (foreignKey) relations.set(path, { ...relation, foreignKey });
  }
  const { statement, toGroups } = passStatement(query, { ...context, relations });
  const rows = await execute(statement);
  const [{ total = 0, combinations = 0 } = {}] = rows;
  return { total: Number(total), combinations: Number(combinations), groups: toGroups(rows) };
}

/** Without a filter, each key alone can be counted from its own index, and the stats from one scan. */
function isFasterApart({ where, groupings }: PassQuery, bound: BoundTables): boolean {
  const { dialect, table } = bound;
  if (!dialect.grouping.needsIndex || groupings.length === 1 || conjuncts(where).length > 0)
    return false;
  const keys = groupings.flatMap((it) => it.keys.map(({ path }) => path));
  // One query needs all those groups anyway.
  if (groupings.some((it) => it.keys.length > 1 && it.keys.length === new Set(keys).size))
    return false;
  const columns = [...keys, ...groupings.flatMap((it) => it.measures)].map((path) =>
    facetColumn(path, bound),
  );
  const known = columns.filter((column) => column !== undefined);
  return (
    known.length < columns.length ||
    !hasIndexWith(known.slice(0, keys.length), table, { dialect, others: known })
  );
}
