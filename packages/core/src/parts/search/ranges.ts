import { type FieldType, isTextType } from "../../contract/field-types.js";
import { escapeRegex } from "../../text/escape-regex.js";
import {
  foldCluster,
  foldTerm,
  hasJoiner,
  spacesAsHyphens,
  splitClusters,
} from "../../text/fold.js";
import { canFold, readId, readTerms, splitLongTerm } from "./terms.js";

/** A part of a text, as `text.slice(start, end)` takes it. */
export interface TextRange {
  start: number;
  end: number;
}

/**
 * The parts of a text that a search matches, in order and without overlaps, for highlighting.
 * `field` is the text's entry in `list.fields`. It matters for ids, and for `search: "exact"`.
 *
 * @example
 * searchRanges("São Paulo", "sao"); // [{ start: 0, end: 3 }]
 */
export function searchRanges(
  text: string,
  search: string | undefined,
  field: { readonly type?: FieldType; readonly exactSearch?: boolean } = {},
): TextRange[] {
  const { type = "string", exactSearch } = field;
  const terms = readTerms(search ?? "")
    .flat()
    .map((term) => (exactSearch ? term.typed : term.text))
    .filter((term) => term !== "");
  if (terms.length === 0) return [];
  if (!isTextType(type)) {
    const id = readId(text, type);
    const isFound = id !== undefined && terms.some((term) => readId(term, type) === id);
    return isFound ? [{ start: 0, end: text.length }] : [];
  }
  const findFolded = createFinder(text);
  return merge(
    terms.flatMap((term) => {
      if (exactSearch || !canFold(term)) return findExactly(text, term);
      const found = splitLongTerm(term).map(findFolded);
      return found.every((ranges) => ranges.length > 0) ? found.flat() : [];
    }),
  );
}

/** A range takes in whole clusters, so that no letter is parted from its accent. */
function createFinder(text: string): (term: string) => TextRange[] {
  let folded = "";
  const origins: TextRange[] = [];
  let start = 0;
  for (const cluster of splitClusters(text)) {
    folded += foldCluster(cluster);
    while (origins.length < folded.length) origins.push({ start, end: start + cluster.length });
    start += cluster.length;
  }
  return (term) =>
    findAll(hasJoiner(term) ? spacesAsHyphens(folded) : folded, foldTerm(term), "gu").map((it) => ({
      start: origins[it.start]?.start ?? 0,
      end: origins[it.end - 1]?.end ?? 0,
    }));
}

function findExactly(text: string, term: string): TextRange[] {
  return findAll(text, term, "giu");
}

function findAll(text: string, term: string, flags: string): TextRange[] {
  return Array.from(text.matchAll(new RegExp(escapeRegex(term), flags)), (found) => ({
    start: found.index,
    end: found.index + found[0].length,
  }));
}

function merge(ranges: TextRange[]): TextRange[] {
  const merged: TextRange[] = [];
  for (const range of ranges.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && range.start <= last.end) last.end = Math.max(last.end, range.end);
    else merged.push(range);
  }
  return merged;
}
