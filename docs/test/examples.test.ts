// @vitest-environment happy-dom
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { exampleSuite } from "./example-suite.js";
import { extractExamples } from "./extract-examples.js";

const docs = join(import.meta.dirname, "..");
const pages = ["../README.md", ...readdirSync(docs).filter((name) => name.endsWith(".md"))];
const examples = extractExamples(
  pages.map((page) => join(docs, page)),
  "examples",
);

exampleSuite(examples);
