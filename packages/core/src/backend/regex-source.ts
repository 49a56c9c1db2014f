import type { TextPattern } from "../query/tree.js";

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
  const { at } = pattern;
  const body = spellOut(pattern, (character) => character.replace(/[\\^$.*+?()[\]{}|]/, "\\$&"));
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
    const variants = ignoreCase ? caseVariants(character) : undefined;
    return variants ? `[${variants}]` : literal(character);
  }).join("");
}

const hasCase = /\p{Changes_When_Casemapped}/u;
/** No script with letter case lies beyond Unicode's first two planes. */
const casedLimit = 0x20000;
let casedCharacters: string | undefined;

/**
 * All that Unicode's simple case folding makes equal to a character, if that is more than itself.
 * Upper and lower case alone would not lead from σ to ς.
 */
function caseVariants(character: string): string | undefined {
  if (!hasCase.test(character)) return undefined;
  casedCharacters ??= Array.from({ length: casedLimit }, (_, code) => String.fromCodePoint(code))
    .filter((candidate) => hasCase.test(candidate))
    .join("");
  const variants = casedCharacters.match(new RegExp(character, "giu")) ?? [];
  return variants.length > 1 ? variants.join("") : undefined;
}
