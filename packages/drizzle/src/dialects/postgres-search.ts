import { regexSource, type TextPattern } from "@listwise/core/backend";
import { memoize } from "@listwise/core/internal/data";
import { fold } from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import { foldedText, isAscii } from "./postgres-folding.js";
import { likePattern } from "./wildcards.js";

/** Most text is ASCII, where a LIKE gives the same answer as the regex, and far sooner. */
export function searchText(text: SQL, pattern: TextPattern): SQL {
  const folded = fold(pattern.text);
  const inAscii = /^\p{ASCII}*$/u.test(folded)
    ? sql`lower(${text} collate "C") like ${likePattern({ ...pattern, text: folded })} escape '!'`
    : sql`false`;
  return sql`case when ${isAscii(text)} then ${inAscii} else ${text} collate "default" ~ ${regexSource(pattern)} end`;
}

/**
 * A test that every match meets, and that the search index serves. No index serves the regex, whose
 * classes hold too many letters. Without the index, Postgres runs this last, as it costs the most.
 */
export function indexableTest(text: SQL, pattern: TextPattern): SQL | undefined {
  const like = trigramPattern(pattern);
  return like ? sql`${foldedText(text)} like ${like} escape '!'` : undefined;
}

/** Null if the term has no trigram. */
const trigramPattern = memoize((pattern: TextPattern): SQL | null => {
  const parts = reliableParts(pattern);
  if (!parts.some((part) => part.length >= 3 && /[\p{L}\p{N}]/u.test(part))) return null;
  const escaped = parts.map((text) => likePattern({ text, at: "whole", ignoreCase: false }));
  const like = `%${escaped.join("%")}%`;
  const cased = [...new Set(parts.join("").match(/(?![a-z])\p{Changes_When_Uppercased}/gu))].join(
    " ",
  );
  if (!cased) return sql`${like}`;
  // Beyond ASCII, `lower` follows the database's locale. The planner settles this once.
  return sql`case when lower(${cased.toUpperCase()}::text) = ${cased} then ${like} else '%' end`;
});

/** The parts of a term that `foldedText` is sure to give just so, on any release of Postgres. */
function reliableParts({ text, search }: TextPattern): string[] {
  // To `icontains` an iota equals the iota below a letter, which folding drops as an accent.
  const term = search === "exact" ? text.replace(/ι/giu, "\0") : text;
  const decomposed = fold(term)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
  const isReliable = (it: string) => it.length === 1 && it.normalize("NFKD") === it;
  // Several marks may be stored in another order, and those at an end with others among them.
  return Array.from(decomposed, (it) => (isReliable(it) ? it : "\0"))
    .join("")
    .split(/\0|\p{M}{2,}/u)
    .map((part) => part.replace(/^\p{M}|\p{M}$/gu, ""));
}
