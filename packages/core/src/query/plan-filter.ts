import type { ContractNode, FieldNode } from "../contract/nodes.js";
import type { Operator, RangeOperator, TextOperator } from "../contract/operators.js";
import {
  conditionsOn,
  filterOn,
  isList,
  type Operand,
  type Scalar,
  type ValidFilter,
} from "../input/valid-input.js";
import { planTimestamp } from "./plan-timestamp.js";
import { and, type Condition, not, or, type TextPattern, test } from "./tree.js";

/** The fields that a filter speaks of. `path` is that of their relation, and empty at the top. */
interface Level {
  readonly nodes: readonly ContractNode[];
  readonly path: string;
  readonly timeZone: string;
}

type Subject = Pick<FieldNode, "path" | "type"> & { readonly timeZone: string };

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
export function planFilter(filter: ValidFilter, level: Level): Condition {
  const { timeZone } = level;
  const parts = level.nodes.flatMap((node) => {
    const { name, path } = node;
    if (node.kind === "one") {
      return planFilter(filterOn(filter, name), { nodes: node.children, path, timeZone });
    }
    return conditionsOn(filter, name).map(([operator, operand]) =>
      planCondition(operator, operand, { path, type: node.type, timeZone }),
    );
  });
  const plan = (branch: ValidFilter) => planFilter(branch, level);
  if (filter.isNull !== undefined) parts.push(nullTest(level.path, filter.isNull));
  if (filter.AND) parts.push(and(filter.AND.map(plan)));
  if (filter.OR) parts.push(or(filter.OR.map(plan)));
  if (filter.NOT) parts.push(not(plan(filter.NOT)));
  return and(parts);
}

function planCondition(operator: Operator, operand: Operand, subject: Subject): Condition {
  const { path } = subject;
  if (operator === "ne") return not(planCondition("eq", operand, subject));
  if (operator === "nin") return not(planCondition("in", operand, subject));
  if (operand === null) return nullTest(path, true);
  if (isList(operand)) return oneOf(operand, subject);
  switch (operator) {
    case "in":
      return oneOf([operand], subject);
    case "isNull":
      return nullTest(path, operand === true);
    case "eq":
    case "gt":
    case "gte":
    case "lt":
    case "lte":
      return compare(operator, operand, subject);
    default: {
      const pattern = Object.freeze({ ...textPatterns[operator], text: String(operand) });
      return test({ kind: "match", path, pattern });
    }
  }
}

function compare(kind: "eq" | RangeOperator, value: Scalar, subject: Subject): Condition {
  if (subject.type === "timestamp") return planTimestamp(kind, value, subject);
  return test({ kind, path: subject.path, value });
}

function oneOf(values: readonly Scalar[], subject: Subject): Condition {
  if (values.length <= 1 || subject.type === "timestamp") {
    return or(values.map((value) => compare("eq", value, subject)));
  }
  return test({ kind: "in", path: subject.path, values: Object.freeze([...values]) });
}

function nullTest(path: string, isNull: boolean): Condition {
  return test({ kind: isNull ? "isNull" : "notNull", path });
}
