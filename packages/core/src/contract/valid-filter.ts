import { own } from "../data/plain-object.js";
import type { Operator, Quantifier } from "./operators.js";

/** A value in a filter. For a timestamp, a string is a whole day or a relative date. */
export type Scalar = string | number | bigint | boolean | Date;

/** Only the lists of `in` and `nin` may hold null. */
export type Operand = Scalar | null | readonly (Scalar | null)[];

export type ValidConditions = { [TOperator in Operator]?: Operand };

export type ValidQuantifiers = { [TQuantifier in Quantifier]?: ValidFilter };

export interface ValidFilter {
  /** The conditions on each field, the filter on each relation, and the groups. */
  [name: string]: ValidConditions | ValidFilter | ValidFilter[] | boolean | undefined;
  AND?: ValidFilter[];
  OR?: ValidFilter[];
  NOT?: ValidFilter;
  isNull?: boolean;
}

// The casts below are safe because the parser stores each kind of entry under its node's name.

export function conditionsOn(filter: ValidFilter, name: string): [Operator, Operand][] {
  return Object.entries(filterOn(filter, name)) as [Operator, Operand][];
}

export function filterOn(filter: ValidFilter, name: string): ValidFilter {
  return (own(filter, name) ?? {}) as ValidFilter;
}

export function quantifiersOn(filter: ValidFilter, name: string): ValidQuantifiers {
  return filterOn(filter, name) as ValidQuantifiers;
}

export function isList(operand: Operand): operand is readonly (Scalar | null)[] {
  return Array.isArray(operand);
}
