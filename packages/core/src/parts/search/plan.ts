import { and, type Condition, or, some, type TextPattern, test } from "../../backend/tree.js";
import { isTextType } from "../../contract/field-types.js";
import type { Model } from "../../contract/model.js";
import type { ContractNode, FieldNode } from "../../contract/nodes.js";
import { canFold, readId, readTerms, type SearchTerm, splitLongTerm } from "./terms.js";

/** Each term must occur in some field, and the terms need not share a field or a related row. */
export function planSearch(
  search: string,
  { roots, fields }: Pick<Model, "roots" | "fields">,
): Condition {
  const isAllExact = fields.every((field) => !field.searchable || field.exactSearch);
  const terms = readTerms(search).filter(([visible]) => visible?.text || isAllExact);
  return and(
    terms.map((readings) => {
      const tests = readings.map(createFieldTest);
      return or(occurrences(roots, (field) => tests.flatMap((testField) => testField(field))));
    }),
  );
}

type FieldTest = (field: FieldNode) => Condition[];

function occurrences(nodes: readonly ContractNode[], testField: FieldTest): Condition[] {
  return nodes.flatMap((node) => {
    if (node.kind === "field") return node.searchable ? testField(node) : [];
    const inner = occurrences(node.children, testField);
    return node.kind === "many" && inner.length > 0 ? some(node.path, or(inner)) : inner;
  });
}

/** All fields get the same patterns, so that a backend can write each of them once. */
function createFieldTest({ typed, text }: SearchTerm): FieldTest {
  const forgiving = canFold(text)
    ? splitLongTerm(text).map((it) => toPattern(it, "forgiving"))
    : [toPattern(text, "exact")];
  const exact = [toPattern(typed, "exact")];
  return ({ path, type, exactSearch }) => {
    if (isTextType(type)) {
      const patterns = exactSearch ? exact : forgiving;
      return [and(patterns.map((pattern) => test({ kind: "match", path, pattern })))];
    }
    const value = readId(exactSearch ? typed : text, type);
    return value === undefined ? [] : [test({ kind: "eq", path, value })];
  };
}

export function toPattern(text: string, search: NonNullable<TextPattern["search"]>): TextPattern {
  return Object.freeze({ text, at: "anywhere", ignoreCase: true, search });
}
