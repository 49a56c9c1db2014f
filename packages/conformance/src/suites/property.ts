import { inspect } from "node:util";
import fc from "fast-check";
import { it } from "vitest";
import type { Harness } from "../backends/harness.js";
import { anyDice, type Dice, firstSeed } from "../random/dice.js";
import { anyWorld } from "../random/values.js";
import type { World } from "../world/world.js";

const runs = Number(process.env.TEST_RUNS ?? 40);
const runsPerWorld = 250;

type Property = (
  name: string,
  share: number,
  check: (dice: Dice, world: World) => Promise<void>,
) => void;

/** Makes what runs a share of the cases, on other random rows every so often. */
export function createProperty(harness: () => Harness): Property {
  return (name, share, check) =>
    it(name, { timeout: 120_000 + runs * 500 }, async () => {
      for (
        let left = Math.ceil(runs * share), seed = firstSeed;
        left > 0;
        left -= runsPerWorld, seed++
      ) {
        const [world] = fc.sample(anyDice.map(anyWorld), { seed, numRuns: 1 }) as [World];
        await harness().load(world);
        const options = { seed, numRuns: Math.min(left, runsPerWorld), endOnFailure: true };
        await fc.assert(
          fc.asyncProperty(anyDice, (dice) => check(dice, world)),
          options,
        );
      }
    });
}

/** A case as a failure shows it. */
export function caseOf(...parts: unknown[]): string {
  return inspect(parts, { depth: null, breakLength: 160 });
}
