import type { FieldType } from "../../contract/field-types.js";
import { readText } from "../../contract/read-text.js";
import { scalars } from "../../contract/scalars.js";
import type { Scalar } from "../../contract/valid-filter.js";
import { foldCluster, splitClusters } from "../../text/fold.js";
import { wordOrPhrase } from "./input.js";

/** One way to read a word or a phrase of a search. */
export interface SearchTerm {
  /** What a field with `search: "exact"` must contain. */
  readonly typed: string;
  /** Without the commas and semicolons around a word, and its final dot. It may be empty. */
  readonly text: string;
}

/** Characters that take up no room, such as the direction marks that come with pasted text. */
const invisible = /\p{Default_Ignorable_Code_Point}+/gu;

/** Drops the invisible characters at either end of each word. */
export function trimInvisible(search: string): string {
  const isEdge = (character = " ") => /\s/.test(character);
  return search.replace(invisible, (run, at: number) =>
    isEdge(search[at - 1]) || isEdge(search[at + run.length]) ? "" : run,
  );
}

/**
 * Each term with its readings, of which one must match. One with invisible characters inside it has
 * two, since the stored text may have them as well, as Persian does.
 */
export function readTerms(search: string): SearchTerm[][] {
  const matches = trimInvisible(search).matchAll(wordOrPhrase);
  const terms = Array.from(matches, ([word, phrase]) => {
    const typed = phrase ?? word;
    return [...new Set([typed.replace(invisible, "").trim(), typed.trim()])].map((it) => ({
      typed: it,
      text: phrase === undefined ? withoutPunctuation(it) : it,
    }));
  });
  const distinct = new Map(terms.map((readings) => [JSON.stringify(readings), readings]));
  return [...distinct.values()].filter(([visible]) => visible?.typed);
}

/** The whole search as one phrase: its terms in their order, with their punctuation and one space between them. */
export function joinTerms(search: string): string {
  const terms = Array.from(search.replace(invisible, "").matchAll(wordOrPhrase), ([word, phrase]) =>
    (phrase ?? word).trim(),
  );
  return terms.filter(Boolean).join(" ");
}

function withoutPunctuation(word: string): string {
  return word.replace(/^[,;]+|[,;]+$/g, "").replace(/(?<=[^.])\.$/, "");
}

/** A term that starts with a mark, or heaps more on a letter than a cluster holds, is no word. It is matched exactly. */
export function canFold(term: string): boolean {
  return splitClusters(term).every((cluster) => !/^\p{M}/u.test(cluster));
}

/** The number or id that a term is, if it is one of this type. */
export function readId(term: string, type: FieldType): Scalar | undefined {
  const text = term.replace(/^#/, "");
  // `1e3` and `1.0` would pass for whole numbers.
  if (type === "int" && !/^-?\d+$/.test(text)) return undefined;
  return scalars[type].read(readText(text, { type }), "UTC");
}

/** In folded letters. A pattern takes up to 150 bytes for each, and MongoDB allows it 32 kB. */
const longestPiece = 128;

/** Cuts a long term into pieces that overlap by a quarter. A text matches if it has them all. */
export function splitLongTerm(term: string): string[] {
  const clusters = splitClusters(term);
  // Where each cluster starts among the folded letters, and last where they end.
  const places = [0];
  for (const cluster of clusters)
    places.push((places.at(-1) ?? 0) + [...foldCluster(cluster)].length);
  const lastUpTo = (place: number) => places.filter((other) => other <= place).length - 1;
  const pieces = new Set<string>();
  for (let start = 0, end = 0; end < clusters.length; ) {
    const place = places[start] ?? 0;
    end = lastUpTo(place + longestPiece);
    pieces.add(clusters.slice(start, end).join(""));
    start = lastUpTo(place + longestPiece * 0.75);
  }
  return [...pieces];
}
