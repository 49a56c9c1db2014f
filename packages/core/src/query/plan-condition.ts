import { and, type Condition, not, nullTest, or, type TextPattern, test } from "../backend/tree.js";
import { type FieldType, isDateType } from "../contract/field-types.js";
import { ListInputError } from "../contract/input-error.js";
import type { FieldNode } from "../contract/nodes.js";
import {
  isTextOperator,
  type MembershipOperator,
  type Operator,
  type RangeOperator,
  type TextOperator,
} from "../contract/operators.js";
import { readText } from "../contract/read-text.js";
import { scalars } from "../contract/scalars.js";
import { isList, type Operand, type Scalar } from "../contract/valid-filter.js";
import { shortestDecimal } from "../data/exact-decimal.js";
import type { Weekday } from "../time/calendar.js";
import { isRelativeDate, readPeriod } from "../time/relative-date.js";
import { resolvePeriod, resolveRelativeDate } from "../time/resolve-relative.js";
import { planTimestamp } from "./plan-timestamp.js";

/** What a condition's meaning depends on, besides its field. */
export interface ConditionContext {
  /** What relative dates count from. Without it, as in a key, `today` is only text. */
  readonly now?: number | undefined;
  readonly timeZone: string;
  readonly weekStart?: Weekday;
  /** The fields that the source filters with predicates of its own. */
  readonly customPaths: readonly string[];
}

type FieldContext = Pick<FieldNode, "path" | "type" | "untyped" | "operators"> & ConditionContext;

const textPatterns: Record<TextOperator, Omit<TextPattern, "text">> = {
  contains: { at: "anywhere", ignoreCase: false },
  startsWith: { at: "start", ignoreCase: false },
  endsWith: { at: "end", ignoreCase: false },
  ieq: { at: "whole", ignoreCase: true },
  icontains: { at: "anywhere", ignoreCase: true },
  istartsWith: { at: "start", ignoreCase: true },
  iendsWith: { at: "end", ignoreCase: true },
};

/** Reduces the operators of the input to the few tests that a backend has to know. */
export function planCondition(operator: Operator, sent: Operand, subject: FieldContext): Condition {
  const { path } = subject;
  const resolve = (value: Scalar | null) => readRelative(value, subject) ?? value;
  const operand = isList(sent) ? sent.map(resolve) : resolve(sent);
  if (operator === "ne") return not(planCondition("eq", operand, subject));
  if (operator === "nin") return not(planCondition("in", operand, subject));
  if (operator === "in") {
    const nullTests = [operand].flat().includes(null) ? [planCondition("eq", null, subject)] : [];
    return or([planIn(distinctValues(operand, subject), subject), ...nullTests]);
  }
  const period = !subject.untyped && findPeriod(operand, subject);
  if (period && isComparison(operator)) return planPeriod(operator, period, subject);
  if (subject.customPaths.includes(path)) return test({ kind: "custom", path, operator, operand });
  if (operand === null) return nullTest(path, true);
  if (operator === "isNull") return nullTest(path, operand === true);
  if (operator === "isEmpty") return emptyTest(path, operand === true);
  if (isTextOperator(operator)) return match(path, operator, String(operand));
  if (operator === "hasAll" || operator === "hasAny" || operator === "containedBy") {
    return membership(operator, distinctValues(operand, subject), path);
  }
  if (!isList(operand)) return compare(operator, operand, subject);
  throw new TypeError(`"${operator}" takes one value.`);
}

function readRelative(value: unknown, { type, now, timeZone }: FieldContext): Scalar | undefined {
  if (now === undefined || !isRelativeDate(value, type) || readPeriod(value)) return undefined;
  return resolveRelativeDate(value, { now, timeZone });
}

function findPeriod(
  value: unknown,
  { type, untyped, now, timeZone, weekStart }: FieldContext,
): [string, string] | undefined {
  if (now === undefined || !weekStart || !(untyped || isDateType(type))) return undefined;
  return resolvePeriod(value, { now, timeZone, weekStart });
}

function isComparison(operator: Operator): operator is "eq" | RangeOperator {
  return /^(eq|[gl]te?)$/.test(operator);
}

