import type { ContractNode, FieldNode } from "@listwise/core/backend";
import {
  isDateType,
  isDeclared,
  isNegative,
  type Model,
  type Operator,
  readMetadata,
  takesBoolean,
  takesList,
  takesNull,
} from "@listwise/core/internal/contract";
import { listConditions, nullSuffix, writeAliasedKey } from "@listwise/core/internal/request";
import { parameter } from "./parameter.js";
import type { JsonSchema, OpenApiParameter } from "./types.js";
import { exampleKeyword, valueSchema, withRelativeDates } from "./value-schemas.js";

/** Each completes the sentence "`field` …". */
const meanings: Record<Operator, string> = {
  eq: "equals this",
  ne: "differs from this",
  in: "is one of these",
  nin: "is none of these",
  gt: "is greater than this",
  gte: "is at least this",
  lt: "is less than this",
  lte: "is at most this",
  contains: "contains this",
  startsWith: "starts with this",
  endsWith: "ends with this",
  ieq: "equals this, ignoring case",
  icontains: "contains this, ignoring case",
  istartsWith: "starts with this, ignoring case",
  iendsWith: "ends with this, ignoring case",
  hasAll: "has all of these",
  hasAny: "has any of these",
  containedBy: "has none but these",
  isEmpty: "is empty, or with `false` is not",
  isNull: "is null, or with `false` is not",
};

/** One parameter for each operator that each field allows. */
export function conditionParameters(model: Model): OpenApiParameter[] {
  return listConditions(model).flatMap(([path, operator]) => {
    const node = model.nodes.get(path);
    if (!node || !isDeclared(node)) return [];
    const name = writeAliasedKey(path, operator, model);
    const described = parameter(
      name,
      describe(node, operator),
      conditionSchema(node, operator, model),
    );
    if (node.kind !== "field" || !takesNull(operator, node)) {
      return isTheOnlyWay(node, operator) ? { ...described, required: true } : described;
    }
    const withNull = writeAliasedKey(path, operator + nullSuffix, model);
    return [
      described,
      parameter(withNull, `Adds null to the list of \`${name}\`.`, { type: "boolean" }),
    ];
  });
}

function conditionSchema(node: ContractNode, operator: Operator, { limits }: Model): JsonSchema {
  if (node.kind !== "field" || takesBoolean(operator)) return { type: "boolean" };
  const value = withRelativeDates(valueSchema(node, operator, limits.textLength), node);
  if (!takesList(operator)) return value;
  return { type: "array", items: { ...value, ...exampleKeyword(node) }, maxItems: limits.values };
}

function describe(node: ContractNode, operator: Operator): string {
  const subject = node.within ? `In some row of \`${node.within}\`, ` : "";
  const sentences = [`${subject}\`${node.path}\` ${meanings[operator]}.`];
  if (node.kind === "field") sentences.push(...notesOn(node, operator));
  return sentences.join(" ");
}

function notesOn(field: FieldNode, operator: Operator): string[] {
  const { type, array, required, schema } = field;
  const own = readMetadata(schema, "description");
  return [
    own && (/[.!?]$/.test(own) ? own : `${own}.`),
    type === "timestamp" &&
      !array &&
      !takesBoolean(operator) &&
      "A day such as `2026-03-01` is taken too, and means all of it.",
    isDateType(type) &&
      !takesBoolean(operator) &&
      `It may be relative, as in \`${type === "timestamp" && array ? "now-24h" : "today-7d"}\`.`,
    type === "string" && takesList(operator) && "Put an item that has a comma in double quotes.",
    required && !isNegative(operator) && "The list must be narrowed by this field.",
  ].filter((note) => typeof note === "string");
}

function isTheOnlyWay(node: ContractNode, operator: Operator): boolean {
  if (node.kind !== "field" || !node.required || isNegative(operator)) return false;
  return node.operators.every((other) => other === operator || isNegative(other));
}
