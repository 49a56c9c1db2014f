import type { OperatorTable } from "../backend/operator-table.js";
import { regexSource } from "../backend/regex-source.js";
import type { FieldType } from "../contract/operators.js";
import type { Scalar } from "../input/valid-input.js";
import { compareValues } from "./compare-values.js";

export interface Property {
  readonly type: FieldType;
  /** Null if the value is missing, or the relation that leads to it. */
  read(row: unknown): unknown;
}

type Predicate = (row: unknown) => boolean;

const comparison =
  (holds: (order: number) => boolean) =>
  ({ type, read }: Property, operand: Scalar): Predicate =>
  (row) => {
    const value = read(row);
    return value !== null && holds(compareValues(type, value, operand));
  };

export const memoryOperators: OperatorTable<Property, Predicate> = {
  and: (parts) => (row) => parts.every((part) => part(row)),
  or: (parts) => (row) => parts.some((part) => part(row)),
  not: (part) => (row) => !part(row),
  eq: comparison((order) => order === 0),
  gt: comparison((order) => order > 0),
  gte: comparison((order) => order >= 0),
  lt: comparison((order) => order < 0),
  lte: comparison((order) => order <= 0),
  in: (property, values) =>
    memoryOperators.or(values.map((value) => memoryOperators.eq(property, value))),
  match({ read }, pattern) {
    const regex = new RegExp(regexSource(pattern), "u");
    return (row) => {
      const value = read(row);
      return typeof value === "string" && regex.test(value);
    };
  },
  isNull: (property) => (row) => property.read(row) === null,
  notNull: (property) => (row) => property.read(row) !== null,
};
