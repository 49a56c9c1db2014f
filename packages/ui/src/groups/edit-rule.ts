import type { ListIssue } from "@listwise/core";
import {
  findField,
  isDateType,
  isNegative,
  type Model,
  type Operator,
  takesBoolean,
  takesList,
} from "@listwise/core/internal/contract";
import { checkInput } from "@listwise/core/internal/request";
import { describeError, isUnfinished, readTyped } from "@listwise/react/internal/ui";
import { listValues, type Rule, writeTree } from "./tree.js";

// What a user's edits make of a rule, alike in a chip's editor and in a group.

interface Reader {
  readonly model: Model;
  readonly locale: string;
}

interface Entry {
  readonly text: string;
  readonly isPartial?: boolean | undefined;
  /** Whether the user has stopped typing, so that unfinished text is wrong. */
  readonly isFinal?: boolean;
}

function findIssue(rule: Rule, model: Model): ListIssue | undefined {
  const { issues } = checkInput({ filter: writeTree(rule, model) }, model);
  return issues.find(({ code }) => code !== "required");
}

export function withText(
  rule: Rule,
  { text, isPartial, isFinal }: Entry,
  { model, locale }: Reader,
): Rule {
  const field = findField(rule.path, model);
  if (!field) return rule;
  const read = readTyped(text, field, locale);
  const operand = takesList(rule.operator) && read !== undefined ? [read] : read;
  const issue = operand === undefined ? undefined : findIssue({ ...rule, operand }, model);
  const isDate = isDateType(field.type);
  const mayGoOn = isPartial || ((issue || isDate) && isUnfinished(text, field, locale));
  if (mayGoOn && !isFinal) return { ...rule, typed: { text, isPartial, isValid: false } };
  if (issue || isPartial) {
    const error = describeError(text, field, { issue, locale });
    return { ...rule, typed: { text, isPartial, isValid: false, error } };
  }
  // A date is shown as it was understood, so that the year 26 becomes 2026.
  return { ...rule, operand, typed: isDate && isFinal ? undefined : { text, isValid: true } };
}

/** For when the user leaves the input. */
export function finishTyping(rule: Rule, reader: Reader): Rule {
  return rule.typed ? withText(rule, { ...rule.typed, isFinal: true }, reader) : rule;
}

/** Keeps the value wherever the new operator can take it. */
export function withOperator(rule: Rule, operator: Operator, reader: Reader): Rule {
  const next = {
    path: rule.path,
    operator,
    forSome: rule.forSome && isNegative(operator),
    operand: undefined,
  };
  if (takesBoolean(rule.operator)) return next;
  if (rule.typed && !takesList(operator))
    return finishTyping({ ...next, typed: rule.typed }, reader);
  const values = listValues(rule);
  const operand = takesList(operator) ? values : values[0];
  if (values.length === 0 || (values.length > 1 && !takesList(operator))) return next;
  if (!findIssue({ ...next, operand }, reader.model)) return { ...next, operand };
  // "sales" is a part of an email address, but no whole one.
  return typeof operand === "string"
    ? withText(next, { text: operand, isFinal: true }, reader)
    : next;
}
