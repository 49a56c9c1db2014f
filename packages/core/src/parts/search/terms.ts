import type { FieldType } from "../../contract/field-types.js";
import { readText } from "../../contract/read-text.js";
import { scalars } from "../../contract/scalars.js";
import type { Scalar } from "../../contract/valid-filter.js";
import { foldCluster, splitClusters } from "../../text/fold.js";
import { wordOrPhrase } from "./input.js";

/** A word or a phrase of a search. */
export interface SearchTerm {
  /** What a field with `search: "exact"` must contain. */
  readonly typed: string;
  /** Without the commas and semicolons around a word. It may be empty. */
  readonly text: string;
}

export function readTerms(search: string): SearchTerm[] {
  const terms = Array.from(search.matchAll(wordOrPhrase), ([word, phrase]) =>
    phrase === undefined
      ? { typed: word, text: word.replace(/^[,;]+|[,;]+$/g, "") }
      : { typed: phrase.trim(), text: phrase.trim() },
  );
  const distinct = new Map(terms.map((term) => [`${term.typed}\0${term.text}`, term]));
  return [...distinct.values()].filter(({ typed }) => typed !== "");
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
