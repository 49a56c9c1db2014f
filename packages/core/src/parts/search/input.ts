import type { Model } from "../../contract/model.js";
import { scalars } from "../../contract/scalars.js";
import { quote } from "../../data/quote.js";
import type { Issues, Path } from "../../input/issues.js";
import { readTrimmed } from "../../url/parameters.js";
import type { InputPart } from "../part.js";

export const searchInput: InputPart<{ search: string }> = {
  isEnabledBy: (field) => field.searchable,
  parse(input, model, issues) {
    const search = parseSearch(input.search, ["search"], { model, issues });
    return search ? { search } : undefined;
  },
  readUrl: readTrimmed,
  writeUrl: ({ search }) => search,
};

/**
 * Finds a search's words and "quoted phrases". A quote inside a word is text, as in `5"`.
 * One that is not closed runs to the end, because its phrase is probably still being typed.
 */
export const wordOrPhrase: RegExp = /["“„]([^"“”]*)["“”]?|\S+/g;

/** Undefined if there is nothing to look for. */
export function parseSearch(
  raw: unknown,
  path: Path,
  { model: { limits }, issues }: { model: Model; issues: Issues },
): string | undefined {
  if (typeof raw === "string" && raw.length > limits.textLength) {
    const message = `"search" can have at most ${limits.textLength} characters.`;
    return issues.add("too_complex", path, message, raw);
  }
  const text = scalars.string.read(raw, "UTC");
  if (typeof text !== "string") {
    const message = `"search" expects ${scalars.string.expects}, not ${quote(raw)}.`;
    return issues.add("invalid_value", path, message, raw);
  }
  const terms = Array.from(text.matchAll(wordOrPhrase), ([word, phrase]) => phrase?.trim() ?? word);
  const { size } = new Set(terms.filter(Boolean));
  if (size <= limits.searchWords) return size > 0 ? text.trim() : undefined;
  const message = `"search" can have at most ${limits.searchWords} words, not ${size}.`;
  return issues.add("too_complex", path, message, raw);
}
