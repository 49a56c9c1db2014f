import { writeRanges } from "../text/character-class.js";
import { escapeRegex } from "../text/escape-regex.js";
import { accentRange, apostrophes, joiners } from "../text/fold.js";
import { searchRegex } from "../text/search-regex.js";
import type { PinnedEnds } from "../text/spellings.js";
import type { Place } from "./rank-places.js";
import { wordBreaks } from "./rank-places.js";
import { regexSource, spellOut } from "./regex-source.js";
import type { TextPattern } from "./tree.js";

/** For each place, a regex that Postgres, PCRE and JavaScript read alike. */
export function findPlaceRegexes(
  pattern: TextPattern,
  endOfText = "$(?!\\n)",
): Record<Place, string> {
  const isForgiving = pattern.search === "forgiving";
  const spell = (pinned: PinnedEnds) =>
    isForgiving
      ? `[${writeRanges([accentRange])}]*${searchRegex(pattern.text, pinned)}`
      : spellOut(pattern, escapeRegex);
  const breaks = `[${isForgiving ? `${apostrophes}${joiners.replace("-", "")}` : ""}${wordBreaks}]`;
  const atStart = spell({ start: true });
  return {
    whole: `^${spell({ start: true, end: true })}${endOfText}`,
    start: `^${atStart}`,
    word: breaks + atStart,
    anywhere: regexSource(pattern, endOfText),
  };
}
