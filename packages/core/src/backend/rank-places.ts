import { escapeRegex } from "../text/escape-regex.js";
import { fold, foldTerm, hasJoiner, spacesAsHyphens } from "../text/fold.js";
import { compareValues } from "./compare-values.js";
import type { RankPart } from "./computed.js";
import type { Group, GroupKey } from "./summary.js";
import type { TextPattern } from "./tree.js";

/** The points for each place of a term in a text. */
export const placePoints = { whole: 1_000, start: 100, word: 10, anywhere: 1 } as const;

export type Place = keyof typeof placePoints;

/** A word starts after one of these. In a class of a regex or a GLOB, none needs an escape in this order. */
export const wordBreaks = " \n\"'(,./@_-";

/** Creates the function that gives the points of one value, or of the best element of an array. */
export function createScorer({
  field,
  terms,
  ids,
  idPoints,
}: RankPart): (value: unknown) => number {
  const finders = terms.map(({ pattern, weight }) => ({
    find: createPlaceFinder(pattern),
    weight,
  }));
  return function score(value): number {
    if (value == null) return 0;
    if (Array.isArray(value)) return value.reduce((best, it) => Math.max(best, score(it)), 0);
    if (ids.some((id) => compareValues(field.type, value, id) === 0)) return idPoints;
    return finders.reduce((sum, { find, weight }) => sum + find(`${value}`) * weight, 0);
  };
}

/** Creates the function that gives the points of a term's best place in a text. */
function createPlaceFinder({ text: typed, search }: TextPattern): (text: string) => number {
  const isExact = search !== "forgiving";
  const term = escapeRegex(isExact ? typed : foldTerm(typed));
  const [whole, start, word, anywhere] = [
    `^${term}$`,
    `^${term}`,
    `[${wordBreaks}]${term}`,
    term,
  ].map((source) => new RegExp(source, isExact ? "iu" : "u"));
  const joins = hasJoiner(typed);
  return (stored) => {
    const text = isExact ? stored : fold(joins ? spacesAsHyphens(stored) : stored);
    if (start?.test(text)) return whole?.test(text) ? placePoints.whole : placePoints.start;
    if (word?.test(text)) return placePoints.word;
    return anywhere?.test(text) ? placePoints.anywhere : 0;
  };
}

/** Sorts a facet's values by the points of each and its label, in place. Those that tie keep their order. */
export function sortByRank<TEntry>(
  entries: TEntry[],
  { path, "~rank": parts = [] }: GroupKey,
  read: (entry: TEntry) => Group["keys"][number] | undefined,
): TEntry[] {
  const scorers = parts.map((part) => ({
    member: part.field.path === path ? ("value" as const) : ("label" as const),
    score: createScorer(part),
  }));
  const points = new Map(
    entries.map((it) => [
      it,
      scorers.reduce((sum, { member, score }) => sum + score(read(it)?.[member]), 0),
    ]),
  );
  return entries.sort((a, b) => (points.get(b) ?? 0) - (points.get(a) ?? 0));
}
