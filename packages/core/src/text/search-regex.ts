import { memoize } from "../data/memoize.js";
import { charactersIn, toRanges, writeRanges } from "./character-class.js";
import { escapeRegex } from "./escape-regex.js";
import { accentRange } from "./fold.js";
import type { PinnedEnds } from "./spellings.js";
import { changingMarks, type Spelling, spellTerm } from "./spellings.js";

const accents = charactersIn(accentRange);

/** A regex for every text whose folded form contains the folded term. */
export function searchRegex(term: string, pinned: PinnedEnds = {}): string {
  const { letters, spellings, segments } = spellTerm(term, pinned);
  const after = (end: number) =>
    end < letters.length || pinned.end
      ? anyAccents(letters[end - 1])
      : noChangingMark(letters[end - 1]);

  function write(start: number, segmentEnd: number): string {
    if (start === segmentEnd) return "";
    const here = spellings.filter((it) => it.start === start);
    const ways = [...new Set(here.map(({ end }) => end))].map(
      (end) =>
        anySpelling(here.filter((it) => it.end === end)) + after(end) + write(end, segmentEnd),
    );
    return either(ways);
  }

  return segments.map(({ start, end }) => write(start, end)).join("");
}

function anySpelling(spellings: readonly Spelling[]): string {
  const single = spellings.filter(({ rest }) => !rest).map(({ first }) => first);
  const decomposed = spellings.flatMap(({ first, rest }) =>
    rest ? anyOf(first) + escapeRegex(rest) : [],
  );
  return either(single.length > 0 ? [anyOf(...single), ...decomposed] : decomposed);
}

/** The accents that may follow a letter, and leave it the same letter. */
function anyAccents(letter: string | undefined): string {
  const any = `[${writeRanges([accentRange])}]*`;
  const changing = changingMarks(letter).filter((mark) => accents.includes(mark));
  if (changing.length === 0) return any;
  return `(?:${anyOf(accents.filter((accent) => !changing.includes(accent)))}${any})?`;
}

/** Not a lookahead, which Postgres runs far more slowly. */
function noChangingMark(letter: string | undefined): string {
  const changing = changingMarks(letter);
  return changing.length > 0 ? `(?:[^${writeCharacters(changing)}]|$)` : "";
}

/** A letter has the same array of variants in every term. */
const writeCharacters = memoize((characters: readonly string[]) =>
  writeRanges(toRanges(characters)),
);

/** Of the characters that are special in a class, only the hyphen has variants, and it is in no ligature. */
function anyOf(...groups: (readonly string[])[]): string {
  const inside = groups.map(writeCharacters).join("");
  return groups.length === 1 && groups[0]?.length === 1 ? escapeRegex(inside) : `[${inside}]`;
}

function either(ways: readonly string[]): string {
  return ways.length > 1 ? `(?:${ways.join("|")})` : ways.join("");
}
