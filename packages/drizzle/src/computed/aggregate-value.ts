import { conditionPaths } from "@listwise/core/backend";
import type { Aggregate } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import { sql } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import type { AggregateValue } from "../dialects/dialect.js";
import { onlyIf } from "../dialects/patterns.js";
import { createWhereCompiler } from "../statements/operators.js";
import { findMisfit, overRows } from "../summaries/measures.js";
import type { Stored } from "../values/stored.js";
import { selectFromReached } from "./reached-rows.js";

/** A subquery for each row. With an index on the foreign key and the value, it reads no table. */
export function aggregateValue(aggregate: Aggregate, bound: BoundTables): Stored {
  const { field, take: kind } = aggregate;
  const where = createWhereCompiler(bound)(aggregate.where, []);
  const end = field.within ? bound.dialect.nestedAggregate : undefined;
  const select = selectFromReached(
    aggregate,
    { paths: listAggregatePaths(aggregate), where, end },
    bound,
  );
  const { expression, ...form } = take(aggregate, select, bound);
  const value =
    end && (kind === "count" || kind === "sum") ? sql`coalesce(${expression}, 0)` : expression;
  // A facet left joins a `many` too.
  const holder = aggregate.holder ?? field.within;
  const presence = holder && (bound.relations.get(holder) ?? bound.embedded.at(holder)).presence;
  return {
    expression: presence ? onlyIf(sql`${presence} is not null`, value) : value,
    ...form,
    isComputed: true,
    isCostly: true,
  };
}

/** What it reads in the rows that it reaches. */
export function listAggregatePaths({ of, where }: Aggregate): string[] {
  return [...conditionPaths(where), ...(of ? [of.path] : [])];
}

function take(
  { take: kind, of }: Aggregate,
  select: (columns: SQL) => SQL,
  { dialect, fields }: BoundTables,
): AggregateValue {
  if (!of || kind === "count") return { expression: select(sql`count(*)`), column: undefined };
  const field = fields.at(of.path);
  const stats = dialect.mapStats(of.type, field.stored, field.value);
  if (kind === "sum" || kind === "avg")
    return dialect.addUp(kind, { ...stats, type: of.type, misfit: findMisfit(field), select });

  const { input, sortable } = stats;
  const extreme = overRows({ take: kind, of: sortable?.write(input) ?? input });
  return { expression: select(sortable?.read(extreme) ?? extreme), column: field.stored.column };
}
