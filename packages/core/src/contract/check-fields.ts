import { ListContractError } from "./contract-error.js";
import { isIdType, isTextType } from "./field-types.js";
import type { Model } from "./model.js";
import type { FieldNode } from "./nodes.js";
import { isNegative } from "./operators.js";
import { isScalar, transforms } from "./schema-type.js";

/** Throws for a field whose options do not fit its type, or each other. */
export function checkFields(model: Model): void {
  for (const field of model.fields) {
    const problem = findProblem(field, model);
    if (problem) throw new ListContractError(`"${field.path}" ${problem}.`);
  }
}

function findProblem(field: FieldNode, { pagination, key }: Model): string | undefined {
  const { type, array } = field;
  if (transforms(field.valueSchema)) {
    return "has a transform, but a list returns values as stored. Describe the stored value";
  }
  if (field.sortable && !isScalar(field)) return "cannot be sorted, because it is not a scalar";
  const canBeSearched = isTextType(type) || (isIdType(type) && !array);
  if (field.searchable && !canBeSearched) {
    return "cannot be searched, because it is not text, a whole number or an id";
  }
  if (field.facet && (type === "timestamp" || type === "other")) {
    return "cannot be a facet, because it is a timestamp or an object";
  }
  if (field.facet && field.hidden) return "is hidden, but as a facet its values would be returned";
  if (field.required && field.operators.every(isNegative)) {
    return "is required, but allows no operator that narrows the list";
  }
  const isInCursors = pagination === "cursor" && (field.sortable || key.includes(field.path));
  if (isInCursors && field.hidden && !field.untyped) {
    return "is hidden, but a cursor would reveal it: in a cursor list, the key and the sortable fields must be returned";
  }
  return undefined;
}
