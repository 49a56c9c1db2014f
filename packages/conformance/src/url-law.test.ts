import type { Fields, List } from "@listwise/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { anyContract, listOf } from "./random/contracts.js";
import { anyDice } from "./random/dice.js";
import { anyRequest, anySummaries } from "./random/inputs.js";

// A cursor is bound to its parsed input, so it would not survive a link that changed that input.
it("reads back from a URL whatever input a random contract wrote", () => {
  const law = fc.property(anyDice, (dice) => {
    const contract = anyContract(dice);
    const list = listOf(contract) as List<Fields>;
    const parsed = list.parse({ ...anyRequest(dice, contract), ...anySummaries(dice, contract) });
    expect(list.parse(parsed)).toStrictEqual(parsed);
    expect(list.parseSearchParams(`${list.toSearchParams(parsed)}`)).toStrictEqual(parsed);
  });
  fc.assert(law, { seed: 1, numRuns: 1000 });
});
