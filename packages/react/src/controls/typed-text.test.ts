import { afterEach, expect, it, vi } from "vitest";
import { readTyped, writeTyped } from "./typed-text.js";

const number = { type: "number" } as const;
const refused = expect.any(String);
afterEach(() => void vi.useRealTimers());

it.each<[string, Record<string, unknown>]>([
  [
    "en",
    {
      "1,200.5": 1200.5,
      "1.000": 1,
      " −$1,200 ": -1200,
      "1 200": 1200,
      "1,5": refused,
      "0,500": refused,
      "1,2000": refused,
      "5%": refused,
    },
  ],
  [
    "de",
    {
      "1.000": 1000,
      "1,5": 1.5,
      "1.234,5 €": 1234.5,
      "1 234,5": 1234.5,
      ",5": 0.5,
      "1.5": refused,
      "0.500": refused,
      "1,234.5": refused,
    },
  ],
  ["fr", { "1\u202f234,5": 1234.5, "1.5": 1.5, "1,000": 1, "1.000": refused }],
  ["de-CH", { "1'234.5": 1234.5, "1’234.5": 1234.5, "1,5": refused }],
  ["hi", { "12,34,567": 1234567 }],
  ["ar-EG", { "١٬٢٣٤٫٥": 1234.5, "2.5": 2.5, "1,000": refused }],
  ["ja", { "１，２００．５": 1200.5 }],
])("reads numbers in %s", (locale, expected) => {
  const read = Object.keys(expected).map((text) => [text, readTyped(text, number, locale)]);
  expect(Object.fromEntries(read)).toEqual(expected);
});

it.each(["en", "de", "fr", "es", "de-CH", "hi", "bn", "ar-EG", "fa", "he", "my", "sv"])(
  "reads what %s writes",
  (locale) => {
    for (const value of [0, 0.125, 1.125, -1.5, 1000, -12_345_678.9]) {
      const texts = [
        value.toLocaleString(locale),
        writeTyped(value, number, { locale, timeZone: "UTC", weekStart: "monday", operator: "eq" }),
      ];
      expect(texts.map((text) => readTyped(text, number, locale))).toEqual([value, value]);
    }
  },
);

it.each([
  ["en-US", "3/4/2026"],
  ["en-GB", "04/03/2026"],
  ["de", "4.3.26"],
  ["de", "4. März 2026"],
  ["en-US", "4 Mar 2026"],
  ["en-US", "March 4, 2026"],
  ["de", "2026/03/04"],
  ["ko", "2026. 3. 4."],
  ["en-US", "0026-03-04"],
])("reads a day in %s as %s", (locale, text) => {
  vi.useFakeTimers({ now: new Date("2026-06-01") });
  expect(readTyped(text, { type: "day" }, locale)).toBe("2026-03-04");
});

it("takes a short year far ahead for the last century, and three digits for no year", () => {
  vi.useFakeTimers({ now: new Date("2026-06-01") });
  expect(readTyped("0085-03-04", { type: "day" }, "en")).toBe("1985-03-04");
  expect(readTyped("0202-03-04", { type: "day" }, "en")).not.toMatch(/^\d/);
});
