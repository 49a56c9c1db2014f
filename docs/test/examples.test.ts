// @vitest-environment happy-dom
import { join } from "node:path";
import { describeOn } from "@listwise/conformance/engines";
import { fireEvent, screen } from "@testing-library/react";
import { expect, it } from "vitest";
import { extractExamples } from "./extract-examples.js";
import { manualSuite } from "./manual-suite.js";
import { pages, root } from "./pages.js";
import { showScreen } from "./show-screen.js";

// The install check builds and runs the files of next.md.
const withExamples = pages.filter((page) => !page.endsWith("/next.md"));

const examples = extractExamples(
  withExamples.map((page) => join(root, page)),
  "examples",
);
const { example } = examples;

describeOn("PGlite", () => {
  it("builds a footer and a picker from the hooks", async () => {
    await showScreen(example, (await example("payment-summary.tsx")).PaymentSummary);
    await screen.findByText("Sum: 17.98");
    fireEvent.change(screen.getByLabelText("Find an owner"), { target: { value: "sam" } });
    expect(screen.queryByText(/Ada/)).toBeNull();
    fireEvent.click(screen.getByLabelText("Sam Lee (2)"));
    expect(await screen.findByText("Sum: 5.99")).toBeTruthy();
  });
});

manualSuite(examples);
