import type { TextPattern } from "@listwise/core/backend";
import { caseVariants } from "@listwise/core/backend";

/**
 * Picks one case for each letter of a pattern that ignores case. Once the `replacements` are made
 * in a text, the text can be matched against `folded` as it stands.
 */
export function foldCase(pattern: TextPattern): {
  replacements: ReadonlyMap<string, string>;
  folded: TextPattern;
} {
  const replacements = new Map<string, string>();
  const letters = Array.from(pattern.text, (character) => {
    const [pick = character, ...others] = pattern.ignoreCase ? caseVariants(character) : character;
    for (const other of others) replacements.set(other, pick);
    return pick;
  });
  return { replacements, folded: { ...pattern, text: letters.join(""), ignoreCase: false } };
}
