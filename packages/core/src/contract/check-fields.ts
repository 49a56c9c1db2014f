import { suggest } from "../data/suggest.js";
import { ListContractError } from "./contract-error.js";
import { isDateType, isIdType, isNumberType, isTextType } from "./field-types.js";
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

function findProblem(field: FieldNode, model: Model): string | undefined {
  const { pagination, key } = model;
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
  if (field.group && (type === "other" || (array && type === "timestamp"))) {
    return "cannot be grouped, because it is an object or an array of timestamps";
  }
  if (field.group && field.hidden) return "is hidden, but as groups its values would be returned";
  if (field.required && field.operators.every(isNegative)) {
    return "is required, but allows no operator that narrows the list";
  }
  const isInCursors = pagination === "cursor" && (field.sortable || key.includes(field.path));
  if (isInCursors && field.hidden && !field.untyped) {
    return "is hidden, but a cursor would reveal it: in a cursor list, the key and the sortable fields must be returned";
  }
  return (
    findLabelProblem(field, field.facetLabel, model) ??
    findLabelProblem(field, field.groupLabel, model) ??
    findStatsProblem(field)
  );
}

function findLabelProblem(
  field: FieldNode,
  path: string | undefined,
  { fields }: Model,
): string | undefined {
  if (path === undefined) return undefined;
  if (field.array) return "is an array, so no other field can label its values";
  const prefix = field.path.slice(0, -field.name.length);
  const label = path.slice(prefix.length);
  const fitting = fields
    .filter((it) => it.path === prefix + it.name && isTextType(it.type) && !it.array && !it.hidden)
    .map(({ name }) => name);
  if (fitting.includes(label)) return undefined;
  const hint = suggest(label, fitting).slice(0, -1);
  return `cannot be labelled by "${label}". A label is a returned field of text beside it. ${hint}`;
}

function findStatsProblem({ stats, type, array, hidden, within }: FieldNode): string | undefined {
  if (!stats) return undefined;
  if (array || !(isNumberType(type) || isDateType(type))) {
    return "cannot have stats, because it is not a number, a timestamp or a day";
  }
  if (within) return `cannot have stats, because "${within}" has many rows`;
  return hidden ? "is hidden, but its stats would be returned" : undefined;
}
