import { plainLetters } from "./plain-letters.js";

// What a search ignores is defined here: a term occurs in a text if the folded text contains the folded term.

/** The first and the last of Unicode's Combining Diacritical Marks. */
export const accentRange = [0x300, 0x36f] as const;

/** Curly ones, and the two that Unicode counts as letters. */
export const apostrophes = "‘’ʻʼ";

/** All fold to a hyphen. In a term, that also matches a space. */
export const joiners = "-/‐‑‒–—―−";

/** What a Persian keyboard types, and what an Arabic one types for it: yeh, kaf and the digits. */
export const keyboardTwins: Readonly<Record<string, string>> = Object.fromEntries(
  Array.from("یک۰۱۲۳۴۵۶۷۸۹", (persian, at) => [persian, "يك٠١٢٣٤٥٦٧٨٩".charAt(at)]),
);

/**
 * Cuts a text into clusters: a character with its marks, or with the letters that compose with it in
 * Korean and Kirat Rai. They are kept short, so that no text makes a pattern of much more than its own length.
 */
export function splitClusters(text: string): string[] {
  return text.match(/.[\p{M}\u1160-\u11ff\u{16d67}]{0,4}/gsu) ?? [];
}

/** Gives all spellings that a search takes for equal the same text. */
export function fold(text: string): string {
  return splitClusters(text).map(foldCluster).join("");
}

/** A term with a joiner takes each space for one, in itself and in the text that is searched. */
export function hasJoiner(term: string): boolean {
  return [...term].some((character) => joiners.includes(character));
}

export function spacesAsHyphens(text: string): string {
  return text.replaceAll(" ", "-");
}

/** What the folded text must contain. */
export function foldTerm(term: string): string {
  return fold(hasJoiner(term) ? spacesAsHyphens(term) : term);
}

export function foldCluster(cluster: string): string {
  if (/^\p{ASCII}$/u.test(cluster)) return cluster === "/" ? "-" : cluster.toLowerCase();
  // Before composing, since a hamza composes with only one of the two yehs.
  const unified = Array.from(cluster, (it) =>
    joiners.includes(it) ? "-" : (keyboardTwins[it] ?? it),
  );
  return Array.from(unified.join("").normalize("NFC"), foldComposed).join("");
}

function foldComposed(character: string): string {
  // In other scripts a composed letter stays whole, since its mark makes another letter, as in й.
  const parts = /[\p{sc=Latin}\p{sc=Greek}]/u.test(character)
    ? character.normalize("NFD")
    : character;
  // By way of upper case, ß becomes ss, ς becomes σ, and ı becomes i.
  const lower = parts
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .toUpperCase()
    .toLowerCase();
  return Array.from(lower, (it) =>
    apostrophes.includes(it) ? "'" : (plainLetters[it] ?? it),
  ).join("");
}
