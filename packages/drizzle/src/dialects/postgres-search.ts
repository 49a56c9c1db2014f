import { regexSource, type TextPattern } from "@listwise/core/backend";
import { memoize } from "@listwise/core/internal/data";
import { foldTerm, hasJoiner, keyboardTwins, withVariants } from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import { foldedText, isAscii } from "./postgres-folding.js";
import { likePattern } from "./wildcards.js";

/** Most text is ASCII, where a LIKE gives the same answer as the regex, and far sooner. */
export function searchText(text: SQL, pattern: TextPattern): SQL {
  const folded = foldTerm(pattern.text);
  const lower = sql`lower(${text} collate "C")`;
  const simple = hasJoiner(folded) ? sql`translate(${lower}, '/ ', '--')` : lower;
  const inAscii = /^\p{ASCII}*$/u.test(folded)
    ? sql`${simple} like ${likePattern({ ...pattern, text: folded })} escape '!'`
    : sql`false`;
  return sql`case when ${isAscii(text)} then ${inAscii} else ${text} collate "default" ~ ${regexSource(pattern)} end`;
}

/**
 * A test that every match meets, and that the search index serves. No index serves the regex, whose
 * classes hold too many letters. Without the index, Postgres runs this last, as it costs the most.
 */
export function indexableTest(text: SQL, pattern: TextPattern): SQL | undefined {
  const test = trigramTest(pattern);
  return test ? sql`${foldedText(text)} ${test}` : undefined;
}

/** Null if the term has no trigram. */
const trigramTest = memoize((pattern: TextPattern): SQL | null => {
  const parts = reliableParts(pattern);
  if (!parts.some((part) => part.length >= 3 && /[\p{L}\p{N}]/u.test(part))) return null;
  const letters = parts.join("");
  const cased = [...new Set(letters.match(/(?![a-z])\p{Changes_When_Uppercased}/gu))].join(" ");
  // Beyond ASCII, `lower` follows the database's locale. The planner settles this once.
  const orAnything = (own: string) =>
    cased
      ? sql`case when lower(${cased.toUpperCase()}::text) = ${cased} then ${own} else '%' end`
      : sql`${own}`;

  if ([...letters].some(isUnfoldedInIndex))
    return sql`like any(string_to_array(${orAnything(variantPatterns(parts).join("\n"))}::text, chr(10)))`;
  const escaped = parts.map((text) => likePattern({ text, at: "whole", ignoreCase: false }));
  return sql`like ${orAnything(`%${escaped.join("%")}%`)} escape '!'`;
});

/** The index's expression must never change, and keeps apart the variants of these. */
function isUnfoldedInIndex(letter: string): boolean {
  return letter === "-" || Object.values(keyboardTwins).includes(letter);
}

/** Each costs one scan of the index. */
const mostPatterns = 16;

/** A LIKE pattern for each spelling of the first such letters. The later ones match any character. */
function variantPatterns(parts: readonly string[]): string[] {
  let patterns = ["%"];
  for (const part of parts) {
    for (const letter of part) {
      const variants = isUnfoldedInIndex(letter)
        ? withVariants(letter)
        : [letter.replace(/[%_\\]/, "\\$&").replace("\n", "_")];
      const endings = patterns.length * variants.length > mostPatterns ? ["_"] : variants;
      patterns = patterns.flatMap((start) => endings.map((ending) => start + ending));
    }
    patterns = patterns.map((start) => `${start}%`);
  }
  return patterns;
}

/** The parts of a term that `foldedText` is sure to give just so, on any release of Postgres. */
function reliableParts({ text, search }: TextPattern): string[] {
  // To `icontains` an iota equals the iota below a letter, which folding drops as an accent.
  const term = search === "exact" ? text.replace(/ι/giu, "\0") : text;
  const decomposed = foldTerm(term)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
  const isReliable = (it: string) => it.length === 1 && it.normalize("NFKD") === it;
  // Several marks may be stored in another order, and those at an end with others among them.
  return Array.from(decomposed, (it) => (isReliable(it) ? it : "\0"))
    .join("")
    .split(/\0|\p{M}{2,}/u)
    .map((part) => part.replace(/^\p{M}|\p{M}$/gu, ""));
}
