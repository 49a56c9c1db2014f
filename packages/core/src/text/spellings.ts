import { type CodeRange, charactersIn } from "./character-class.js";
import { foldCluster, hasJoiner, spacesAsHyphens, splitClusters } from "./fold.js";
import { getUnicodeTables } from "./unicode-tables.js";

/** One way in which stored text can spell the folded letters of a term from `start` up to `end`. */
export interface Spelling {
  readonly start: number;
  readonly end: number;
  /** Any one of these characters… */
  readonly first: readonly string[];
  /** …and then these, if the letter is decomposed. */
  readonly rest: string;
}

/** A term with all its spellings, for the engines, which cannot fold a text. */
export interface SpelledTerm {
  /** The folded term, by code point. */
  readonly letters: readonly string[];
  readonly spellings: readonly Spelling[];
  /** Consecutive parts of the letters. No spelling reaches from one into the next. */
  readonly segments: readonly { readonly start: number; readonly end: number }[];
}

/** The ways to spell a run such as `ssssss` with ß grow exponentially, so a longer run is cut. */
const longestSegment = 6;

/** The vowels and the finals that Korean syllables are composed of. */
const koreanJamo: readonly CodeRange[] = [
  [0x1161, 0x1175],
  [0x11a8, 0x11c2],
];

/** At an end of a term that is pinned to a place in the text, only a whole ligature matches. */
export interface PinnedEnds {
  readonly start?: boolean;
  readonly end?: boolean;
}

export function spellTerm(term: string, pinned: PinnedEnds = {}): SpelledTerm {
  const letters: string[] = [];
  const spellings: Spelling[] = [];
  const clusterEnds: number[] = [];
  for (const cluster of splitClusters(hasJoiner(term) ? spacesAsHyphens(term) : term)) {
    const [start, folded] = [letters.length, foldCluster(cluster)];
    for (const letter of folded) {
      const at = letters.push(letter) - 1;
      spellings.push({ start: at, end: at + 1, first: withVariants(letter), rest: "" });
    }
    for (const [base = "", ...marks] of otherForms(cluster, folded)) {
      spellings.push({
        start,
        end: letters.length,
        first: withVariants(base),
        rest: marks.join(""),
      });
    }
    if (folded) clusterEnds.push(letters.length);
  }
  spellings.push(...findLigatures(letters, pinned));

  const segments: { start: number; end: number }[] = [];
  for (const end of clusterEnds) {
    const start = segments.at(-1)?.end ?? 0;
    const isSpanned = spellings.some((it) => it.start < end && end < it.end);
    if (!isSpanned || end - start >= longestSegment) segments.push({ start, end });
  }
  const fits = (it: Spelling) =>
    segments.some(({ start, end }) => start <= it.start && it.end <= end);
  return { letters, spellings: spellings.filter(fits), segments };
}

/** The marks that must not follow a letter, since they would make another letter of it. */
export function changingMarks(letter = ""): readonly string[] {
  // A Korean initial takes any vowel, and a syllable without a final takes any final.
  const jamo = koreanJamo.find(
    ([first]) => (letter + String.fromCodePoint(first)).normalize().length === 1,
  );
  return letter && jamo ? charactersIn(jamo) : (getUnicodeTables().changingMarks.get(letter) ?? []);
}

/** The characters that a folded letter of a term matches. */
export function withVariants(letter: string): readonly string[] {
  return getUnicodeTables().variants.get(letter) ?? [letter];
}

/** A cluster decomposed, and as it was typed if its marks are in neither normal order. */
function otherForms(cluster: string, folded: string): Iterable<string> {
  if (cluster.length === 1 && folded.normalize("NFD") === folded) return [];
  const forms = [folded.normalize("NFD"), cluster].flatMap((form) => {
    const [base = "", ...marks] = form;
    if (Array.from(form, foldCluster).join("") === folded) return [];
    // A base of several letters has no variants, and stays as it is.
    return (/^.$/su.test(foldCluster(base)) ? foldCluster(base) : base) + marks.join("");
  });
  return new Set(forms);
}

/** At either end of the term, a part of a ligature is enough: `stras` is in Straße. */
function findLigatures(letters: readonly string[], pinned: PinnedEnds): Spelling[] {
  const found: Spelling[] = [];
  const present = [...new Set(letters)];
  for (const [folded, first] of getUnicodeTables().ligatures) {
    if (!present.some((letter) => folded.includes(letter))) continue;
    const parts = [...folded];
    const last = letters.length - (pinned.end ? parts.length : 1);
    for (let at = pinned.start ? 0 : 1 - parts.length; at <= last; at++) {
      if (parts.every((part, offset) => part === (letters[at + offset] ?? part))) {
        const end = Math.min(at + parts.length, letters.length);
        found.push({ start: Math.max(at, 0), end, first, rest: "" });
      }
    }
  }
  return found;
}
