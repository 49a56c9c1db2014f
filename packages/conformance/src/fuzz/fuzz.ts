import { inspect } from "node:util";
import {
  type AnyList,
  type CursorPage,
  type Fields,
  type List,
  ListInputError,
  listQuery,
  type Page,
} from "@listwise/core";
import { expect, it } from "vitest";
import type { Harness } from "../backends/harness.js";
import { anyContract, type ContractSpec } from "../random/contracts.js";
import { type Dice, firstSeed, seededDice } from "../random/dice.js";
import { anyWorld, now } from "../random/values.js";
import { idsOf, type Subject } from "../suites/subject.js";
import type { Case } from "./cases.js";

const usualCount = 125;
/** For each of typed input, URLs and cursors. */
const count = Number(process.env.TEST_FUZZ ?? usualCount);
const casesPerContract = 50;
const timeout = 120_000 + count * 100;

export const world = anyWorld(seededDice(firstSeed));
const orgs = [1, 2] as const;
const inScope = world.things.filter(({ org }) => org !== 3).map(({ id }) => id);

export type Read = (input: unknown) => Promise<Page<{ id: number }> & CursorPage<{ id: number }>>;

export function readerOf(harness: Harness, list: AnyList, salt: number): Read {
  const source = harness.bind(list, salt);
  return async (input) =>
    listQuery(source, input as object, { now })
      .where(harness.scope(orgs))
      .page(harness.db) as ReturnType<Read>;
}

/** The cases of one contract, and what else must hold of a page that one of them gives. */
export interface Round {
  readonly list: List<Fields>;
  readonly read: Read;
  next(): Case;
  check?(input: unknown, page: Awaited<ReturnType<Read>>): Promise<void>;
}

/** A case must give rows of the scope, or a `ListInputError`. A good share must give each. */
export function fuzz(
  name: string,
  { harness, makeContract = anyContract }: Subject & { makeContract?(dice: Dice): ContractSpec },
  roundOf: (dice: Dice, contract: ContractSpec) => Round | Promise<Round>,
): void {
  it(`gives rows or a ListInputError for ${name}`, { timeout }, async () => {
    await harness().load(world);
    const outcomes = { read: 0, refused: 0 };
    for (let done = 0; done < count; done += casesPerContract) {
      const dice = seededDice(firstSeed * 1e7 + done);
      const round = await roundOf(dice, makeContract(dice));
      for (let left = casesPerContract; left > 0; left--) {
        const sent = round.next();
        const outcome = await outcomeOf(sent, round).catch((cause) => {
          throw new Error(`On ${inspect(sent, { depth: null, maxStringLength: 600 })}`, { cause });
        });
        outcomes[outcome]++;
      }
    }
    if (count > usualCount) console.log(name, outcomes);
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(count / 20);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
}

async function outcomeOf(sent: Case, { list, read, check }: Round): Promise<"read" | "refused"> {
  try {
    const input = "search" in sent ? list.parseSearchParams(sent.search) : sent.input;
    const page = await read(input);
    expect(inScope).toEqual(expect.arrayContaining(idsOf(page)));
    // Not awaited: a refusal in there is a fault.
    return (check?.(input, page) ?? Promise.resolve()).then(() => "read");
  } catch (error) {
    if (!(error instanceof ListInputError)) throw error;
    expect(JSON.parse(JSON.stringify(error.issues))).toEqual(error.issues);
    expect(error.message.length).toBeLessThan(2_000);
    if (!list["~model"].loose) expectNothingRevealed(error, sent);
    return "refused";
  }
}

const secrets = /\borg\b|(company|maker|parent|thing)_?id|\bselect\b|\$match/gi;

function expectNothingRevealed({ issues }: ListInputError, sent: Case): void {
  const found = JSON.stringify(issues).match(secrets) ?? [];
  const isEcho = (word: string) => inspect(sent, { depth: null }).includes(word);
  expect(found.filter((word) => !isEcho(word))).toEqual([]);
}
