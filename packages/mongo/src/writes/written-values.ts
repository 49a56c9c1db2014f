import { ListInputError, type ListIssue } from "@listwise/core";
import type { ContractNode, FieldNode } from "@listwise/core/backend";
import { assertKnownKeys, scalars } from "@listwise/core/internal/contract";
import { isPlainObject, own, type PlainObject } from "@listwise/core/internal/data";
import type { Document } from "mongodb";
import * as z from "zod";
import type { BoundPaths, Location } from "../binding/bound.js";
import { storedForms } from "../bson-values.js";

// MongoDB has no schema to refuse a wrong value, so the contract does, before anything is written.

/** A stored path and its value. */
export type Entry = [path: string, value: unknown];

/** Where in the given values the check has got to. */
interface WriteContext {
  readonly path: ListIssue["path"];
  readonly bound: BoundPaths;
  readonly issues: ListIssue[];
  /** The stored paths that a repository's `within` fills in. */
  readonly fixed: readonly string[];
}

type Target = Pick<WriteContext, "bound" | "fixed"> & { readonly roots: readonly ContractNode[] };

/** The stored paths of a new document. What is nullable and not given is left out. */
export function entriesToAdd(values: PlainObject, { roots, ...target }: Target): Entry[] {
  const isGenerated = ({ node, path }: Location) =>
    path === "_id" && node.kind === "field" && node.type === "objectId";
  const isDue = (location: Location) =>
    Object.hasOwn(values, location.node.name) || !isGenerated(location);
  return checked(target, (context) =>
    writable(values, roots, context)
      .filter(isDue)
      .flatMap((location) => {
        const given = own(values, location.node.name);
        const found = toEntries(given, location, context);
        return given === undefined ? found.filter(([, value]) => value !== null) : found;
      }),
  );
}

/** The stored paths to set. A `one` is set field by field, which keeps what the contract omits. */
export function entriesToSet(values: PlainObject, { roots, ...target }: Target): Entry[] {
  return checked(target, (context) =>
    writable(values, roots, context)
      .filter(({ node }) => Object.hasOwn(values, node.name))
      .flatMap((location) => toEntries(values[location.node.name], location, context)),
  );
}

/** One value of a field, as it is stored. */
export function toStoredValue(given: unknown, field: FieldNode, bound: BoundPaths): unknown {
  const [entry] = checked({ bound, fixed: [] }, (context) => [
    [field.path, storedValue(given, field, { ...context, path: [field.path] })],
  ]);
  return entry?.[1];
}

function checked(
  target: Omit<Target, "roots">,
  convert: (context: WriteContext) => Entry[],
): Entry[] {
  const issues: ListIssue[] = [];
  const entries = convert({ ...target, path: [], issues });
  if (issues.length > 0) throw new ListInputError(issues);
  return entries;
}

/** Those of the nodes that are stored in the document. Throws if the values name any other. */
function writable(
  values: PlainObject,
  nodes: readonly ContractNode[],
  context: WriteContext,
): Location[] {
  const locations = nodes
    .flatMap(({ path }) => context.bound.locations.get(path) ?? [])
    .filter(({ stages, references }) => stages.length + references.length === 0);
  const names = locations.map(({ node }) => node.name);
  assertKnownKeys(values, names, ["the values", ...context.path].join(" at "));
  return locations;
}

function toEntries(given: unknown, { node, path }: Location, parent: WriteContext): Entry[] {
  const context = { ...parent, path: [...parent.path, node.name] };
  if (given === undefined && node.within === null && context.fixed.includes(path)) return [];
  if (node.kind === "field") return [[path, storedValue(given, node, context)]];
  if (given == null && node.nullable) return [[path, null]];
  if (node.kind === "one") return rowEntries(given, node.children, context);
  const rows = given ?? [];
  if (!Array.isArray(rows)) return refuse("Expected a list", context) ?? [];
  const documents = rows.map((row, index) =>
    nested(rowEntries(row, node.children, { ...context, path: [...context.path, index] })),
  );
  return [[path, documents]];
}

function rowEntries(row: unknown, nodes: readonly ContractNode[], context: WriteContext): Entry[] {
  if (!isPlainObject(row)) return refuse("Expected an object", context) ?? [];
  return writable(row, nodes, context).flatMap((location) =>
    toEntries(own(row, location.node.name), location, context),
  );
}

function storedValue(given: unknown, field: FieldNode, context: WriteContext): unknown {
  const result = z.safeParse(field.schema, given);
  if (!result.success) {
    return given == null && field.nullable
      ? null
      : refuse(result.error.issues[0]?.message, context);
  }
  const toStored = (value: unknown): unknown => {
    if (value == null || field.type === "other") return value ?? null;
    if (Array.isArray(value)) return value.map(toStored);
    // Zod allows a bigint that 64 bits would wrap, and a UUID in a case that no filter would find.
    const { read, expects } = scalars[field.type];
    const scalar = read(value, "UTC");
    return scalar === undefined
      ? refuse(`Expected ${expects}`, context)
      : storedForms(field.type, scalar)[0];
  };
  return toStored(result.data);
}

function refuse(reason: string | undefined, { path, issues }: WriteContext): undefined {
  const message = `"${path.join(".")}" is not valid. ${reason?.replace(/\.$/, "")}.`;
  issues.push({ code: "invalid_value", path, message });
}

export function nested(entries: readonly Entry[]): Document {
  const document: Document = {};
  for (const [path, value] of entries) {
    const names = path.split(".");
    const parent = names.slice(0, -1).reduce((outer, name) => {
      outer[name] = { ...own(outer, name) };
      return outer[name];
    }, document);
    parent[names.at(-1) ?? path] = value;
  }
  return document;
}
