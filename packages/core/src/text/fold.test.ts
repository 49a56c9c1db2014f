import fc from "fast-check";
// @ts-expect-error: the package has no types.
import { unicodeBaseName } from "unicode-name";
import { expect, it } from "vitest";
import { caseVariants } from "../backend/case-variants.js";
import { fold } from "./fold.js";
import { plainLetters } from "./plain-letters.js";
import { searchRegex } from "./search-regex.js";

const characters = Array.from({ length: 0x30000 }, (_, code) => String.fromCodePoint(code)).filter(
  (character) => /[^\p{Cn}\p{Cs}\p{Co}]/u.test(character),
);
const finds = (term: string, text: string) => new RegExp(searchRegex(term), "u").test(text);

it("has the plain letters that Unicode's names give", () => {
  const entries = characters.flatMap((character) => {
    if (!/\p{sc=Latin}/u.test(character)) return [];
    // An eth is how Vietnamese Đ is often stored, and it looks the same.
    const name = unicodeBaseName(character)?.replace(/ ETH$/, " D WITH STROKE");
    const [, stroked, ligature] =
      name?.match(/^LATIN SMALL \w+ (?:([A-Z]) (?:WITH STROKE|WITH BAR|BAR)|(AE|OE))$/) ?? [];
    const plain = stroked ?? ligature;
    return plain ? [[character, plain.toLowerCase()]] : [];
  });
  expect(plainLetters).toEqual(Object.fromEntries(entries));
});

it("folds every character as its decomposition, for good, and to at most three letters", () => {
  const unstable = characters.filter((character) => {
    const folded = fold(character);
    return (
      fold(character.normalize("NFD")) !== folded ||
      fold(folded) !== folded ||
      [...folded].length > 3
    );
  });
  expect(unstable).toEqual([]);
});

it("takes for equal all that icontains does, but for the iota below a letter", () => {
  const parted = characters.filter((character) =>
    [...caseVariants(character)].some((variant) => fold(variant) !== fold(character)),
  );
  expect(parted).toEqual(["\u0345", "\u0399", "\u03b9", "\u1fbe"]);
});

it("writes a regex that finds every character in each of its forms", () => {
  const missed = characters.filter((character) => {
    const forms = [...new Set([character, character.normalize("NFD"), fold(character)])];
    if (forms.length === 1 || !fold(character)) return false;
    const regex = new RegExp(searchRegex(`<${character}>`), "u");
    return forms.some((form) => !regex.test(`<${form}>`));
  });
  expect(missed).toEqual([]);
});

it("writes a regex that matches just where the folded text contains the folded term", () => {
  const alphabet = [
    ..."asSßeEéæœoøiİıfﬁtﬆ'’ 1.[иЙйеёσςάかが하한ᄒकि",
    "\u0958",
    "\u0915\u093c",
    "ệ",
    "أ",
  ];
  const text = (maxLength: number) =>
    fc
      .array(fc.tuple(fc.constantFrom(...alphabet), fc.constantFrom("NFC", "NFD", "")), {
        minLength: 1,
        maxLength,
      })
      .map((parts) => parts.map(([it, form]) => (form ? it.normalize(form) : it)).join(""));
  let found = 0;
  const property = fc.property(text(2), text(12), (term, stored) => {
    const expected = fold(stored).includes(fold(term));
    found += Number(expected);
    expect(finds(term, stored)).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 10_000 });
  expect(found).toBeGreaterThan(1_000);
});

it("finds marks in the order in which they were typed, and in the normal ones", () => {
  const typed = "\u0645\u0651\u064e\u0623\u064e\u0646";
  expect(
    [typed, typed.normalize("NFC"), typed.normalize("NFD")].map((it) => finds(typed, it)),
  ).toEqual([true, true, true]);
});
