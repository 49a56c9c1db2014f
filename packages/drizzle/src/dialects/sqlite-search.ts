import type { TextPattern } from "@listwise/core/backend";
import { memoize } from "@listwise/core/internal/data";
import {
  accentRange,
  charactersIn,
  hasJoiner,
  type SpelledTerm,
  spellTerm,
} from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import type { Stored } from "../values/stored.js";
import { createFoldingTest, findCompositions } from "./sqlite-folding.js";
import { globAny, globInOrder, inline } from "./sqlite-globs.js";
import { byteLength, longestGlob } from "./sqlite-limits.js";
import { likePattern } from "./wildcards.js";

// SQLite has no regex, and folding a text with `replace` is slow. So cheaper tests settle nearly all
// rows first: whether the text is ASCII, whether it has the term's letters, and whether it has the term as it is.

type TextTest = (value: SQL) => SQL;

export function searchText(value: SQL, pattern: TextPattern): SQL {
  return createSearch(pattern)(value);
}

/** Searches the texts as one, which is shorter to write and slower to run than a test for each. */
export function searchTexts(texts: readonly Stored[], pattern: TextPattern): SQL | undefined {
  // A term with the separator in it could match across two texts.
  if (pattern.search !== "forgiving" || pattern.text.includes("\x01")) return undefined;
  const parts = texts.map(({ expression }) => sql`ifnull(${expression}, '')`);
  const joined = sql.join(parts, sql` || char(1) || `);
  // The offset keeps SQLite from joining the texts again for each use.
  return sql`(select ${searchText(sql`lw_texts`, pattern)} from (select ${joined} as lw_texts limit 1 offset 0))`;
}

const createSearch = memoize((pattern: TextPattern): TextTest => {
  const term = spellTerm(pattern.text);
  const folded = term.letters.join("");
  const compositions = findCompositions(term);
  const marks = compositions.flatMap(([decomposed]) => [...decomposed].slice(1));
  const hasMarks = marks.length > 0 ? globAny(marks) : undefined;
  const firstCharacters = term.segments.map(({ start }) =>
    term.spellings.flatMap((it) => (it.start === start ? it.first : [])),
  );
  const hasLetters = globInOrder(firstCharacters, { between: "*", most: 1 });
  const mayHaveTerm = createAdjacencyTest(term, marks);
  const foldsToTerm = createFoldingTest(term, compositions, hasMarks);

  return (stored) => {
    const value = hasJoiner(folded) ? sql`replace(replace(${stored}, '/', '-'), ' ', '-')` : stored;
    const hasTerm = containsAscii(value, folded);
    const isSure = hasMarks ? sql`${hasTerm} and not ${hasMarks(value)}` : hasTerm;
    const quickCases = /^\p{ASCII}*$/u.test(folded)
      ? sql`when ${isSure} then 1 when ${hasOnlyAscii(value)} then 0`
      : sql`when ${lacksAll(value, firstCharacters[0] ?? [])} then 0 when ${isSure} then 1`;
    // SQLite skips the rest of an AND or an OR after `when`, but not after `then`.
    return sql`case ${quickCases} when ${hasLetters(value)} and ${mayHaveTerm(value)} and ${foldsToTerm(value)} then 1 else 0 end`;
  };
});

/** Ignores the case of ASCII letters. LIKE is the faster, but a pragma can make it mind case. */
function containsAscii(value: SQL, text: string): SQL {
  const like = likePattern({ text, at: "anywhere", ignoreCase: true });
  const exactly = sql`instr(lower(${value}), ${inline(text)}) > 0`;
  if (byteLength(like) > longestGlob || !/^[a-z\d]+$/.test(text)) return exactly;
  return sql`case when (select 'a' like 'A') then ${value} like ${inline(like)} else ${exactly} end`;
}

export function hasOnlyAscii(value: SQL): SQL {
  return sql`length(${value}) = length(cast(${value} as blob))`;
}

/** For a term beyond ASCII. SQLite looks for one character far faster than for a class. */
function lacksAll(value: SQL, characters: readonly string[]): SQL {
  if (characters.length > 3) return hasOnlyAscii(value);
  return sql.join(
    characters.map((it) => sql`not ${globAny([it])(value)}`),
    sql` and `,
  );
}

/** In a text without marks and ligatures, a match is one character for each letter, side by side. */
function createAdjacencyTest(
  { letters, spellings }: SpelledTerm,
  marks: readonly string[],
): TextTest {
  const classes = letters.map((_, at) =>
    spellings.flatMap(({ start, end, first, rest }) =>
      start === at && end === at + 1 && !rest ? first : [],
    ),
  );
  const ligatures = spellings.flatMap(({ start, end, first, rest }) =>
    end > start + 1 && !rest ? first : [],
  );
  const areAdjacent = globInOrder(classes, { between: "", most: 3 });
  const isIrregular = globAny([...charactersIn(accentRange), ...marks, ...ligatures]);
  return (value) => sql`(${areAdjacent(value)} or ${isIrregular(value)})`;
}
