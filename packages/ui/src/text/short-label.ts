import { findLabel, type Model, toWords } from "@listwise/core/internal/contract";
import { memoize } from "@listwise/core/internal/data";

/**
 * A field's name after that of its relation, without a repeated word: `address.city.country.country`
 * gives "Country". Further relations are named only to tell two fields apart.
 */
export function findShortLabel(path: string, model: Model): string {
  return labelsOf(model).get(path) ?? findLabel(path, model);
}

const labelsOf = memoize(
  (model: Model) => new Map([...model.nodes.keys()].map((path) => [path, shorten(path, model)])),
);

function shorten(path: string, model: Model): string {
  const full = findLabel(path, model);
  const isTitled = (it: string) => findLabel(it, model) !== toWords(it);
  if (!path.includes(".") || isTitled(path)) return full;
  const kind = (it: string) => model.nodes.get(it)?.kind ?? "field";
  const others = [...model.nodes.keys()].filter(
    (it) => it !== path && (kind(it) === "field") === (kind(path) === "field"),
  );
  for (let length = kind(path) === "field" ? 2 : 1; length <= path.split(".").length; length++) {
    const label = nameEnd(path, length);
    const nameOther = (it: string) => (isTitled(it) ? findLabel(it, model) : nameEnd(it, length));
    if (!others.some((it) => nameOther(it) === label)) return label;
  }
  return full;
}

function nameEnd(path: string, length: number): string {
  const names = path.split(".").slice(-length);
  // `customer.customerName` says "customer" once.
  const isRepeated = (name: string, at: number) =>
    `${toWords(names[at + 1] ?? "")} `.startsWith(`${toWords(name)} `);
  return toWords(names.filter((name, at) => !isRepeated(name, at)).join("."));
}
