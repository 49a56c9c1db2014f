import { describe, expect, it } from "vitest";
import { english } from "../text/english.js";
import { ar } from "./ar.js";
import { de } from "./de.js";
import { es } from "./es.js";
import { fr } from "./fr.js";
import { ja } from "./ja.js";
import { ptBR } from "./pt-br.js";
import { zhCN } from "./zh-cn.js";

const count = (value: number, text = `${value}`) => ({ value, text });

describe.each(Object.entries({ ar, de, es, fr, ja, ptBR, zhCN }))("%s", (_, messages) => {
  it("leaves no sentence in English", () => {
    const same = Object.entries(english).filter(
      ([key, text]) =>
        /\w \w/.test(`${typeof text === "string" && text}`) && Object(messages)[key] === text,
    );
    expect(same).toEqual([]);
    for (const code of ["too_complex", "invalid_value", "unknown_field", "invalid_cursor"] as const)
      expect(
        messages.issue({ code, path: ["filter", "x"], message: "English" }, undefined),
      ).not.toMatch(/English|undefined/);
  });

  it("uses every argument of a message", () => {
    const texts = [
      messages.chartTitle("§1", "§2"),
      messages.between("§1", "§2"),
      messages.where("§1", "§2"),
      messages.forSome("§1", "§2"),
      messages.forSame("§1", "§2"),
      messages.refused("§1", "§2"),
      messages.and(["§1", "§2"]),
      messages.shown("§1", count(7, "§2")),
      messages.issue({ code: "invalid_value", path: ["filter"], input: "§1", message: "" }, "§2"),
      messages.total(count(7, "§1")) + messages.selected(count(7, "§2")),
      messages.related("every", "§1") + messages.selectAll(count(7, "§2")),
    ];
    expect(texts.filter((text) => !text.includes("§1") || !text.includes("§2"))).toEqual([]);
  });
});

it("has the right plurals", () => {
  const totals = (messages: typeof de, ...values: number[]) =>
    values.map((it) => messages.total(count(it)));
  expect(totals(de, 0, 1, 2)).toEqual(["0 Ergebnisse", "1 Ergebnis", "2 Ergebnisse"]);
  expect(totals(fr, 0, 1, 2, 2e6)).toEqual([
    "0 résultat",
    "1 résultat",
    "2 résultats",
    "2000000 résultats",
  ]);
  expect(totals(ptBR, 0, 1)).toEqual(["0 resultados", "1 resultado"]);
  expect(totals(ar, 0, 1, 2, 3, 11, 103)).toEqual([
    "لا نتائج",
    "نتيجة واحدة",
    "نتيجتان",
    "3 نتائج",
    "11 نتيجة",
    "103 نتائج",
  ]);
  expect(es.total(count(41_234_567, es.about("41 millones")))).toBe(
    "aprox. 41 millones de resultados",
  );
  expect(ar.total(count(2, "2+"))).toBe("2+ نتيجة");
});
