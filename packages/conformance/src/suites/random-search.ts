import { fold } from "@listwise/core/internal/storage";
import { expect, it } from "vitest";
import { type Dice, firstSeed, seededDice } from "../random/dice.js";
import { expectedPoints } from "../random/oracle-rank.js";
import { mentions, termsOf } from "../random/oracle-search.js";
import { thingList } from "./contract.js";
import type { Subject } from "./subject.js";
import { idsOf } from "./subject.js";

const runs = Number(process.env.TEST_RUNS ?? 40);

/** Few letters, so that terms hit. Each script has some that a search takes for equal, and some that it keeps apart. */
const scripts = [
  "sSßşaÄæeÉệoøœ",
  "iIİıfﬁlŁdđ'’",
  "σςΣαάᾶιΐ",
  "иИйЙеёЁв",
  "하한학나난ᄒ",
  "かがはばぱ",
  "aи하か1-%",
  "ab-/– .",
  "یيکك۱١ب",
];

const rankedList = thingList.extend({ rank: true });

function anyText(dice: Dice, letters: string, most: number): string {
  const letter = () => dice.pick([...letters]).normalize(dice.oneIn(4) ? "NFD" : "NFC");
  return letter() + dice.several(most - 1, letter).join("");
}

export function randomSearchSuite({ given, ids, pageOf }: Subject): void {
  it("finds and ranks the rows that the rules give", {
    timeout: 120_000 + runs * 100,
  }, async () => {
    const dice = seededDice(firstSeed);
    const names = Array.from({ length: 280 }, () => anyText(dice, dice.pick(scripts), 9));
    await given(...names.map((name) => ({ name })));
    let hits = 0;
    for (let run = 0; run < runs; run++) {
      const letters = dice.pick(scripts);
      const search = [
        anyText(dice, letters, 3),
        ...dice.several(1, () => anyText(dice, letters, 1)),
      ]
        .map((word) => dice.pick([word, word, `\u2068${word}\u2069`, `${word}\u200e`]))
        .join(" ");
      const isFound = (name: string) =>
        termsOf(search).every((term) => mentions(name, term, { type: "string", search: true }));
      const expected = names.flatMap((name, index) => (isFound(name) ? index + 1 : []));
      expect(await ids({ search }), JSON.stringify(search)).toEqual(expected);
      hits += Number(expected.length > 0);

      if (run % 2 > 0) continue;
      const points = (id: number) =>
        expectedPoints([names[id - 1]], { type: "string", search: true }, search);
      expect(idsOf(await pageOf(rankedList, { search })), JSON.stringify(search)).toEqual(
        expected.sort((a, b) => points(b) - points(a)),
      );
    }
    expect(hits).toBeGreaterThan(runs / 2);
  });

  it("finds any text by itself, whatever marks it has in whatever order", {
    timeout: 120_000 + runs * 100,
  }, async () => {
    const dice = seededDice(firstSeed);
    const letters =
      "aßиاבक하ཀ\u0958\ufb2c\u0301\u0306\u0323\u0345\u034f\u0651\u064e\u0654\u05b7\u05bc\u093c\u094d\u0f73\u0f72\u11ab\u3099";
    const texts = Array.from(
      { length: Math.min(runs, 280) },
      () => dice.several(9, () => dice.pick([...letters])).join("") + dice.pick(["x", "\u0654"]),
    );
    await given(...texts.map((name) => ({ name })));
    for (const [index, search] of texts.entries()) {
      expect(await ids({ search }), encodeURIComponent(search)).toContain(index + 1);
    }
  });

  it("finds every character of Unicode by its folded form", async () => {
    const names = foldableTexts();
    await given(...names.map((name) => ({ name })));
    for (const [index, name] of names.entries()) {
      expect(await ids({ search: `"${fold(name)}"` }), name).toContain(index + 1);
    }
  });
}

/** All characters that fold to something else, some dozens to a text, with digits between them. */
export function foldableTexts(): string[] {
  const all = Array.from({ length: 0x30000 }, (_, code) => String.fromCodePoint(code));
  const foldable = all.filter(
    (it) =>
      /[\p{Changes_When_NFKC_Casefolded}\p{sc=Latin}\p{sc=Greek}\p{sc=Arabic}\p{Dash}/’‘ʻʼ]/u.test(
        it,
      ) && fold(it) !== it,
  );
  const size = 30;
  return Array.from(
    { length: Math.ceil(foldable.length / size) },
    (_, index) => `123${foldable.slice(index * size, (index + 1) * size).join("0")}0`,
  );
}
