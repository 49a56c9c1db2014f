import { type AnyList, type Fields, type List, looseList } from "@listwise/core";
import { expect } from "vitest";
import * as z from "zod";
import { openMemory } from "../backends/memory.js";
import { anyCursor, anyTyped, anyUrl, type Issued } from "../fuzz/cases.js";
import { fuzz, type Read, type Round, readerOf, world } from "../fuzz/fuzz.js";
import { anyComputedContract } from "../random/computed-contracts.js";
import { anyContract, type ContractSpec, listOf } from "../random/contracts.js";
import { anyRequest } from "../random/inputs.js";
import { schema } from "../world/schema.js";
import { idsOf, type Subject } from "./subject.js";

const typed = (list: AnyList) => list as List<Fields>;

export function computedFuzzSuite(subject: Subject): void {
  fuzzSuite({ ...subject, makeContract: anyComputedContract });
}

export function fuzzSuite(subject: Parameters<typeof fuzz>[1]): void {
  /** What is accepted gives the rows that it gives in memory, and survives a link. */
  async function strictRound(contract: ContractSpec): Promise<Omit<Round, "next">> {
    const [list, memory] = [typed(listOf(contract)), await openMemory()];
    await memory.load(world);
    const readInMemory = readerOf(memory, list, 0);
    return {
      list,
      read: readerOf(subject.harness(), list, contract.salt),
      async check(input, page) {
        const parsed = list.parse(input);
        expect(list.parseSearchParams(`${list.toSearchParams(parsed)}`)).toStrictEqual(parsed);
        const expected = await readInMemory(parsed);
        expect([page.total, idsOf(page)]).toEqual([expected.total, idsOf(expected)]);
      },
    };
  }

  fuzz("typed input", subject, async (dice, contract) => ({
    ...(await strictRound(contract)),
    next: () => anyTyped(dice, contract),
  }));

  fuzz("a URL", subject, async (dice, contract) => {
    const round = await strictRound(contract);
    return { ...round, next: () => anyUrl(dice, contract, round.list) };
  });

  let earlier: Issued[] = [];
  fuzz("a cursor", subject, async (dice, contract) => {
    const list = typed(listOf(contract, { pagination: "cursor" }));
    const read = readerOf(subject.harness(), list, contract.salt);
    const own = await issuedBy(read, () => anyRequest(dice, contract));
    const others = [...earlier, ...own];
    earlier = own;
    return { list, read, next: () => anyCursor(dice, dice.pick(own), others) };
  });
}

export function looseFuzzSuite(subject: Subject): void {
  const loose = looseList({ fields: { id: z.int() } });
  const [list, feed] = [typed(loose), typed(loose.extend({ pagination: "cursor" }))];

  fuzz("a loose list", subject, (dice) => {
    const contract = withPlainColumns(anyContract(dice, []));
    const strict = typed(listOf(contract));
    const next = () => (dice.oneIn(2) ? anyTyped(dice, contract) : anyUrl(dice, contract, strict));
    return { list, read: readerOf(subject.harness(), list, 0), next };
  });

  fuzz("a loose list's cursor", subject, async (dice) => {
    const read = readerOf(subject.harness(), feed, 0);
    const sorted = ["name", "rank", "score", "at", "done", "-day", "-ref"];
    const own = await issuedBy(read, () => ({ sort: [dice.pick(sorted)] }));
    return { list: feed, read, next: () => anyCursor(dice, dice.pick(own), own) };
  });
}

/** What a loose list can reach undeclared. Input for the rest would nearly all be refused. */
function withPlainColumns(contract: ContractSpec): ContractSpec {
  const fields = Object.entries(contract.fields).flatMap(([name, spec]) =>
    name in schema.things.columns && spec.kind === "field" && !spec.array
      ? [
          [
            name,
            { ...spec, search: false, facet: false, label: undefined, stats: false, group: false },
          ],
        ]
      : [],
  );
  return { ...contract, fields: Object.fromEntries(fields) };
}

async function issuedBy(read: Read, anyInput: () => object): Promise<Issued[]> {
  const issued: Issued[] = [];
  while (issued.length < 3) {
    const input = { ...anyInput(), limit: 2 };
    const { nextCursor: cursor } = await read(input);
    if (cursor) issued.push({ input, cursor });
  }
  return issued;
}
