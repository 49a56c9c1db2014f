/**
 * The letters that Unicode does not decompose, though people type them as plain ones. The table is
 * made from Unicode's character names, and `fold.test.ts` makes it again to check it.
 */
// biome-ignore format: one letter to a line would fill a page
export const plainLetters: Readonly<Record<string, string>> = {
  æ: "ae", ð: "d", ø: "o", đ: "d", ħ: "h", ł: "l", œ: "oe", ŧ: "t", ƀ: "b", ƚ: "l", ƶ: "z", ǥ: "g", ȼ: "c",
  ɇ: "e", ɉ: "j", ɍ: "r", ɏ: "y", ɨ: "i", ʉ: "u", ᵽ: "p", ⱥ: "a", ꝁ: "k", ꞓ: "c", ꞙ: "f", ꞹ: "u",
};
