const hasCase = /\p{Changes_When_Casemapped}/u;
/** No script with letter case lies beyond Unicode's first two planes. */
const casedLimit = 0x20000;
let casedCharacters: string | undefined;

/** Bounded by the few thousand characters that have case. */
const found = new Map<string, string>();

/**
 * Returns every character that equals this one under Unicode's simple case folding, in code point
 * order. Upper and lower case alone would not lead from σ to ς.
 */
export function caseVariants(character: string): string {
  if (!hasCase.test(character)) return character;
  casedCharacters ??= Array.from({ length: casedLimit }, (_, code) => String.fromCodePoint(code))
    .filter((candidate) => hasCase.test(candidate))
    .join("");
  const variants =
    found.get(character) ??
    casedCharacters.match(new RegExp(character, "giu"))?.join("") ??
    character;
  found.set(character, variants);
  return variants;
}
