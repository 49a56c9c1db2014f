import type { TextPattern } from "@listwise/core/backend";
import type { RankTerm } from "@listwise/core/internal/storage";
import { foldTerm, hasJoiner, spellTerm, wordBreaks } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import { sql } from "drizzle-orm";
import { foldCase } from "./fold-case.js";
import type { PlaceTests } from "./rank-text.js";
import { addAll, writePoints } from "./rank-text.js";
import { createFolding, findCompositions } from "./sqlite-folding.js";
import { globAny, inline } from "./sqlite-globs.js";
import { computeOnce } from "./sqlite-json.js";
import { byteLength, longestGlob } from "./sqlite-limits.js";
import { withOneCase } from "./sqlite-match.js";
import { hasOnlyAscii } from "./sqlite-search.js";
import { escapeGlob } from "./wildcards.js";

/** Folds a text once for all terms. Their places in it are then plain comparisons. */
export function rankText(value: SQL, terms: readonly RankTerm[]): SQL {
  const patterns = terms.map(({ pattern }) => pattern);
  const isForgiving = patterns.some(({ search }) => search === "forgiving");
  const points = terms.map(({ pattern, weight }) => {
    const term = isForgiving ? foldTerm(pattern.text) : foldCase(pattern).folded.text;
    const text =
      isForgiving && hasJoiner(term) ? sql`replace(replace(lw_t, '/', '-'), ' ', '-')` : sql`lw_t`;
    return writePoints(findPlaces(text, term), weight);
  });
  const oneCase = new Map(patterns.flatMap((it) => [...foldCase(it).replacements]));
  if (!isForgiving) return computeOnce({ lw_t: withOneCase(value, oneCase) }, addAll(points));
  const folded = sql`case when ${hasOnlyAscii(value)} then lower(${value}) else (select t from lw_folded where todo = '') end`;
  // The `with` comes first, since each level of nesting takes up room in the stack of SQLite's parser.
  return sql`(${foldFor(value, patterns)} select ${addAll(points)} from (select ${folded} as lw_t limit 1 offset 0))`;
}

function foldFor(value: SQL, patterns: readonly TextPattern[]): SQL {
  const terms = patterns.map(({ text }) => spellTerm(text));
  const compositions = [...new Map(terms.flatMap(findCompositions))].sort(
    ([a], [b]) => b.length - a.length,
  );
  const marks = compositions.flatMap(([decomposed]) => [...decomposed].slice(1));
  // Dashes and curly apostrophes end a word too.
  const spellings = [...terms, spellTerm("-'")].flatMap((it) => it.spellings);
  return createFolding(
    spellings,
    compositions,
    marks.length > 0 ? globAny(marks) : undefined,
  )(value);
}

function findPlaces(text: SQL, term: string): PlaceTests {
  const literal = inline(term);
  const glob = `*[${wordBreaks}]${Array.from(term, escapeGlob).join("")}*`;
  const breaks = inline(JSON.stringify([...wordBreaks]));
  return {
    whole: sql`${text} = ${literal}`,
    start: sql`instr(${text}, ${literal}) = 1`,
    word:
      byteLength(glob) <= longestGlob
        ? sql`${text} glob ${inline(glob)}`
        : sql`exists (select 1 from json_each(${breaks}) where instr(${text}, value || ${literal}))`,
    anywhere: sql`instr(${text}, ${literal})`,
  };
}
