// @vitest-environment happy-dom
import { join } from "node:path";
import { extractExamples } from "./extract-examples.js";
import { manualSuite } from "./manual-suite.js";
import { pages, root } from "./pages.js";

// The install check builds and runs the files of next.md.
const withExamples = pages.filter((page) => !page.endsWith("/next.md"));

manualSuite(
  extractExamples(
    withExamples.map((page) => join(root, page)),
    "examples",
  ),
);
