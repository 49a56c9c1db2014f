import { type AnyList, ListContractError, type ListIssue } from "@listwise/core";
import type { FieldNode } from "@listwise/core/backend";
import { findField, type Model, type Operator } from "@listwise/core/internal/contract";
import { isPlainObject, own, type PlainObject, readPath } from "@listwise/core/internal/data";
import { checkInput, stepsTo } from "@listwise/core/internal/request";
import { type ListResult, readResult } from "../any-result.js";

/** What a list's filter says about one field, outside any group. Through a `many`, that is its `some`. */
export interface FieldFilter {
  readonly field: FieldNode;
  /** The first that the field allows of the operators that the control can use. */
  readonly operator: Operator;
  readonly conditions: PlainObject;
  readonly timeZone: string;
  readonly weekStart: Model["weekStart"];
  /** How often all filters have been cleared. */
  readonly clearCount: number;
  /** The first of these that the field allows. */
  findOperator(...operators: Operator[]): Operator | undefined;
  /** An operand as the filter would hold it, or why the contract refuses it. */
  check(operator: Operator, operand: unknown): { operand: unknown; issue: ListIssue | undefined };
  /** Merges changes into the latest conditions. An undefined operand removes its condition. */
  change(changesTo: (latest: PlainObject) => PlainObject, typingIn?: string): void;
}

/** Throws unless the field allows one of the operators that the control needs. */
export function bindField(
  result: ListResult<AnyList>,
  path: string,
  needs: readonly Operator[],
): FieldFilter {
  const list = readResult(result);
  const model = list["~list"]["~model"];
  const field = findField(path, model);
  if (!field) throw new ListContractError(`The list has no field "${path}".`);
  const findOperator = (...operators: Operator[]) =>
    operators.find((operator) => field.operators.includes(operator));
  const operator = findOperator(...needs);
  if (!operator) {
    throw new ListContractError(
      `This control needs "${path}" to allow one of: ${needs.join(", ")}.`,
    );
  }
  const keys = stepsTo(field, model).map(({ name }) => name);
  const read = (filter: unknown): PlainObject => Object(readPath(filter, keys));
  const timeZone = list.request.timeZone ?? model.timeZone;
  return {
    field,
    operator,
    conditions: read(list.input.filter),
    timeZone,
    weekStart: model.weekStart,
    clearCount: list["~clearCount"],
    findOperator,
    check(operator, operand) {
      const filter = withConditions({}, keys, { [operator]: operand });
      const { input, issues } = checkInput({ filter, timeZone }, model);
      const issue = issues.find(({ code }) => code !== "required");
      return { operand: read(input.filter)[operator], issue };
    },
    change: (changesTo, typingIn) =>
      list["~update"](
        ({ filter }) => {
          const latest = read(filter);
          return {
            filter: withConditions(filter, keys, { ...latest, ...changesTo(latest) }) ?? {},
          };
        },
        { typingIn },
      ),
  };
}

/** Puts conditions under a filter's keys. What is left empty goes, since an empty `some` would still ask for a related row. */
export function withConditions(
  filter: unknown,
  [key, ...rest]: string[],
  conditions: PlainObject,
): PlainObject | undefined {
  const parent = isPlainObject(filter) ? filter : {};
  const changed =
    key === undefined
      ? conditions
      : { ...parent, [key]: withConditions(own(parent, key), rest, conditions) };
  return Object.values(changed).some((value) => value !== undefined) ? changed : undefined;
}
