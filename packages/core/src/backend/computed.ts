import type { AggregateKind } from "../contract/aggregate.js";
import { ListContractError } from "../contract/contract-error.js";
import type { Model } from "../contract/model.js";
import type { ContractNode, FieldNode, RelationNode } from "../contract/nodes.js";
import type { Scalar } from "../contract/valid-filter.js";
import type { Sample } from "./sampling.js";
import type { Condition, TextPattern } from "./tree.js";

// A computed field has no stored value, since it depends on the request: on its scopes, its clock or
// its search. A run defines them all, and its queries then use their paths like any others.

/** Each uses only stored fields, and those that come before it in a run's list. Not public API. */
export type Computed = Aggregate | Rank | Sample;

/** The rows that a walk along some relations reaches, each as often as it is reached. */
export interface Reach {
  /** From the outermost on. The last is a `many`. */
  readonly through: readonly RelationNode[];
}

export interface Aggregate extends Reach {
  readonly kind: "aggregate";
  readonly field: FieldNode;
  /** With the types and the rounding of stats. Without values, a count and a sum are zero and the others null. */
  readonly take: AggregateKind;
  /** The field whose values are taken. A count has none. */
  readonly of: FieldNode | undefined;
  /** What a reached row must meet. */
  readonly where: Condition;
  /** The nullable `one` around the field, if any. Where that is absent, the field is null. */
  readonly holder: string | undefined;
}

/** How well a row matches the search: the sum of the points of each searched field. */
export interface Rank {
  readonly kind: "rank";
  readonly field: FieldNode;
  /** For a source that has a rank of its own. */
  readonly search: string;
  readonly parts: readonly RankPart[];
}

/** One searched field. Where a row has several values of it, the one with the most points counts. */
export interface RankPart extends Reach {
  readonly field: FieldNode;
  /** For text. A value gets the points of each term's best place in it, times that term's weight. */
  readonly terms: readonly RankTerm[];
  /** For an id. A value that is among these gets `idPoints`. */
  readonly ids: readonly Scalar[];
  readonly idPoints: number;
}

export interface RankTerm {
  readonly pattern: TextPattern;
  readonly weight: number;
}

/** Throws if a list has fields that its backend cannot compute. */
export function checkComputed(
  { fields, rank }: Model,
  backend: { readonly "~computes"?: boolean },
): void {
  if (backend["~computes"]) return;
  const aggregate = fields.find((field) => field.aggregate);
  if (aggregate) {
    throw new ListContractError(
      `"${aggregate.path}" is an aggregate, which this backend cannot compute. Store the value, and declare it as a plain field.`,
    );
  }
  if (rank) throw new ListContractError("This backend cannot rank a search. Leave out rank: true.");
}

/** Throws if an option of a source has an entry for one of these fields that is an aggregate. */
export function assertNotAggregates(
  nodes: readonly ContractNode[],
  entries: object | undefined,
  option: string,
): void {
  const bound = nodes.find(
    (it) => it.kind === "field" && it.aggregate && Object.hasOwn(entries ?? {}, it.name),
  );
  if (!bound) return;
  throw new ListContractError(
    `"${bound.path}" is an aggregate, which is computed from its relation. Remove it from "${option}".`,
  );
}
