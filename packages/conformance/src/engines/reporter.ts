import type { Reporter, TestCase, TestModule } from "vitest/node";
import { type Engine, engines, suiteName } from "./names.js";

/** Ends a run by naming the engines on which tests really ran, and those on which none did. */
export default class EngineReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const ran: string[] = [];
    const missed: string[] = [];
    for (const engine of Object.keys(engines) as Engine[]) {
      const own = tests.filter((test) => test.fullName.split(" > ").includes(suiteName(engine)));
      const count = own.filter(hasRun).length;
      if (count > 0) ran.push(`${engine} (${count} ${count === 1 ? "test" : "tests"})`);
      else missed.push(engines[engine] ? `${engine} (${engines[engine]})` : engine);
    }
    console.log(`Engines that ran: ${ran.join(", ") || "none"}`);
    console.log(`Engines that did not run: ${missed.join(", ") || "none"}`);

    if (process.env.TEST_REQUIRE_ALL && (missed.length > 0 || !tests.every(hasRun))) {
      console.error("TEST_REQUIRE_ALL is set, so a missing engine or a skipped test is a failure.");
      process.exitCode = 1;
    }
  }
}

function hasRun(test: TestCase): boolean {
  return ["passed", "failed"].includes(test.result().state);
}
