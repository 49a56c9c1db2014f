import { plainLetters } from "./plain-letters.js";

// What a search ignores is defined here: a term occurs in a text if the folded text contains the folded term.

/** The first and the last of Unicode's Combining Diacritical Marks. */
export const accentRange = [0x300, 0x36f] as const;

/** Curly ones, and the two that Unicode counts as letters. */
export const apostrophes = "‘’ʻʼ";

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

export function foldCluster(cluster: string): string {
  if (/^\p{ASCII}$/u.test(cluster)) return cluster.toLowerCase();
  return Array.from(cluster.normalize("NFC"), foldComposed).join("");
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
