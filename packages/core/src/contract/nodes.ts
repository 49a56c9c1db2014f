import * as z from "zod";
import { assertKnownKeys, ListContractError } from "./contract-error.js";
import type { Field } from "./field.js";
import type { Fields, One } from "./one.js";
import { fittingOperators, groupNames, type Operator } from "./operators.js";
import { readSchema, type Schema, type SchemaFacts, transforms } from "./schema-type.js";

/** A field as plain data, for building filter UIs. */
export interface FieldDescription extends SchemaFacts {
  /** Dotted through relations: `company.name`. */
  readonly path: string;
  readonly operators: readonly Operator[];
  readonly sortable: boolean;
}

export interface FieldNode extends FieldDescription {
  readonly kind: "field";
  readonly name: string;
  readonly schema: Schema;
  /** Where nulls sort. Undefined if neither the field nor a relation on its path is nullable. */
  readonly nulls: "first" | "last" | undefined;
}

export interface RelationNode {
  readonly kind: "one";
  readonly name: string;
  readonly path: string;
  readonly nullable: boolean;
  readonly children: readonly ContractNode[];
}

/** A field or relation of a contract, checked and with every option resolved. */
export type ContractNode = FieldNode | RelationNode;

/** Where a group of fields sits in the contract. */
interface Place {
  readonly prefix: string;
  readonly mayBeAbsent: boolean;
}

export function resolveNodes(
  fields: Fields,
  place: Place = { prefix: "", mayBeAbsent: false },
): ContractNode[] {
  return Object.entries(fields).map(([name, entry]) => {
    assertUsableName(name, place);
    if (entry instanceof z.core.$ZodType) {
      return resolveField(name, { kind: "field", schema: entry, options: {} }, place);
    }
    if (entry?.kind === "field") return resolveField(name, entry, place);
    if (entry?.kind === "one") return resolveRelation(name, entry, place);
    throw new ListContractError(
      `"${place.prefix}${name}" must be a Zod 4 schema, a field() or a one().`,
    );
  });
}

/** Every node, each relation before its children. */
export function flattenNodes(nodes: readonly ContractNode[]): ContractNode[] {
  return nodes.flatMap((node) =>
    node.kind === "one" ? [node, ...flattenNodes(node.children)] : [node],
  );
}

function assertUsableName(name: string, { prefix }: Place): void {
  if (groupNames.includes(name) || name === "isNull") {
    throw new ListContractError(`"${prefix}${name}" is a word of the filter language. Rename it.`);
  }
  if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) || name.includes("__")) {
    throw new ListContractError(
      `"${prefix}${name}" cannot be written in a URL. Use letters, digits and single underscores.`,
    );
  }
}

function resolveRelation(name: string, { fields, options }: One, place: Place): RelationNode {
  const path = place.prefix + name;
  assertKnownKeys(options, ["nullable"], `the options of "${path}"`);
  const nullable = options.nullable ?? false;
  const children = resolveNodes(fields, {
    prefix: `${path}.`,
    mayBeAbsent: place.mayBeAbsent || nullable,
  });
  if (children.length === 0) throw new ListContractError(`"${path}" needs at least one field.`);
  return { kind: "one", name, path, nullable, children };
}

function resolveField(name: string, { schema, options }: Field, place: Place): FieldNode {
  const path = place.prefix + name;
  assertKnownKeys(options, ["filter", "sort"], `the options of "${path}"`);
  if (transforms(schema)) {
    throw new ListContractError(
      `"${path}" has a transform, but a list returns values as stored. Describe the stored value.`,
    );
  }
  const facts = readSchema(schema);
  const { sort = false } = options;
  if (sort && facts.type === "other") {
    throw new ListContractError(`"${path}" cannot be sorted, because it is not a scalar.`);
  }
  const nulls = typeof sort === "object" ? sort.nulls : "last";
  return {
    ...facts,
    kind: "field",
    name,
    path,
    schema,
    operators: allowedOperators(path, facts, options.filter),
    sortable: sort !== false,
    nulls: facts.nullable || place.mayBeAbsent ? nulls : undefined,
  };
}

function allowedOperators(
  path: string,
  { type, nullable }: SchemaFacts,
  filter: Field["options"]["filter"],
): Operator[] {
  const fitting = fittingOperators(type, nullable);
  if (filter === undefined) return fitting.filter((operator) => operator === "eq");
  if (typeof filter === "boolean") return filter ? fitting : [];
  const misfit = filter.find((operator) => !fitting.includes(operator));
  if (misfit !== undefined) {
    throw new ListContractError(
      `"${misfit}" does not fit "${path}" (${nullable ? "nullable" : "non-null"} ${type}). ` +
        `Operators that fit: ${fitting.join(", ") || "none"}.`,
    );
  }
  return fitting.filter((operator) => filter.includes(operator));
}
