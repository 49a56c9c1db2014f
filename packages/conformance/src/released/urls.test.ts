import { expect, it } from "vitest";
import { paged as secondPaged } from "./c70cd2d/lists.js";
import secondUrls from "./c70cd2d/urls.json" with { type: "json" };
import { paged } from "./lists.js";
import urls from "./urls.json" with { type: "json" };

/** As JSON that keeps apart what JSON would not. */
function tagged(input: unknown): unknown {
  const text = JSON.stringify(input, function (key, value) {
    if (this[key] instanceof Date) return { date: value };
    return typeof value === "bigint" ? { bigint: `${value}` } : value;
  });
  return JSON.parse(text);
}

// Each is a link that a release has read, and the input that it stood for. None may be changed.
it.each(Object.entries(urls))("reads %s", (search, input) => {
  expect(tagged(paged.parseSearchParams(search))).toEqual(input);
});

it.each(Object.entries(secondUrls))("reads %s", (search, input) => {
  expect(tagged(secondPaged.parseSearchParams(search))).toEqual(input);
});
