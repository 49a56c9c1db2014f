import type {
  BackendTypes,
  ContractNode,
  Predicate,
  Query,
  Run,
  Scalar,
} from "@listwise/core/backend";
import type { PathMap } from "@listwise/core/internal/data";
import type { Document } from "mongodb";
import type { Reference } from "./options.js";

/** Starts every name that a pipeline adds to a document, so that none hides a stored field. */
export const addedPrefix = "_listwise_";

export function addedName({ path }: ContractNode): string {
  return addedPrefix + path.replaceAll(".", "__");
}

/** A contract's paths, checked and with every lookup worked out. */
export interface BoundPaths {
  /** A field or relation comes after its parent. */
  readonly locations: PathMap<Location>;
  readonly filters: PathMap<Predicate<Document>>;
  /** The stages that start a summary, if it is to read only a sample. */
  readonly sample?: readonly Document[] | undefined;
}

/** The paths of a contract, with those that a query of a loose list adds, under a request's scopes and with its computed fields. */
export type BoundFor = (
  query: Partial<Pick<Query, "where" | "select" | "orderBy">>,
  run?: Pick<Run<BackendTypes & { scope: Document }>, "relatedScopes" | "~computed">,
) => BoundPaths;

export interface Bindings {
  readonly boundFor: BoundFor;
  /** Where values are stored, which is what a write needs. */
  readonly unscoped: BoundPaths;
}

/** Where a field or relation is, in the list's own documents or in those of the `many` around it. */
export interface Location extends Partial<UntypedComparison> {
  readonly node: ContractNode;
  readonly path: string;
  /** The stages that create it, for a looked-up `one` or a computed field. */
  readonly stages: readonly Document[];
  /** The way to the documents of a relation. It is empty if they are embedded. */
  readonly references: readonly Reference[];
  /** What the documents of an embedded relation must match. A reference holds its own. */
  readonly scope?: Document | undefined;
  readonly fallback?: Fallback | undefined;
  /** For a referenced relation, where its fields are in the related documents themselves. */
  locateRelated?(): Location[];
  /** For a path of a loose list, what is made of the stored value. */
  read?(stored: unknown): unknown;
}

/** How an undeclared path of a loose list is compared, since it has no type. */
export interface UntypedComparison {
  /** The stored values that are equal to this one. */
  forms(value: Scalar): unknown[];
  /** Filters, of which one must match. */
  compare(operator: string, value: Scalar): Document[];
}

/** MongoDB refuses a path together with one inside it. */
export function outermost(paths: readonly string[]): string[] {
  return paths.filter((path) => !paths.some((other) => path.startsWith(`${other}.`)));
}

/** A field's `default()`, for the documents that were written before it had one. */
export interface Fallback {
  /** A new copy of the value. */
  get(): unknown;
  /** Matches the documents that lack the field. */
  readonly lacking: Document;
  /** Gives the stored value, or else the default. */
  readonly expression: Document;
  /** The path of a nullable `one` around the field. Where that is absent, the field is null. */
  readonly parent: string | undefined;
}

/** The expression for a field's value, with its default. */
export function storedValue({ fallback, path }: Location): unknown {
  return fallback?.expression ?? `$${path}`;
}
