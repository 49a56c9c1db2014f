import { memoize } from "../data/memoize.js";
import { escapeRegex } from "../text/escape-regex.js";
import { searchRegex } from "../text/search-regex.js";
import { caseVariants } from "./case-variants.js";
import type { TextPattern } from "./tree.js";

const foldingRegex = memoize(({ text }: TextPattern) => searchRegex(text));

/**
 * Writes a pattern as a case-sensitive regex that Postgres, PCRE and JavaScript read alike.
 * Ignoring case is spelled out, as in `[Éé]`, because the engines' own folding differs: that of
 * Postgres stops at ASCII in the C locale.
 */
export function regexSource(
  pattern: TextPattern,
  // In PCRE, `$` alone also matches before a final line break.
  endOfText = "$(?!\\n)",
): string {
  if (pattern.search === "forgiving") return foldingRegex(pattern);
  const { at } = pattern;
  const body = spellOut(pattern, escapeRegex);
  const start = at === "start" || at === "whole" ? "^" : "";
  const end = at === "end" || at === "whole" ? endOfText : "";
  return start + body + end;
}

/** A pattern's text, for any syntax with classes such as `[Éé]`. `literal` writes the rest. */
export function spellOut(
  { text, ignoreCase }: TextPattern,
  literal: (character: string) => string,
): string {
  return Array.from(text, (character) => {
    const variants = ignoreCase ? caseVariants(character) : character;
    return variants === character ? literal(character) : `[${variants}]`;
  }).join("");
}
