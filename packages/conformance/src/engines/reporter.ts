import type { TestCase, TestModule } from "vitest/node";
import { DefaultReporter } from "vitest/node";
import { type Engine, engines, suiteName } from "./names.js";
import { isQuickRun } from "./quick-run.js";

/** Prints only failures, and ends by naming the engines on which tests ran and those on which none did. */
export default class EngineReporter extends DefaultReporter {
  protected override printTestModule(module: TestModule): void {
    if (module.state() === "failed") super.printTestModule(module);
  }

  override onTestRunEnd(...run: Parameters<DefaultReporter["onTestRunEnd"]>): void {
    super.onTestRunEnd(...run);
    const [modules] = run;
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const ran: string[] = [];
    const missed: string[] = [];
    for (const engine of Object.keys(engines) as Engine[]) {
      const own = tests.filter((test) => test.fullName.split(" > ").includes(suiteName(engine)));
      const count = own.filter(hasRun).length;
      if (count > 0) ran.push(`${engine} (${count} ${count === 1 ? "test" : "tests"})`);
      else missed.push(engines[engine] && !isQuickRun ? `${engine} (${engines[engine]})` : engine);
    }
    console.log(`Engines that ran: ${ran.join(", ") || "none"}`);
    console.log(`Engines that did not run: ${missed.join(", ") || "none"}`);
    if (isQuickRun) {
      console.log(
        "This was the quick run. `npm run test:all` runs every test, on every installed engine.",
      );
    }

    if (process.env.TEST_REQUIRE_ALL && (missed.length > 0 || !tests.every(hasRun))) {
      console.error("TEST_REQUIRE_ALL is set, so a missing engine or a skipped test is a failure.");
      process.exitCode = 1;
    }
  }
}

function hasRun(test: TestCase): boolean {
  return ["passed", "failed"].includes(test.result().state);
}
