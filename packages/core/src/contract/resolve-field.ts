import type { Field, FieldOptions } from "./field.js";
import type { FieldNode } from "./nodes.js";
import { fittingOperators, type Operator } from "./operators.js";
import { elementOf, readSchema, type SchemaFacts } from "./schema-type.js";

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
  const facts = readSchema(schema);
  const { sort = false, search = false, facet = false, required = false, hidden = false } = options;
  const { weight, exact } = Object(search);
  const nulls = typeof sort === "object" ? sort.nulls : "last";
  return {
    ...facts,
    kind: "field",
    name,
    path,
    within: parent.within,
    schema,
    valueSchema: elementOf(schema),
    operators: allowedOperators(facts, options.filter),
    // A row has no one value to be sorted by in a `many`.
    sortable: sort !== false && parent.within === null,
    searchable: !!search,
    ...((search === "exact" || exact) && { exactSearch: true }),
    ...(weight && { weight }),
    ...(options.aggregate !== undefined && { aggregate: options.aggregate }),
    facet: !!facet,
    ...(typeof facet === "object" && { facetLabel: parent.prefix + facet?.label }),
    ...(options.stats && { stats: true }),
    ...(options.group && { group: true }),
    ...(typeof options.group === "object" && { groupLabel: parent.prefix + options.group?.label }),
    required,
    hidden: hidden || parent.hidden,
    nulls: facts.nullable || parent.mayBeAbsent ? nulls : undefined,
  };
}

function allowedOperators(facts: SchemaFacts, filter: FieldOptions["filter"] = ["eq"]): Operator[] {
  return fittingOperators(facts).filter((it) =>
    typeof filter === "boolean" ? filter : filter.includes(it),
  );
}
