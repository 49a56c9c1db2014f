import { compareValues } from "../backend/compare-values.js";
import { compileCondition, type OperatorTable } from "../backend/operator-table.js";
import { regexSource } from "../backend/regex-source.js";
import type { Condition, Test } from "../backend/tree.js";
import type { FieldNode } from "../contract/nodes.js";
import type { Scalar } from "../contract/valid-filter.js";
import { type Properties, readList } from "./properties.js";

type Predicate = (row: unknown) => boolean;

/** Whether a test of a field holds for one value, such as the field's default. */
export function isMetBy(test: Condition, { type, within }: FieldNode, value: unknown): boolean {
  const property = { type, within, mayBeNull: true, read: () => value };
  return compileCondition(test, memoryOperators({ at: () => property }))(undefined);
}

export function memoryOperators({ at }: Pick<Properties, "at">): OperatorTable<Predicate> {
  const where =
    (path: string, holds: (value: unknown) => boolean): Predicate =>
    (row) => {
      const value = at(path).read(row);
      return value !== null && holds(value);
    };
  const comparison =
    (holds: (order: number) => boolean) =>
    ({ kind, path, value: operand, inSeek }: Test & { value: Scalar }): Predicate => {
      const { type, mayBeNull, read } = at(path);
      // A walk has to meet a null that the contract does not allow, in order to report it.
      const takesNull = !!inSeek && kind !== "eq" && !mayBeNull;
      return (row) => {
        const value = read(row);
        return value === null ? takesNull : holds(compareValues(type, value, operand));
      };
    };
  const elements = (path: string, holds: (elements: unknown[]) => boolean) =>
    where(path, (value) => Array.isArray(value) && holds(value));
  const isAmong = (path: string, values: readonly unknown[]) => (value: unknown) =>
    value != null &&
    values.some((other) => other != null && compareValues(at(path).type, value, other) === 0);

  return {
    and({ conditions }, compile) {
      const parts = conditions.map(compile);
      return (row) => parts.every((part) => part(row));
    },
    or({ conditions }, compile) {
      const parts = conditions.map(compile);
      return (row) => parts.some((part) => part(row));
    },
    tuple: ({ condition }, compile) => compile(condition),
    not({ condition }, compile) {
      const part = compile(condition);
      return (row) => !part(row);
    },
    some({ path, condition }, compile) {
      const part = compile(condition);
      return (row) => readList(at(path), row).some(part);
    },
    eq: comparison((order) => order === 0),
    gt: comparison((order) => order > 0),
    gte: comparison((order) => order >= 0),
    lt: comparison((order) => order < 0),
    lte: comparison((order) => order <= 0),
    in: ({ path, values }) => where(path, isAmong(path, values)),
    match({ path, pattern }) {
      const regex = new RegExp(regexSource(pattern), "u");
      const matches = (value: unknown) => value != null && regex.test(String(value));
      return where(path, (value) => (Array.isArray(value) ? value.some(matches) : matches(value)));
    },
    hasAll: ({ path, values }) => elements(path, (stored) => values.every(isAmong(path, stored))),
    hasAny: ({ path, values }) => elements(path, (stored) => stored.some(isAmong(path, values))),
    containedBy: ({ path, values }) =>
      elements(path, (stored) => stored.every(isAmong(path, values))),
    isEmpty: ({ path }) => elements(path, (stored) => stored.length === 0),
    isNull:
      ({ path }) =>
      (row) =>
        at(path).read(row) === null,
    notNull: ({ path }) => where(path, () => true),
    custom({ path }) {
      throw new Error(`A memory source has no filter of its own for "${path}".`);
    },
  };
}
