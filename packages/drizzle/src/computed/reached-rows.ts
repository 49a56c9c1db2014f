import type { Reach } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import { sql } from "drizzle-orm";
import type { BoundRelation, BoundTables, Join } from "../binding/bound.js";
import { innerJoined, joined, joinsFor } from "../statements/joins.js";
import { allOf } from "../statements/logic.js";
import { commas } from "../statements/select.js";

/**
 * Creates what selects from the rows that a reach leads to from the outer query's row. `paths` are
 * read in them, `where` narrows them, and `end` ends the subquery.
 */
export function selectFromReached(
  { through }: Reach,
  { paths, where, end }: { paths: readonly string[]; where?: SQL; end?: SQL | undefined },
  bound: BoundTables,
): (columns: SQL) => SQL {
  const relations = through.flatMap(({ path }) => bound.relations.get(path) ?? []);
  const [first, ...onward] = relations.flatMap((it) => joinOnce(it, bound));
  if (!first) throw new Error("A reach ends in a many, which has a table.");
  const from = joined(
    innerJoined(first.table, onward),
    joinsFor(paths, through.at(-1)?.path ?? null, bound),
  );
  const groups = through.flatMap(
    ({ path, nullable }) => (nullable && bound.embedded.get(path)) || [],
  );
  const conditions = allOf([
    first.on,
    ...groups.map(({ presence }) => sql`${presence} is not null`),
    ...(where ? [where] : []),
  ]);
  const uncached = relations[0]?.link.hasSpellings ? bound.dialect.uncached : undefined;
  return (columns) => sql`(select ${columns} from ${from} where ${conditions}${uncached}${end})`;
}

/** Several ways through junction tables may lead to one row, which an item has once. */
function joinOnce(
  { joins, identity, lastColumns }: BoundRelation,
  { dialect }: BoundTables,
): readonly Join[] {
  const [first, ...onward] = joins;
  const last = onward.pop();
  if (!last || identity.length === 0) return joins;
  const junctions = sql`${innerJoined(first.table, onward)} where ${first.on}`;
  const on = dialect.prefersExists
    ? sql`exists (select 1 from ${junctions} and ${last.on})`
    : sql`(${commas(lastColumns.related)}) in (select ${commas(lastColumns.local)} from ${junctions})`;
  return [{ table: last.table, on }];
}
