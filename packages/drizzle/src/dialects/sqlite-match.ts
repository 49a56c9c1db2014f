import type { TextPattern } from "@listwise/core/backend";
import { type SQL, sql } from "drizzle-orm";
import { foldCase } from "./fold-case.js";
import { byteLength, longestGlob } from "./sqlite-limits.js";
import { searchText } from "./sqlite-search.js";
import { globPattern } from "./wildcards.js";

/** Uses GLOB, because LIKE would ignore the case of ASCII letters and of no others. */
export function matchText(value: SQL, pattern: TextPattern): SQL {
  if (pattern.search === "forgiving") return searchText(value, pattern);
  if (fitsGlob(pattern)) return sql`${value} glob ${globPattern(pattern)}`;
  // The start of the text rules out most rows cheaply, and can use an index.
  const quickTest = sql`${value} glob ${globPattern(longestStart(pattern))}`;
  const text = sql`cast(${value} as text)`;
  return sql`(${quickTest} and ${pattern.ignoreCase ? matchFolded(text, pattern) : matchExactly(text, pattern)})`;
}

function fitsGlob(pattern: TextPattern): boolean {
  return byteLength(globPattern(pattern)) <= longestGlob;
}

function longestStart({ text, at, ignoreCase }: TextPattern): TextPattern {
  const isAnchored = at === "start" || at === "whole";
  let start: TextPattern = { text: "", at: isAnchored ? "start" : "anywhere", ignoreCase };
  for (const character of text) {
    const longer = { ...start, text: start.text + character };
    if (!fitsGlob(longer)) break;
    start = longer;
  }
  return start;
}

function matchExactly(value: SQL, { text, at }: TextPattern): SQL {
  switch (at) {
    case "anywhere":
      return sql`instr(${value}, ${text}) > 0`;
    case "start":
      return sql`instr(${value}, ${text}) = 1`;
    case "end":
      return sql`substr(${value}, ${sql.raw(`-${Array.from(text).length}`)}) = ${text}`;
    case "whole":
      return sql`${value} = ${text} collate binary`;
  }
}

function matchFolded(value: SQL, pattern: TextPattern): SQL {
  const { replacements, folded } = foldCase(pattern);
  return matchExactly(withOneCase(value, replacements), folded);
}

/**
 * `upper` folds ASCII only, so the other letters are replaced one by one. A recursive query does
 * that, since nested calls would exceed SQLite's depth of expressions.
 */
export function withOneCase(value: SQL, replacements: Iterable<readonly [string, string]>): SQL {
  const others = [...replacements].filter(([letter]) => !/[a-z]/.test(letter));
  if (others.length === 0) return sql`upper(${value})`;

  // These are letters from Unicode's case tables, and so safe to write as literals.
  const letterAtStep = (side: 0 | 1) =>
    sql.raw(`substr('${others.map((pair) => pair[side]).join("")}', step, 1)`);
  const last = sql.raw(`${others.length}`);
  const next = sql`select replace(folded, ${letterAtStep(0)}, ${letterAtStep(1)}), step + 1 from listwise_folding where step <= ${last}`;
  return sql`(with recursive listwise_folding(folded, step) as (select upper(${value}), 1 union all ${next}) select folded from listwise_folding where step > ${last})`;
}
