import type { Rank, RankPart } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import { isSQLWrapper, sql } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import type { Dialect } from "../dialects/dialect.js";
import { addAll } from "../dialects/rank-text.js";
import { selectFromElements } from "../statements/array-operators.js";
import { among } from "../statements/logic.js";
import type { SqlValue } from "../values/sql-value.js";
import type { Stored } from "../values/stored.js";
import { selectFromReached } from "./reached-rows.js";

/** A source's own rank: it gives the expression for a search's text. */
export type OwnRank = (text: string) => SQL;

export function rankValue(
  { search, parts }: Rank,
  bound: BoundTables,
  ownRank: OwnRank | undefined,
): Stored {
  const points = ownRank
    ? ownPoints(ownRank(search))
    : addAll(parts.map((it) => partPoints(it, bound)));
  return { expression: bound.dialect.toFloat(points), column: undefined, isComputed: true };
}

function ownPoints(given: unknown): SQL {
  if (isSQLWrapper(given)) return sql`coalesce((${given}), 0)`;
  throw new TypeError('The "rank" of the source must give an expression, such as sql`…` does.');
}

function partPoints(part: RankPart, bound: BoundTables): SQL {
  const { path } = part.field;
  const { dialect, fields, elements } = bound;
  const array = elements.get(path);
  const { stored, ...field } = fields.at(path);
  const own = array
    ? sql`coalesce(${selectFromElements(array, sql`max(${dialect.rankText(array.element.value, part.terms)})`)}, 0)`
    : valuePoints(part, { text: stored.expression, id: field }, dialect);
  if (part.through.length === 0) return own;
  return sql`coalesce(${selectFromReached(part, { paths: [path] }, bound)(sql`max(${own})`)}, 0)`;
}

/** The points of one value, which is read as a text or compared as an id. */
export function valuePoints(
  { terms, ids, idPoints }: RankPart,
  { text, id }: { text: SQL; id: Pick<SqlValue, "value" | "bind"> },
  dialect: Dialect,
): SQL {
  return ids.length > 0
    ? sql`case when ${among(id, ids, dialect)} then ${sql.raw(`${idPoints}`)} else 0 end`
    : dialect.rankText(text, terms);
}
