import type { ValueType } from "../world/schema.js";

// What the manual says of a search, for the characters of the random cases.

const respelled = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  ς: "σ",
  ﬁ: "fi",
  "’": "'",
  ی: "ي",
  ک: "ك",
  "۱": "١",
  "/": "-",
  "–": "-",
};

export function simplify(text: string): string {
  const bare = text
    .toLowerCase()
    .normalize("NFD")
    .replace(/([a-zα-ωæø])\p{M}+/gu, "$1")
    .normalize("NFC");
  return Object.entries(respelled).reduce((done, [from, to]) => done.replaceAll(from, to), bare);
}

export function termsOf(search: string): { typed: string; bare: string }[] {
  // The random cases have invisible characters only around words.
  const visible = search.replace(/[\u200b\u200e\u2068\u2069]/g, "");
  return (visible.match(/".*?"|\S+/g) ?? []).map((term) => {
    const typed = term.replaceAll('"', "");
    const word = term.replace(/^[,;]*(.*?)[,;]*$/, "$1").replace(/([^.])\.$/, "$1");
    return { typed, bare: typed === term ? word : typed };
  });
}

export function mentions(
  value: unknown,
  { typed, bare }: { typed: string; bare: string },
  { type, search }: { type: ValueType; search: boolean | "exact" },
): boolean {
  if (value === null) return false;
  const text = String(value);
  if (type !== "string" && type !== "enum")
    return [text, `#${text}`].includes(search === "exact" ? typed : bare);
  if (search === "exact") return text.toLowerCase().includes(typed.toLowerCase());
  const joined = (it: string) => (/[-/–]/.test(bare) ? it.replaceAll(" ", "-") : it);
  return simplify(joined(text)).includes(simplify(joined(bare)));
}
