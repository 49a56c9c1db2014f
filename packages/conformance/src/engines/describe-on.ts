import { describe, inject } from "vitest";
import { type Engine, engines, suiteName } from "./names.js";

/** A suite that needs an engine. It is skipped without it, and the run's last lines say so. */
export function describeOn<const TEngine extends Engine>(
  given: TEngine | readonly TEngine[],
  suite: (engine: TEngine) => void,
): void {
  for (const engine of typeof given === "string" ? [given] : given) {
    const isMissing = engines[engine] !== undefined && !inject("addresses")[engine];
    describe.skipIf(isMissing)(suiteName(engine), () => suite(engine));
  }
}

export function addressOf(engine: Engine): string {
  const address = inject("addresses")[engine];
  if (!address) throw new Error(`${engine} is used outside describeOn("${engine}").`);
  return address;
}
