import { and, type Condition, not, nullTest, or, type TextPattern, test } from "../backend/tree.js";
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
import { planTimestamp } from "./plan-timestamp.js";

/** What a condition's meaning depends on, besides its field. */
export interface ConditionContext {
  readonly timeZone: string;
  /** The fields that the source filters with predicates of its own. */
  readonly customPaths: readonly string[];
}

type FieldContext = Pick<FieldNode, "path" | "type" | "untyped"> & ConditionContext;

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
export function planCondition(
  operator: Operator,
  operand: Operand,
  subject: FieldContext,
): Condition {
  const { path } = subject;
  if (operator === "ne") return not(planCondition("eq", operand, subject));
  if (operator === "nin") return not(planCondition("in", operand, subject));
  if (operator === "in") return planIn(distinctValues(operand, subject), subject);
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

function match(path: string, operator: TextOperator, text: string): Condition {
  return test({ kind: "match", path, pattern: Object.freeze({ ...textPatterns[operator], text }) });
}

function compare(kind: "eq" | RangeOperator, value: Scalar, subject: FieldContext): Condition {
  if (subject.type === "timestamp") return planTimestamp(kind, value, subject);
  const asGiven = test({ kind, path: subject.path, value });
  const time = readAsTime(value, subject);
  return time === undefined ? asGiven : or([asGiven, planTimestamp(kind, time, subject)]);
}

/** The day or instant that text for an untyped field may also mean. */
function readAsTime(value: Scalar, { untyped, timeZone }: FieldContext): Scalar | undefined {
  // Without a type to say otherwise, 20260103 is a number and no day.
  if (!untyped || !String(value).includes("-")) return undefined;
  return scalars.timestamp.read(readText(String(value), { type: "timestamp" }), timeZone);
}

function planIn(values: readonly Scalar[], subject: FieldContext): Condition {
  const { path, type, customPaths } = subject;
  const hasSpans = type === "timestamp" || values.some((value) => readAsTime(value, subject));
  if (values.length <= 1 || hasSpans || customPaths.includes(path)) {
    return or(values.map((value) => planCondition("eq", value, subject)));
  }
  return test({ kind: "in", path, values });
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

/** The distinct values of an operand. */
function distinctValues(operand: Operand, { type }: FieldContext): readonly Scalar[] {
  if (!isList(operand)) return operand === null ? [] : [operand];
  const identify = (value: Scalar) => {
    if (value instanceof Date) return value.getTime();
    return type === "decimal" ? shortestDecimal(String(value)) : value;
  };
  return Object.freeze([...new Map(operand.map((value) => [identify(value), value])).values()]);
}

function shortestDecimal(text: string): string {
  const [whole = "", fraction = ""] = text.replace("-", "").split(".");
  const size = `${whole.replace(/^0+/, "")}.${fraction.replace(/0+$/, "")}`;
  return text.startsWith("-") && size !== "." ? `-${size}` : size;
}
