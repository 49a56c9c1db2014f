import { ListContractError } from "@listwise/core";
import type { RelationNode } from "@listwise/core/backend";
import { Column, is, Table } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import { foreignKeys, isUnique } from "./constraints.js";
import type { Hop, Pair, TableLike } from "./options.js";
import { getName, isColumnOf } from "./table-like.js";

/** One join of a relation. */
export interface JoinRequest extends Hop {
  readonly relation: RelationNode;
  readonly from: TableLike;
  /** Which table is likelier to hold the foreign key, should both have one. */
  readonly holder: "from" | "table";
  readonly dialect: Dialect;
}

/** The columns to join on. A composite key gives several pairs. */
export function joinColumns(request: JoinRequest): readonly Pair[] {
  const { relation, from, table, on } = request;
  const pairs = on ? (isPair(on) ? [on] : on) : inferJoin(request);
  const isRight = (pair: Pair) => isColumnOf(pair[0], from) && isColumnOf(pair[1], table);
  if (pairs.length === 0 || !pairs.every(isRight)) {
    throw new ListContractError(
      `"on" of "${relation.path}" takes a column of "${getName(from)}", ` +
        `then one of "${getName(table)}".`,
    );
  }
  if (relation.kind === "one") assertGivesOneRow(pairs, request);
  return pairs;
}

function isPair(on: NonNullable<Hop["on"]>): on is Pair {
  return !Array.isArray(on[0]);
}

function inferJoin({ relation, from, table, holder, dialect }: JoinRequest): Pair[] {
  const outgoing = foreignKeys(from, table, dialect);
  const incoming = foreignKeys(table, from, dialect).map((key) =>
    key.map(([foreign, local]): Pair => [local, foreign]),
  );
  const [likely, unlikely] = holder === "from" ? [outgoing, incoming] : [incoming, outgoing];
  const candidates = likely.length > 0 ? likely : unlikely;
  const [pairs] = candidates;
  if (pairs && candidates.length === 1) return pairs;
  throw new ListContractError(
    `Cannot infer the join of "${relation.path}": "${getName(from)}" and ` +
      `"${getName(table)}" are linked by ${candidates.length} foreign keys. ` +
      'Give it as { table, on: [local, foreign] }, or name a junction table in "through".',
  );
}

/** A view or subquery cannot say what is unique or never null, and is taken on trust. */
function assertGivesOneRow(
  pairs: readonly Pair[],
  { relation, from, table, dialect }: JoinRequest,
): void {
  const foreignColumns = pairs.map(([, foreign]) => foreign);
  if (is(table, Table) && !isUnique(foreignColumns, table, dialect)) {
    throw new ListContractError(
      `"${relation.path}" joins on a column of "${getName(table)}" that is not unique, ` +
        "which would repeat rows. Use many(), or say in the Drizzle table that it is unique.",
    );
  }
  if (
    !relation.nullable &&
    is(from, Table) &&
    pairs.some(([local]) => is(local, Column) && !local.notNull)
  ) {
    throw new ListContractError(
      `"${relation.path}" joins on a nullable column, so its one() needs { nullable: true }.`,
    );
  }
}
