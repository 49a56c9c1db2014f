import type { Place } from "./places.js";

const common = ["san", "saint", "ville", "berg", "ово"];
const asTyped = [
  "tokyo",
  "krakow",
  "zurich",
  "sao",
  "malmo",
  "lodz",
  "istanbul",
  "giessen",
  "l’aquila",
  "αθηνα",
  "москва",
  "서울",
  "ちょう",
  "nguyen",
  "reykjavik",
];
const absent = [
  "xyzzy",
  "qwertz",
  "gotham9",
  "kkkkk",
  "eeeeeee",
  "zzyzxq",
  "narniaq",
  "ъъъъ",
  "퀡퀡퀡",
  "mordorx",
];

/** For the search without an index, which takes about as long for any term of a kind. */
export const scanTerms: readonly string[] = [
  "e",
  "an",
  "san",
  "saint",
  "tokyo",
  "zurich",
  "giessen",
  "xyzzy",
  "ово",
  "москва",
  "αθηνα",
  "서울",
];

/** 100 terms. Beside those above, the longest word of 70 names that lie evenly apart, most of them rare. */
export function indexTerms(places: readonly Place[]): string[] {
  const words = places.flatMap(({ name }) => {
    const found: string[] = name.toLowerCase().match(/[\p{L}\p{M}]{3,}/gu) ?? [];
    return found.sort((a, b) => b.length - a.length).slice(0, 1);
  });
  const chosen = [...common, ...asTyped, ...absent];
  const count = 100 - chosen.length;
  const sampled = Array.from(
    { length: count },
    (_, index) => words[Math.floor(((index + 0.5) * words.length) / count)] ?? "",
  );
  return [...chosen, ...sampled];
}
