// @vitest-environment happy-dom
import { createHash } from "node:crypto";
import { join } from "node:path";
import { expect, it } from "vitest";
import { exampleSuite } from "./example-suite.js";
import { extractExamples } from "./extract-examples.js";

const page = join(import.meta.dirname, "../../packages/conformance/src/released/examples.md");
const examples = extractExamples([page], "released-examples");

it("has the examples of the first release, unchanged", () => {
  const text = examples.text.replaceAll("\r\n", "\n");
  expect(createHash("sha256").update(text).digest("hex")).toBe(
    "b6406896c9d69bd8b3d37a43417b27b0a129ef99a7efadb5e3c3a87d456a4867",
  );
});

exampleSuite(examples);
