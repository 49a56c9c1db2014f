import { firstSeed, seededDice } from "@listwise/conformance/dice";
import { anyContract, type ContractSpec, listOf } from "@listwise/conformance/random/contracts";
import { anyFilter } from "@listwise/conformance/random/inputs";
import { satisfies } from "@listwise/conformance/random/oracle-filter";
import { anyWorld } from "@listwise/conformance/random/values";
import { findField } from "@listwise/core/internal/contract";
import { toJson } from "@listwise/core/internal/data";
import { parseInput } from "@listwise/core/internal/request";
import { expect, it } from "vitest";
import { readTree, writeTree } from "../groups/tree.js";
import { describeField, describeTree } from "../text/describe-filter.js";
import { readFieldRules, withFieldRules } from "./field-rules.js";
import { listFirstRules } from "./first-rules.js";
import { splitFilter, withoutPart, withPart } from "./split-filter.js";
import { createWordReader } from "./word-reader.fixture.js";

const runs = 8 * Number(process.env.TEST_RUNS ?? 40);

function* anyCases() {
  const dice = seededDice(firstSeed);
  const { things } = anyWorld(dice);
  for (let run = 0; run < runs; run++) {
    const contract = anyContract(dice);
    const list = listOf(contract);
    const given = Object.assign({}, ...dice.several(3, () => anyFilter(dice, contract.fields)));
    const { filter } = parseInput({ filter: given }, list["~model"]);
    const find = (own: object) =>
      things.filter((row) => matches(row, own, contract)).map(({ id }) => id);
    yield { things, contract, model: list["~model"], filter, find, name: toJson(filter) };
  }
}

function matches(row: object, filter: object, { fields, timeZone }: ContractSpec): boolean {
  // A filter that is being edited keeps the keys that it has lost.
  const defined = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(defined);
    if (Object(value).constructor !== Object || value === null) return value;
    const entries = Object.entries(Object(value)).filter(([, it]) => it !== undefined);
    return Object.fromEntries(entries.map(([key, it]) => [key, defined(it)]));
  };
  return satisfies(row as never, defined(filter) as never, { specs: fields, timeZone });
}

it("has chips whose words are true of every row shown, and together of no other", () => {
  let throughMany = 0;
  for (const { things, contract, model, filter, find, name } of anyCases()) {
    const { texts, isTrue } = createWordReader(contract);
    const chips = splitFilter(filter, model).map((part) => {
      const field = part.path && findField(part.path, model);
      if (!field) return describeTree(readTree(part.filter, model), model, texts);
      return `${texts.label(field.path)} ${describeField(field, { filter, model }, texts)}`;
    });
    // Such a chip does not spell all its values out.
    if (chips.some((words) => words.includes("+more"))) continue;
    const described = things
      .filter((row) => chips.every((words) => isTrue(words, row)))
      .map(({ id }) => id);
    const message = `${name} as ${chips.join(" | ")}`;
    if (chips.some((words) => words.includes("same")))
      expect(described, message).toEqual(expect.arrayContaining(find(filter)));
    else expect(described, message).toEqual(find(filter));
    throughMany += Number(/"(some|every|none)"/.test(name));
  }
  expect(throughMany).toBeGreaterThan(runs / 20);
});

it("finds the same rows after any editor has written back what it read", () => {
  for (const { model, filter, find, name } of anyCases()) {
    for (const part of splitFilter(filter, model)) {
      const field = part.path && findField(part.path, model);
      const rewrite = () => {
        if (!field)
          return withPart(
            withoutPart(filter, part),
            writeTree(readTree(part.filter, model), model),
          );
        const shown = listFirstRules(readFieldRules(filter, field, model), field, model);
        return withFieldRules(
          filter,
          shown.filter(({ operand }) => operand !== undefined),
          { field, model },
        );
      };
      expect(find(rewrite()), `${name} as ${toJson(rewrite())}`).toEqual(find(filter));
    }
  }
});
