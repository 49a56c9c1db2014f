import { expect, it } from "vitest";
import * as z from "zod";
import { field } from "../../contract/field.js";
import { defineList } from "../../list/define-list.js";
import { searchRanges } from "./ranges.js";

const marked = (...args: Parameters<typeof searchRanges>) =>
  searchRanges(...args).map(({ start, end }) => args[0].slice(start, end));

it.each([
  ["São Paulo", "paulo, sao", ["São", "Paulo"]],
  ["Sa\u0303o", "sa", ["Sa\u0303"]],
  ["Gießen", "gies", ["Gieß"]],
  ["Strasse", "ß", ["ss"]],
  ["O'Hara", "o’h", ["O'H"]],
  ["😀 İzmir", "izm", ["İzm"]],
  ["서울".normalize("NFD"), "울", ["울".normalize("NFD")]],
  ["ий".normalize("NFD"), "и", ["и"]],
  ["banana", "an nan", ["anan"]],
  ["a b a", '"a b"', ["a b"]],
  ["<b>.*</b>", ".* <b", ["<b", ".*"]],
  ["a, b", ",", []],
  ["abc", undefined, []],
])("marks in %j for %j", (text, search, parts) => {
  expect(marked(text, search)).toEqual(parts);
});

it("marks a long phrase only if all of it is there", () => {
  const phrase = Array.from({ length: 100 }, (_, index) => `é${index}`).join(" ");
  const search = `"${phrase.replaceAll("é", "e")}"`;
  expect(marked(`<${phrase}>`, search)).toEqual([phrase]);
  expect(marked(phrase.slice(0, -1), search)).toEqual([]);
});

it("follows the rules of the field that it is given", () => {
  const [id, code] = defineList({
    fields: { id: field(z.int(), { search: true }), code: field(z.string(), { search: "exact" }) },
    key: "id",
  }).fields;
  expect([marked("1045", "x #1045", id), marked("1045", "104", id)]).toEqual([["1045"], []]);
  expect(marked("É, e,", "é,", code)).toEqual(["É,"]);
});
