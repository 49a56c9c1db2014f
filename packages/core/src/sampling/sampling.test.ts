import { expect, it } from "vitest";
import * as z from "zod";
import { probeLength } from "../backend/sampling.js";
import { sum } from "../data/sum.js";
import { defineList, field, listQuery } from "../index.js";
import { memorySource } from "../memory/index.js";
import { chooseRanges } from "./choose-ranges.js";
import { findSegments } from "./key-layout.js";
import { listHits, toEstimate } from "./margins.js";

it("reserves exact only on a list with estimate, and counts an array exactly", async () => {
  const plain = defineList({ fields: { id: z.int(), exact: field(z.boolean()) }, key: "id" });
  const list = plain.extend({ estimate: true });

  expect(plain.parseSearchParams("exact=true").filter).toEqual({ exact: { eq: true } });
  expect(() => plain.parse({ exact: true })).toThrow('Unknown input "exact"');
  expect(`${list.toSearchParams({ filter: { exact: false }, exact: true })}`).toBe(
    "exact__eq=false&exact=true",
  );
  expect([
    list.parseSearchParams("exact=Yes").exact,
    list.parseSearchParams("exact=0").exact,
  ]).toEqual([true, undefined]);
  expect(() => list.parseSearchParams("exact=maybe")).toThrow('"exact" expects true or false');
  expect(await listQuery(memorySource(list)).page([{ id: 1, exact: true }])).not.toHaveProperty(
    "totalMargin",
  );
});

it("gives every position the same chance, also at a segment's uneven end", () => {
  const segments = [
    { min: -7n, max: 95n, rows: 100 },
    { min: 1000n, max: 1002n, rows: 3 },
  ];
  const chosen = new Map<bigint, number>();
  for (let seed = 0; seed < 4_000; seed++) {
    for (const [first, last] of chooseRanges(segments, { weight: 10, count: 4, seed: `${seed}` }))
      for (let at = first; at <= last; at++) chosen.set(at, (chosen.get(at) ?? 0) + 1);
  }

  expect(chosen.size).toBe(106);
  // Four standard deviations around 400.
  expect([...chosen.values()].filter((it) => Math.abs(it - 400) > 76)).toEqual([]);
});

it("finds segments that hold every key, or gives up on too many bursts", async () => {
  const layOut = (keys: bigint[]) =>
    findSegments({ min: keys[0] ?? 0n, max: keys.at(-1) ?? 0n }, async (points) =>
      points.map((point) => {
        const at = keys.findIndex((key) => key >= point);
        return [keys[at - 1 - probeLength], keys[at - 1], keys[at], keys[at + probeLength]];
      }),
    );
  const bursts = (count: number) =>
    Array.from(
      { length: count * 500 },
      (_, n) => BigInt(Math.floor(n / 500)) * 2n ** 64n + BigInt(n),
    );

  for (const count of [1, 2, 5, 12, 20]) {
    const segments = (await layOut(bursts(count))) ?? [];
    expect(sum(segments.map(({ min, max }) => Number(max - min) + 1)), `${count}`).toBe(
      count * 500,
    );
  }
  expect(await layOut(bursts(200))).toBeUndefined();
});

it("widens the margins of the first few among many values that are alike", () => {
  const hits = Array.from({ length: 40 }, (_, at) => at % 3);
  const shape = { weight: 100, ranges: 400, segments: 1 };
  expect(toEstimate(hits, shape, 0.01).margin / toEstimate(hits, shape).margin).toBeGreaterThan(
    1.7,
  );
});

it("has a margin that holds for serial keys of any number, whose ranges all have the same rows", () => {
  const held = Array.from({ length: 300 }, (_, seed) => {
    const rows = 19_000_000 + seed * 7_919;
    const size = { weight: Math.ceil(rows / 30_000), count: 400, seed: `${seed}` };
    const ranges = chooseRanges([{ min: 1n, max: BigInt(rows), rows }], size);
    const parts = ranges.map(([first, last], at) => ({
      keys: [{ value: at % 40 }],
      count: Number(last - first) + 1,
      stats: [],
    }));
    const { count, margin } = toEstimate(listHits(parts), {
      ...size,
      ranges: ranges.length,
      segments: 1,
    });
    return Math.abs(count - rows) <= margin;
  });

  expect(held.filter(Boolean).length).toBeGreaterThan(285);
});
