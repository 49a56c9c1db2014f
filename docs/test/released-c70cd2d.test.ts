// @vitest-environment happy-dom
import { join } from "node:path";
import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { expect, it } from "vitest";
import { extractExamples } from "./extract-examples.js";
import { manualSuite } from "./manual-suite.js";
import { root } from "./pages.js";

const page = join(root, "packages/conformance/src/released/c70cd2d/examples.md");

const examples = extractExamples([page], "released-c70cd2d");

manualSuite(examples);

it("finds an owner by a request for one row", async () => {
  const { paymentList, payments } = await examples.example("payments.ts");
  const input = (await examples.example("owner-picker.ts")).findOwners({}, "ruiz");
  expect(await listQuery(memorySource(paymentList), input).page(payments)).toMatchObject({
    facets: { "owner.id": [{ value: 8, label: "Ada Ruiz", count: 1 }] },
  });
});
