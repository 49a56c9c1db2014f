import { firstSeed, seededDice } from "@listwise/conformance/dice";
import {
  describeOn,
  type Throwaway,
  throwawayMongo,
  throwawayPostgres,
} from "@listwise/conformance/engines";
import { expect, it, onTestFinished, vi } from "vitest";
import { allFlights } from "./data-file.js";
import { type Demo, startDemo } from "./demo-server.js";
import { tenantAt } from "./traffic.js";

const count = Number(process.env.TEST_REQUESTS ?? 500);
const [rounds, clients] = [5, 8];
const probe = new URL("heap-probe.js", import.meta.url);

/** In megabytes, after a full collection. */
async function heapOf(demo: Demo): Promise<number> {
  const seen = demo.output().length;
  demo.signal("SIGUSR2");
  const [, bytes] = await vi.waitUntil(
    () => /Heap: (\d+)\n/.exec(demo.output().slice(seen)),
    20_000,
  );
  return Number(bytes) / 1e6;
}

function loadSuite(variable: string, create: () => Promise<Throwaway>): void {
  it("gives each tenant its own rows, in memory that stays flat", {
    timeout: 60_000 + count * 50,
  }, async () => {
    const { url, drop } = await create();
    onTestFinished(drop);
    const demo = await startDemo({
      [variable]: url,
      NODE_OPTIONS: `--expose-gc --import ${probe}`,
    });
    onTestFinished(demo.stop);
    const tenants = ["SFO", "DEN", "BOS", "AUS", "HNL"].map((code) => tenantAt(demo.url, code));

    const heaps: number[] = [];
    let sent = 0;
    for (let round = 1; round <= rounds; round++) {
      const client = async () => {
        while (sent < (count * round) / rounds) {
          const dice = seededDice(firstSeed * 1e7 + sent++);
          await dice.pick(tenants)(dice);
        }
      };
      await Promise.all(Array.from({ length: clients }, client));
      heaps.push(await heapOf(demo));
    }
    if (process.env.TEST_REQUESTS)
      console.log(`Heap in MB: ${heaps.map((it) => it.toFixed(1)).join(", ")}`);
    // Until then, code is still being compiled and caches are filling.
    expect(Math.max(...heaps) - (heaps[1] ?? 0)).toBeLessThan(3);

    const headers = { "x-airport": "HNL" };
    const { length } = allFlights.filter(({ origin }) => origin?.code === "HNL");
    const [rest, csv] = await Promise.all([
      fetch(`${demo.url}/api/flights`, { headers }).then((response) => response.json()),
      fetch(`${demo.url}/flights.csv`, { headers }).then((response) => response.text()),
    ]);
    expect([rest.total, csv.trim().split("\n").length - 1]).toEqual([length, length]);
    expect(demo.output().replace(/^(Heap:|Listwise demo on) .*\n/gm, "")).toBe("");
  });
}

describeOn("Postgres", () => loadSuite("DATABASE_URL", throwawayPostgres));
describeOn("MongoDB", () => loadSuite("MONGODB_URL", throwawayMongo));
