import {
  type AnyList,
  type Fields,
  type List,
  ListInputError,
  type ListIssue,
  looseList,
} from "@listwise/core";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { expect, it } from "vitest";
import * as z from "zod";
import { openMemory } from "./backends/memory.js";
import { readerOf, world } from "./fuzz/fuzz.js";
import { spoilValue } from "./fuzz/spoil.js";
import { anyComputedContract } from "./random/computed-contracts.js";
import { anyContract, type ContractSpec, listOf } from "./random/contracts.js";
import { type Dice, firstSeed, seededDice } from "./random/dice.js";
import { anyRequest, anySummaries } from "./random/inputs.js";

const rounds = Math.ceil(Number(process.env.TEST_RUNS ?? 40) / 5);
const typed = (list: AnyList) => list as List<Fields>;
const asJson = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (_, it) => (typeof it === "bigint" ? `${it}` : it)) ?? "{}");

function compile(schema: object, Validator: typeof Ajv = Ajv2020) {
  const ajv = new Validator({
    formats: { decimal: true, objectId: true },
    strictTypes: false,
    code: { optimize: false },
    inlineRefs: false,
  });
  formats.default(ajv);
  return ajv.compile(schema);
}

function findIssues(list: AnyList, input: unknown): readonly ListIssue[] {
  try {
    typed(list).parse(input);
    return [];
  } catch (error) {
    if (error instanceof ListInputError) return error.issues;
    throw error;
  }
}

/** The rules that the manual says a schema cannot state. */
function isUnstated({ code, path, message, input }: ListIssue): boolean {
  return (
    code === "required" ||
    code === "invalid_cursor" ||
    path[0] === "timeZone" ||
    /twice|not both|rows in\.|words, not|for every, not|is not a valid "/.test(message) ||
    (code === "too_complex" && path.length === 1 && path[0] === "filter") ||
    (typeof input === "string" &&
      ((/in 64 bits/.test(message) && /^-?\d{19}$/.test(input)) ||
        (/expects a day/.test(message) && /^\d{4}-\d\d-\d\d/.test(input)) ||
        /\p{Surrogate}/u.test(input)))
  );
}

function anyInput(dice: Dice, contract: ContractSpec): object {
  return asJson({
    ...anyRequest(dice, contract),
    ...(dice.oneIn(4) && { limit: 7, [dice.pick(["page", "offset"])]: 2 }),
    ...(dice.oneIn(12) && { timeZone: "Asia/Tokyo" }),
    ...(dice.oneIn(2) && anySummaries(dice, contract)),
  });
}

it("accepts just the inputs that the validator does, but for the rules that no schema can state", () => {
  const dice = seededDice(firstSeed);
  const seen = { accepted: 0, refused: 0 };
  for (let round = 0; round < rounds; round++) {
    const contract = round % 4 === 3 ? anyComputedContract(dice) : anyContract(dice);
    const list = typed(listOf(contract));
    const { input: describe } = list.input["~standard"].jsonSchema;
    const validate =
      round % 2
        ? compile(describe({ target: "draft-07" }), Ajv)
        : compile(describe({ target: "draft-2020-12" }));
    for (let run = 0; run < 300; run++) {
      const valid = anyInput(dice, contract);
      const input = run % 4 ? asJson(spoilValue(dice, valid)) : valid;
      const issues = findIssues(list, input);
      const fits = validate(input);
      if (issues.length === 0) expect(fits, JSON.stringify(input)).toBe(true);
      if (fits) expect(issues.filter((it) => !isUnstated(it))).toEqual([]);
      if (fits === (issues.length === 0)) seen[fits ? "accepted" : "refused"]++;
    }
  }
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(rounds * 50);
  expect(seen.accepted + seen.refused).toBeGreaterThan(0.9 * rounds * 300);
});

it("describes pages as JSON carries them", async () => {
  const [dice, memory] = [seededDice(firstSeed), await openMemory()];
  await memory.load(world);
  for (let round = 0; round < rounds; round++) {
    const contract = anyContract(dice);
    const list = typed(listOf(contract, round % 2 ? { pagination: "cursor" } : {}));
    const validate = compile(z.toJSONSchema(list.output));
    for (let run = 0; run < 5; run++) {
      const input = { ...anyRequest(dice, contract), ...anySummaries(dice, contract) };
      const page = await readerOf(
        memory,
        list,
        0,
      )(input).catch((error) => {
        expect(error.issues[0].code).toBe("too_complex");
      });
      if (!page) continue;
      expect(validate(asJson(page)) || validate.errors).toBe(true);
      expect(validate({ ...asJson(page), items: [{}] })).toBe(false);
    }
  }
});

it("keeps its recursion inside another schema, after a description, and in either direction", () => {
  const list = looseList({ fields: { id: z.int(), at: z.date() } });
  const outer = z.object({ query: list.input.describe("Rows").optional() });
  for (const io of ["input", "output"] as const) {
    const validate = compile(z.toJSONSchema(outer, { io }));
    const query = (id: unknown) => ({
      query: { filter: { OR: [{ NOT: { id, "any.path": 1 } }] }, sort: ["other"], "~total": 3 },
    });
    expect([validate(query(7)), validate(query({ like: 7 }))]).toEqual([true, false]);
  }
  expect(outer.parse({ query: { limit: 2 } })).toMatchObject({ query: { limit: 2, page: 1 } });
});
