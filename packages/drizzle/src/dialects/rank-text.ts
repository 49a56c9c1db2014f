import type { TextPattern } from "@listwise/core/backend";
import type { Place, RankTerm } from "@listwise/core/internal/storage";
import {
  findPlaceRegexes,
  foldTerm,
  hasJoiner,
  placePoints,
} from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import { sql } from "drizzle-orm";
import { likePattern } from "./wildcards.js";

/** Whether a term is in each place of a text. */
export type PlaceTests = Record<Place, SQL>;

/** Most texts fail the first test of each pair, and so need only two. */
export function writePoints({ whole, start, word, anywhere }: PlaceTests, weight: number): SQL {
  const points = (place: Place) => sql.raw(`${placePoints[place] * weight}`);
  return sql`case when ${start} then case when ${whole} then ${points("whole")} else ${points("start")} end when ${anywhere} then case when ${word} then ${points("word")} else ${points("anywhere")} end else 0 end`;
}

export function addAll(parts: readonly SQL[]): SQL {
  return parts.length > 0 ? sql`(${sql.join([...parts], sql` + `)})` : sql`(0 + 0)`;
}

/** How a database with regexes tests one text. */
interface TextTests {
  readonly isAscii: SQL;
  /** It ignores no case, and pads nothing. */
  readonly lowerCase: SQL;
  readonly endOfText?: string;
  matches(regex: string): SQL;
}

/** Most text is ASCII, where a LIKE gives the same answer as the regex of a term's spellings, and far sooner. */
export function rankByRegexes(terms: readonly RankTerm[], text: TextTests): SQL {
  const points = terms.map(({ pattern, weight }) => {
    const regexes = findPlaceRegexes(pattern, text.endOfText);
    const tests = {
      whole: text.matches(regexes.whole),
      start: text.matches(regexes.start),
      word: text.matches(regexes.word),
      anywhere: text.matches(regexes.anywhere),
    };
    const plain = pattern.search === "forgiving" ? foldTerm(pattern.text) : pattern.text;
    if (!/^\p{ASCII}*$/u.test(plain) || hasJoiner(plain)) return writePoints(tests, weight);

    const like = (at: TextPattern["at"]) =>
      sql`${text.lowerCase} like ${likePattern({ ...pattern, at, text: plain.toLowerCase() })} escape '!'`;
    const quick = {
      whole: like("whole"),
      start: like("start"),
      word: tests.word,
      anywhere: like("anywhere"),
    };
    return sql`case when ${text.isAscii} then ${writePoints(quick, weight)} else ${writePoints(tests, weight)} end`;
  });
  return addAll(points);
}
