import type { FieldType } from "@listwise/core/backend";
import { Column, is, Param, SQL, StringChunk, Table } from "drizzle-orm";
import { chunkText, getStorage, isQueryBuilder, type Storage } from "./stored.js";

// Drizzle does not know the SQL type of an expression. Converting one is always right, but hides it
// from an index on that expression, so the forms that cannot give text are recognised.

const nonText: readonly Storage[] = ["integer", "float", "decimal", "boolean", "timestamp", "date"];

const typeNames =
  "(big|small)?int(eger|[248])?|numeric|decimal|real|float[48]?|double( precision)?|(un)?signed|bool(ean)?|date(time)?|timestamp(tz)?";
const castType = `(${typeNames})(\\([\\d, ]+\\))?`;
const ownCast = new RegExp(
  `::\\s*${castType}\\s*$|^\\s*cast\\s*\\(.*\\bas\\s+${castType}\\s*\\)\\s*$`,
  "s",
);
const makesText = /\|\||(::|\bas\b)\s*(text|(var)?char)/;
const numericCall = /^[\s(]*(select\s+)?(count|sum|avg|length|char_length|extract|date_trunc)\s*\(/;
const neutralWords =
  /\b(select|from|where|and|or|not|is|null|case|else|end|min|max|coalesce|nullif|least|greatest|abs|round|floor|ceil|mod|div|count|sum|avg)\b/g;
const comparison = /[=<~]|(?<![->#])>|\b(like|ilike|is|in|not|exists|between)\b/;

/** False only if an expression for a field of this type is sure to give something other than text. */
export function mayBeText(expression: SQL, type: FieldType): boolean {
  const outline = toOutline(expression)
    .toLowerCase()
    .replace(/'[^']*'/g, " t ");
  if (type === "boolean" && comparison.test(outline)) return false;
  // The conditions of a CASE have no part in the type of its result.
  const results = outline.replace(/\bwhen\b.*?\bthen\b/gs, " ");
  if (makesText.test(results)) return true;
  if (ownCast.test(results) || numericCall.test(results)) return false;
  return /[^\d\s().,*/%+=<>-]|->/.test(results.replace(neutralWords, " "));
}

/** The expression's own text, with 0 for each part that is no text, and t for any other. */
function toOutline(chunk: unknown): string {
  if (chunk === undefined) return "";
  if (Array.isArray(chunk)) return chunk.map(toOutline).join(" ");
  if (is(chunk, StringChunk)) return chunkText(chunk);
  if (is(chunk, SQL)) return chunk.queryChunks.map(toOutline).join("");
  if (is(chunk, Param)) return toOutline(chunk.value);
  if (is(chunk, Column)) return nonText.includes(getStorage(chunk)) ? " 0 " : " t ";
  if (is(chunk, Table) || ["number", "bigint", "boolean"].includes(typeof chunk)) return " 0 ";
  return isQueryBuilder(chunk) ? `(${toOutline(chunk.getSQL())})` : " t ";
}
