import { expect, it } from "vitest";
import { formatEstimate } from "./format-estimate.js";

it.each([
  [41_234_567, 300_000, "en", "41.2 million"],
  [41_234_567, 2_000_000, "en", "41 million"],
  [41_234_567, 12, "en", "41.2 million"],
  [41_234_567, 60_000_000, "en", "40 million"],
  [345_678, 9_000, "en", "346,000"],
  [345_678, 20_000, "en", "350,000"],
  [999_700, 20_000, "en", "1,000,000"],
  [41_234_567, 300_000, "de", "41,2 Millionen"],
])("writes %i ± %i in %s as %s", (value, margin, locale, text) => {
  expect(formatEstimate({ value, margin }, locale, "long")).toBe(text);
});
