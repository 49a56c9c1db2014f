import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { sizeOf } from "../load.js";
import type { Part } from "../tables.js";
import { type Result, ratioOf, type Setting } from "./measure.js";

const walker = fileURLToPath(new URL("walker.js", import.meta.url));

/** Each walk has a process of its own, whose resident size it samples. */
export async function measureMemory({ engine, rows }: Setting): Promise<Result[]> {
  const peakOf = async (part: Part): Promise<number> => {
    const env = { ...process.env, WALKER_URL: engine.url };
    const walk = await promisify(execFile)(process.execPath, [walker, engine.name, part], { env });
    const { sum, megabytes } = JSON.parse(walk.stdout);
    const size = sizeOf(part, rows);
    if (sum !== (size * (size + 1)) / 2) throw new Error("iterate returned other rows.");
    return megabytes;
  };
  const measure = "Peak memory of `iterate` / in a tenth of the rows";
  const ratio = ratioOf(await peakOf("all"), await peakOf("tenth"), "MB");
  return [{ measure, target: { atMost: 1.3 }, ...ratio }];
}
