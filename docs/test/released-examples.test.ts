// @vitest-environment happy-dom
import { join } from "node:path";
import { exampleSuite } from "./example-suite.js";
import { extractExamples } from "./extract-examples.js";
import { root } from "./pages.js";

const page = join(root, "packages/conformance/src/released/examples.md");

exampleSuite(extractExamples([page], "released-examples"));
