import { ListDataError } from "@listwise/core";
import { exactKey } from "@listwise/core/backend";
import { readPath } from "@listwise/core/internal/data";
import type { Location } from "../binding/bound.js";
import { createReader } from "../bson-values.js";
import { exactValue } from "./seek.js";

type Copy = (document: unknown, row: Record<string, unknown>) => void;

/** Creates the function that copies a field, or the presence of a `one`, from a document to a row. */
export function createCopier({ node, path, read, fallback }: Location, isExact: boolean): Copy {
  const names = path.split(".");
  if (read || node.kind !== "field") {
    return (document, row) => {
      const stored = readPath(document, names);
      row[node.path] = read ? read(stored) : stored;
    };
  }
  const fromStored = createReader(node);
  if (isExact) {
    // No default here: a sort that needs one has computed it.
    const exactAt = exactKey(node.path);
    return (document, row) => {
      const stored = findStored(document, names, node.path);
      const value = fromStored(stored);
      row[node.path] = value;
      const exact = exactValue(stored, value, node);
      if (exact !== undefined) row[exactAt] = exact;
    };
  }
  const parent = fallback?.parent?.split(".");
  return (document, row) => {
    const stored = findStored(document, names, node.path);
    const value = fromStored(stored);
    const takesDefault =
      fallback &&
      (node.nullable ? stored === undefined : value === null) &&
      (!parent || readPath(document, parent) !== null);
    row[node.path] = takesDefault ? fallback.get() : value;
  };
}

/** Undefined if it is missing. MongoDB filters and sorts through an array, so that is not null. */
function findStored(document: unknown, names: readonly string[], field: string): unknown {
  let value = document;
  for (const name of names) {
    if (typeof value !== "object" || value === null) return undefined;
    if (Array.isArray(value) && value.length > 0) {
      throw new ListDataError(
        field,
        `a row holds an array on the way to ${names.join(".")}. ` +
          "Store one subdocument there, or declare it with many().",
      );
    }
    value = (value as Record<string, unknown>)[name];
  }
  // A function is something inherited, such as `constructor`.
  return typeof value === "function" ? undefined : value;
}
