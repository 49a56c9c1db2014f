import type { FieldSpec } from "./contracts.js";
import { mentions, simplify, termsOf } from "./oracle-search.js";

// The rank that the documented formula gives. It shares no code with Listwise.

/** The points that some values of one field get: those of the best. */
export function expectedPoints(
  values: readonly unknown[],
  field: Pick<FieldSpec, "type" | "search" | "weight">,
  search: string,
): number {
  const terms = [...new Map(termsOf(search).map((it) => [JSON.stringify(it), it])).values()];
  const isExact = field.search === "exact";
  const texts = new Map(terms.map(({ typed, bare }) => [isExact ? typed : bare, 1]));
  const phrase = termsOf(search)
    .map(({ typed }) => typed)
    .join(" ");
  if (!texts.has(phrase)) texts.set(phrase, terms.length);

  const pointsOf = (value: unknown) => {
    if (value === null) return 0;
    if (field.type !== "string" && field.type !== "enum")
      return terms.some((term) => mentions(value, term, field)) ? 1000 : 0;
    return [...texts].reduce(
      (sum, [term, times]) => sum + times * placeOf(term, `${value}`, isExact),
      0,
    );
  };
  return Math.max(0, ...values.map(pointsOf)) * (field.weight ?? 1);
}

function placeOf(typed: string, stored: string, isExact: boolean): number {
  const [term = "", text = ""] = [typed, stored].map((it) =>
    isExact ? it.toLowerCase() : simplify(/[-/–]/.test(typed) ? it.replaceAll(" ", "-") : it),
  );
  if (term === "" || !text.includes(term)) return 0;
  if (text.startsWith(term)) return text === term ? 1000 : 100;
  return [..." \n\"'(,./@_-"].some((before) => text.includes(before + term)) ? 10 : 1;
}
