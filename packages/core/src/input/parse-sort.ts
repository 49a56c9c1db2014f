import type { Model } from "../contract/model.js";
import { readSortKey } from "../contract/order.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";
import type { Issues } from "./issues.js";

/** Returns the valid sort keys. */
export function parseSort(raw: unknown, model: Model, issues: Issues): string[] {
  const sort: string[] = [];
  for (const [index, key] of sortEntries(raw, model, issues).entries()) {
    const at = ["sort", index];
    if (typeof key !== "string") {
      issues.add("invalid_value", at, `A sort key is a field's name, not ${quote(key)}.`, key);
      continue;
    }
    const { path } = readSortKey(key);
    const node = model.nodes.get(path);
    if (node?.kind !== "field" || !node.sortable) {
      const sortable = model.fields
        .flatMap(({ path, sortable, untyped }) => (sortable && !untyped ? path : []))
        .concat(model.loose?.otherNames ?? []);
      const reason = node?.within ? `, because "${node.within}" has many rows` : "";
      const form = /\W(asc|desc)$/i.test(path)
        ? ' Write "name" for ascending and "-name" for descending.'
        : "";
      const message = `Cannot sort by ${quote(path)}${reason}.${form} ${suggest(path, sortable)}`;
      issues.add(node ? "sort_not_allowed" : "unknown_field", at, message, key);
    } else if (sort.some((earlier) => readSortKey(earlier).path === path)) {
      issues.add("sort_not_allowed", at, `Cannot sort by "${path}" twice.`, key);
    } else {
      sort.push(key);
    }
  }
  return sort;
}

function sortEntries(raw: unknown, { limits }: Model, issues: Issues): unknown[] {
  if (raw === undefined) return [];
  if (!Array.isArray(raw)) {
    issues.add(
      "invalid_value",
      ["sort"],
      `"sort" expects a list of fields, not ${quote(raw)}.`,
      raw,
    );
    return [];
  }
  if (raw.length > limits.sortFields) {
    issues.add("too_complex", ["sort"], `A sort can have at most ${limits.sortFields} fields.`);
  }
  return raw.slice(0, limits.sortFields);
}
