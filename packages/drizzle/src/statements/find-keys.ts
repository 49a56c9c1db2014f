import { ListDataError } from "@listwise/core";
import { type Condition, conditionPaths, type KeyQuery } from "@listwise/core/backend";
import { count, type SQL, sql } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { mappedWith } from "../drizzle-internals.js";
import { relatedRows } from "./joins.js";
import type { Execute } from "./select.js";
import type { FindUsableKey } from "./usable-keys.js";

/** A longer list takes the planner longer than it saves. */
const mostKeys = 1_000;
/** Where to give up on the rows of a `many`, of which each key may have any number. */
const mostRows = 10_000;

export interface KeyContext {
  readonly bound: BoundTables;
  readonly execute: Execute;
  readonly findUsableKey: FindUsableKey;
}

/** The values of the foreign key that lead to the related rows which meet a condition. */
export async function findKeys(
  query: KeyQuery,
  where: SQL,
  { bound, execute, findUsableKey }: KeyContext,
): Promise<unknown[] | undefined> {
  const relation = bound.relations.at(query.path);
  const foreignKey = !isCorrelated(query.where, bound) && (await findUsableKey(relation));
  if (!foreignKey) return undefined;
  const { related } = foreignKey;
  const limit = (relation.node.kind === "one" ? mostKeys : mostRows) + 1;
  const from = relatedRows(relation, conditionPaths(query.where), bound);
  const rows = await execute({
    select: {
      key: sql`matches.found`.mapWith(mappedWith(related.select).decoder),
      count: count(),
    },
    from: sql`(select ${related.select} as found from ${from} where ${where} limit ${limit}) matches`,
    groupBy: [sql`matches.found`],
    limit: mostKeys + 1,
  }).catch((error) => {
    // SQLite lets a column of integers hold anything, and a join compares that too.
    if (!(error instanceof ListDataError)) throw error;
  });
  if (!rows || rows.length > mostKeys) return undefined;
  if (rows.reduce((sum, row) => sum + Number(row.count), 0) >= limit) return undefined;
  const keys = rows.map(({ key }) => key).filter((key) => key !== null);
  // A driver puts this character for bytes that are no text, so such a key is not the stored one.
  return keys.some((key) => String(key).includes("\uFFFD")) ? undefined : keys;
}

function isCorrelated(condition: Condition, bound: BoundTables): boolean {
  if ("conditions" in condition) return condition.conditions.some((it) => isCorrelated(it, bound));
  if ("condition" in condition) return isCorrelated(condition.condition, bound);
  return bound.fields.get(condition.path)?.isCorrelated ?? false;
}
