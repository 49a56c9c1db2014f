import { assertKnownKeys, ListContractError } from "./contract-error.js";
import { type Field, type FieldOptions, fieldOptionNames } from "./field.js";
import type { FieldNode } from "./nodes.js";
import { fittingOperators, isNegative, type Operator } from "./operators.js";
import { elementOf, isScalar, readSchema, type SchemaFacts, transforms } from "./schema-type.js";

/** Where a group of fields sits in the contract. */
export interface ParentContext {
  readonly prefix: string;
  readonly within: string | null;
  readonly hidden: boolean;
  readonly mayBeAbsent: boolean;
}

export function resolveField(
  name: string,
  { schema, options }: Field,
  parent: ParentContext,
): FieldNode {
  const path = parent.prefix + name;
  assertKnownKeys(options, fieldOptionNames, `the options of "${path}"`);
  const facts = readSchema(schema);
  const { sort = false, search = false, facet = false, required = false, hidden = false } = options;
  const nulls = typeof sort === "object" ? sort.nulls : "last";
  const node: FieldNode = {
    ...facts,
    kind: "field",
    name,
    path,
    within: parent.within,
    schema,
    valueSchema: elementOf(schema),
    operators: allowedOperators(path, facts, options.filter),
    // A row has no one value to be sorted by in a `many`.
    sortable: sort !== false && parent.within === null,
    searchable: search,
    facet,
    required,
    hidden: hidden || parent.hidden,
    nulls: facts.nullable || parent.mayBeAbsent ? nulls : undefined,
  };
  const problem = findProblem(node);
  if (problem) throw new ListContractError(`"${path}" ${problem}.`);
  return node;
}

function findProblem(field: FieldNode): string | undefined {
  const { type, array } = field;
  if (transforms(field.valueSchema)) {
    return "has a transform, but a list returns values as stored. Describe the stored value";
  }
  if (field.sortable && !isScalar(field)) return "cannot be sorted, because it is not a scalar";
  if (field.searchable && (array || (type !== "string" && type !== "enum"))) {
    return "cannot be searched, because it is not a string or an enum";
  }
  if (field.facet && (type === "timestamp" || type === "other")) {
    return "cannot be a facet, because it is a timestamp or an object";
  }
  if (field.facet && field.hidden) return "is hidden, but as a facet its values would be returned";
  if (field.required && field.operators.every(isNegative)) {
    return "is required, but allows no operator that narrows the list";
  }
  return undefined;
}

function allowedOperators(
  path: string,
  facts: SchemaFacts,
  filter: FieldOptions["filter"],
): Operator[] {
  const fitting = fittingOperators(facts);
  if (filter === undefined) return fitting.filter((operator) => operator === "eq");
  if (typeof filter === "boolean") return filter ? fitting : [];
  const unfitting = filter.find((operator) => !fitting.includes(operator));
  if (unfitting !== undefined) {
    const type = `${facts.nullable ? "nullable" : "non-null"} ${facts.array ? "array" : facts.type}`;
    throw new ListContractError(
      `"${unfitting}" does not fit "${path}" (${type}). ` +
        `Operators that fit: ${fitting.join(", ") || "none"}.`,
    );
  }
  return fitting.filter((operator) => filter.includes(operator));
}
