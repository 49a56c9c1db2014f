// @vitest-environment happy-dom
import { join } from "node:path";
import { extractExamples } from "./extract-examples.js";
import { manualSuite } from "./manual-suite.js";
import { root } from "./pages.js";

const page = join(root, "packages/conformance/src/released/c70cd2d/examples.md");

manualSuite(extractExamples([page], "released-c70cd2d"));
