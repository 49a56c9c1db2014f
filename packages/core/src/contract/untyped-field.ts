import * as z from "zod";
import { nameProblem } from "./check-entries.js";
import type { FieldNode } from "./nodes.js";
import { operators } from "./operators.js";

const longestPath = 200;
const mostNames = 8;
const text = z.string();

/** Names joined by dots. That leaves out operators, array positions and what objects inherit. */
export function isPlainPath(path: string): boolean {
  if (path.length > longestPath) return false;
  const names = path.split(".");
  const isPlain = (name: string) => !nameProblem(name) && name !== "prototype" && !(name in {});
  return names.length <= mostNames && names.every(isPlain);
}

/** Stands for a path that nobody declared. Its values are text, for the source to make sense of. */
export function untypedField(
  path: string,
  { nullable = true }: { nullable?: boolean } = {},
): FieldNode {
  return {
    kind: "field",
    name: path,
    path,
    within: null,
    untyped: true,
    coerce: asText,
    type: "string",
    schema: text,
    valueSchema: text,
    array: false,
    nullable,
    nulls: nullable ? "last" : undefined,
    operators,
    sortable: true,
    searchable: false,
    facet: false,
    required: false,
    hidden: true,
  };
}

/** So that typed input means what its URL does. Anything but a scalar is left to be refused. */
export function asText(raw: unknown): unknown {
  if (raw instanceof Date) return raw.toJSON() ?? raw;
  const isScalar = typeof raw === "bigint" || typeof raw === "boolean" || Number.isFinite(raw);
  return isScalar ? String(raw) : raw;
}

/** Returned, it holds all of a row that the contract does not declare. */
export function undeclaredField(): FieldNode {
  return { ...untypedField("*"), type: "other", hidden: false };
}

const orderSuffix = ":order";

/**
 * An untyped field as it is sorted. A filter compares its value with others of that type, but an
 * order runs across types, so the two have different paths. A cursor holds it as the source's text.
 */
export function orderedField(field: FieldNode): FieldNode {
  return field.untyped ? { ...field, path: field.path + orderSuffix } : field;
}

/**
 * The undeclared path that a loose list sorts by under this name, or undefined for any other path.
 * A row holds its value as text of the source's own choosing, which a seek gives back.
 */
export function readOrderPath(path: string): string | undefined {
  return path.endsWith(orderSuffix) ? path.slice(0, -orderSuffix.length) : undefined;
}

/** A sorted field's path as the user wrote it. */
export function contractPath({ path }: FieldNode): string {
  return readOrderPath(path) ?? path;
}
