import { expect, it } from "vitest";
import type { Subject } from "./subject.js";

export function textSuite({ given, matching, ids }: Subject): void {
  const givenNames = (...names: string[]) => given(...names.map((name) => ({ name })));

  it("anchors each operator, and minds case unless it starts with i", async () => {
    await givenNames("ab", "Ab", "abc", "cAB", "cabc");
    expect(await matching({ name: { contains: "ab" } })).toEqual([1, 3, 5]);
    expect(await matching({ name: { startsWith: "ab" } })).toEqual([1, 3]);
    expect(await matching({ name: { endsWith: "ab" } })).toEqual([1]);
    expect(await matching({ name: { ieq: "aB" } })).toEqual([1, 2]);
    expect(await matching({ name: { icontains: "aB" } })).toEqual([1, 2, 3, 4, 5]);
    expect(await matching({ name: { istartsWith: "aB" } })).toEqual([1, 2, 3]);
    expect(await matching({ name: { iendsWith: "aB" } })).toEqual([1, 2, 4]);
  });

  it("finds the empty text in every text, and not in null", async () => {
    await given({ name: "" }, { name: "a" }, {});
    for (const operator of ["contains", "endsWith", "icontains", "istartsWith", "iendsWith"]) {
      expect(await matching({ name: { [operator]: "" } }), operator).toEqual([1, 2]);
    }
    expect(await matching({ name: { ieq: "" } })).toEqual([1]);
  });

  it("takes every wildcard, regex and quote character literally", async () => {
    const specials = [..."%_!\\*[]$^.+?(){}|'\"-#/;\n"];
    await givenNames(...specials.map((special) => `a${special}c`), "abc", "ac");
    for (const [index, special] of specials.entries()) {
      for (const operator of ["contains", "startsWith", "endsWith", "ieq", "icontains"]) {
        const filter = { name: { [operator]: `a${special}c` } };
        expect(await matching(filter), `${operator} ${special}`).toEqual([index + 1]);
      }
      expect(await matching({ name: { contains: special } }), special).toEqual([index + 1]);
      expect(await matching({ name: { icontains: special } }), special).toEqual([index + 1]);
    }
  });

  it("takes text that looks like a query as text", async () => {
    const texts = ["$name", "***=x", "(?i)x", "'; drop table things; --", "+1"];
    await givenNames(...texts, "x");
    for (const [index, text] of texts.entries()) {
      expect(await matching({ name: text })).toEqual([index + 1]);
      expect(await matching({ name: { icontains: text } })).toEqual([index + 1]);
    }
  });

  it("ignores case beyond ASCII, but not accents", async () => {
    await givenNames("École", "ecole", "ΟΔΟΣ", "οδος", "ПРИВЕТ", "ı", "I");
    expect(await matching({ name: { icontains: "école" } })).toEqual([1]);
    expect(await matching({ name: { ieq: "οδοσ" } })).toEqual([3, 4]);
    expect(await matching({ name: { istartsWith: "прив" } })).toEqual([5]);
    expect(await matching({ name: { ieq: "i" } })).toEqual([7]);
  });

  it("matches the same among many other patterns as alone", async () => {
    await givenNames("École", "ecole", "ΟΔΟΣ", "οδος", "\u212a_𐐀%", "k!𐐨x", "ı", "I", "a\n");
    const others = Array.from({ length: 40 }, (_, index) => ({ name: { ieq: `other ${index}` } }));
    for (const operator of ["ieq", "icontains", "istartsWith", "iendsWith", "contains"]) {
      for (const text of ["éCOLE", "οδοσ", "k_𐐨%", "K!", "𐐀", "%", "i", "A"]) {
        const filter = { name: { [operator]: text } };
        const alone = await matching(filter);
        expect(await matching({ OR: [filter, ...others] }), `${operator} ${text}`).toEqual(alone);
      }
    }
  });

  it("does not take a line break for the start or end of the text", async () => {
    await givenNames("a\n", "\na", "a");
    expect(await matching({ name: { endsWith: "a" } })).toEqual([2, 3]);
    expect(await matching({ name: { istartsWith: "A" } })).toEqual([1, 3]);
    expect(await matching({ name: { ieq: "A" } })).toEqual([3]);
  });

  it("matches text of the greatest allowed length", async () => {
    await givenNames("Kθ".repeat(500), "k");
    expect(await matching({ name: { icontains: "kΘ".repeat(500) } })).toEqual([1]);
  });

  it("matches long text by the same rules as short", async () => {
    const texts = [
      "Alice.Kingsleigh@Wonderland.example.com and more of it than fifty bytes",
      "Съешь же ещё этих мягких французских булок, да выпей чаю [1*?]",
    ];
    for (const text of texts) {
      const almost = `${text.slice(0, -1)}#`;
      await givenNames(text, `<${text}`, `${text}>`, text.toUpperCase(), almost, "a");
      const found = (operator: string, value: string) => matching({ name: { [operator]: value } });
      expect(await found("contains", text)).toEqual([1, 2, 3]);
      expect(await found("startsWith", text)).toEqual([1, 3]);
      expect(await found("endsWith", text)).toEqual([1, 2]);
      const lower = text.toLowerCase();
      expect(await found("ieq", lower)).toEqual([1, 4]);
      expect(await found("icontains", lower)).toEqual([1, 2, 3, 4]);
      expect(await found("istartsWith", lower)).toEqual([1, 3, 4]);
      expect(await found("iendsWith", lower)).toEqual([1, 2, 4]);
      expect(await matching({ NOT: { name: { icontains: lower } } })).toEqual([5, 6]);
    }
  });

  it("orders text by code point under a binary collation", async () => {
    await givenNames("b", "B", "é", "a", "", "ab");
    expect(await ids({ sort: ["name"] })).toEqual([5, 2, 4, 6, 1, 3]);
  });
}
