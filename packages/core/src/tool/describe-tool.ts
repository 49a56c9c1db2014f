import type { FieldType } from "../contract/field-types.js";
import { readMetadata } from "../contract/metadata.js";
import type { Model } from "../contract/model.js";
import { type ContractNode, type FieldNode, isDeclared } from "../contract/nodes.js";
import { listValueNotes, operatorMeanings, requiredNote } from "../json-schema/field-texts.js";
import { listSteps } from "../parts/groups/options.js";
import { listFilterable, listOperators, listUsedOperators } from "./call-schema.js";

const typeNames: Record<FieldType, string> = {
  string: "text",
  enum: "text",
  int: "whole number",
  number: "number",
  bigint: "whole number, as text",
  decimal: "decimal, as text",
  boolean: "true or false",
  timestamp: "timestamp",
  day: "day",
  uuid: "UUID",
  objectId: "ObjectId",
  other: "JSON",
};

export function describeTool(model: Model): string {
  const filterable = listFilterable(model);
  const used = listUsedOperators(filterable);
  const hasType = (...types: FieldType[]) =>
    filterable.some((it) => it.kind === "field" && types.includes(it.type));
  const many = new Set(filterable.flatMap(({ within }) => within ?? []));
  return [
    `Reads a page of the rows that match${model.total ? ", with their total" : ""}. Give null for whatever you do not need.`,
    "Fields:",
    ...[...model.nodes.values()].filter(isDeclared).flatMap(describeNode),
    model.loose && `You may also filter and sort by ${model.loose.otherNames}.`,
    used.length > 0 &&
      `With each operator, the field: ${used.map((it) => `${it} (${operatorMeanings[it]})`).join(", ")}.`,
    hasType("timestamp", "day") &&
      "A date is a day such as 2026-03-01, which means all of it, an ISO timestamp, or relative: today-7d, this-month, last-year.",
    many.size > 0 &&
      `Conditions on the fields of ${[...many].join(", or of ")} hold if one related row meets them all.`,
    model.estimate && "A count that has a margin is an estimate.",
  ]
    .filter((line) => line)
    .join("\n");
}

/** Nothing for a field that a client can neither see nor use. */
function describeNode(node: ContractNode): string[] {
  const allowed = listOperators(node);
  const filter = allowed.length > 0 && `filter by ${allowed.join(", ")}`;
  if (node.kind !== "field")
    return filter ? [`- ${node.path} (a related row, or null): ${filter}.`] : [];
  const steps = listSteps(node);
  const uses = [
    filter,
    node.sortable && "sort",
    node.searchable && "searched",
    node.stats && "stats",
    node.group && (steps.length > 1 ? `group every ${steps.join(", ")}` : "group"),
  ].filter((use) => use);
  if (node.hidden && uses.length === 0) return [];
  const notes = [...listValueNotes(node, false), ...(node.required ? [requiredNote] : [])];
  const all = [...uses, ...(node.hidden ? ["not returned"] : [])].join("; ") || "only returned";
  return [[`- ${node.path} (${describeType(node)}): ${all}.`, ...notes].join(" ")];
}

function describeType({ type, values, array, nullable, schema }: FieldNode): string {
  const one = values
    ? `one of ${values.map((it) => JSON.stringify(it)).join(", ")}`
    : typeNames[type];
  const title = readMetadata(schema, "title");
  return `${title ? `${title}: ` : ""}${array ? "a list, each " : ""}${one}${nullable ? ", or null" : ""}`;
}