/** A period compares as its first or its last day does. */
function planPeriod(
  operator: "eq" | RangeOperator,
  [first, last]: [string, string],
  subject: FieldContext,
): Condition {
  if (operator !== "eq")
    return planCondition(operator, operator === "gte" || operator === "lt" ? first : last, subject);
  const { path, operators, customPaths } = subject;
  // The source's own predicate knows only the field's operators.
  if (customPaths.includes(path) && !(operators.includes("gte") && operators.includes("lte"))) {
    const message = `"${path}" takes a day, and not a whole week, month, quarter or year.`;
    throw new ListInputError([
      { code: "invalid_value", path: ["filter", ...path.split(".")], message },
    ]);
  }
  return and([planCondition("gte", first, subject), planCondition("lte", last, subject)]);
}

function match(path: string, operator: TextOperator, text: string): Condition {
  return test({ kind: "match", path, pattern: Object.freeze({ ...textPatterns[operator], text }) });
}

function compare(kind: "eq" | RangeOperator, value: Scalar, subject: FieldContext): Condition {
  if (subject.type === "timestamp") return planTimestamp(kind, value, subject);
  const asGiven = test({ kind, path: subject.path, value });
  const period = findPeriod(value, subject);
  if (period) return or([asGiven, planPeriod(kind, period, { ...subject, type: "timestamp" })]);
  const time = readAsTime(value, subject);
  return time === undefined ? asGiven : or([asGiven, planTimestamp(kind, time, subject)]);
}

/** The day or instant that text for an untyped field may also mean. */
function readAsTime(value: Scalar, subject: FieldContext): Scalar | undefined {
  if (!subject.untyped) return undefined;
  const text = readText(String(value), { type: "timestamp" });
  const relative = readRelative(text, { ...subject, type: "timestamp" });
  if (relative) return relative;
  // Without a type to say otherwise, 20260103 is a number and no day.
  return String(value).includes("-") ? scalars.timestamp.read(text, subject.timeZone) : undefined;
}

function planIn(values: readonly Scalar[], subject: FieldContext): Condition {
  const { path, type, customPaths } = subject;
  const hasSpans =
    type === "timestamp" ||
    values.some((value) => findPeriod(value, subject) ?? readAsTime(value, subject));
  if (values.length <= 1 || hasSpans || customPaths.includes(path)) {
    return or(values.map((value) => planCondition("eq", value, subject)));
  }
  return test({ kind: "in", path, values });
}

/** Tests for one of these distinct values, of a field that is no timestamp. */
export function planAmong(values: readonly (Scalar | null)[], path: string): Condition {
  const present = Object.freeze(values.filter((value) => value !== null));
  return or([
    ...(present.length > 0 ? [test({ kind: "in", path, values: present })] : []),
    ...(values.includes(null) ? [nullTest(path, true)] : []),
  ]);
}

function membership(kind: MembershipOperator, values: readonly Scalar[], path: string): Condition {
  if (values.length > 0) return test({ kind, path, values });
  return { hasAll: nullTest(path, false), hasAny: or([]), containedBy: emptyTest(path, true) }[
    kind
  ];
}

/** A null array fails both `isEmpty: true` and `isEmpty: false`, as it fails every comparison. */
function emptyTest(path: string, isEmpty: boolean): Condition {
  const empty = test({ kind: "isEmpty", path });
  return isEmpty ? empty : and([nullTest(path, false), not(empty)]);
}

/** The distinct values of an operand, without null. */
function distinctValues(operand: Operand, { type }: FieldContext): readonly Scalar[] {
  const values = [operand].flat().filter((value) => value !== null);
  return Object.freeze([...new Map(values.map((it) => [identifyValue(it, type), it])).values()]);
}

/** The same primitive for all spellings of a value, such as 1.0 and 1. */
export function identifyValue(value: unknown, type: FieldType): unknown {
  if (value instanceof Date) return value.getTime();
  if (typeof value !== "string") return value;
  if (type === "uuid" || type === "objectId") return value.toLowerCase();
  return type === "decimal" ? shortestDecimal(value) : value;
}
