import type { Model } from "../contract/model.js";
import type { ContractNode } from "../contract/nodes.js";
import { groupNames } from "../contract/operators.js";
import type { PlainObject } from "../input/plain-object.js";
import { toJson } from "../input/to-json.js";
import {
  conditionsOn,
  filterOn,
  isList,
  type Operand,
  type Scalar,
  type ValidFilter,
  type ValidInput,
} from "../input/valid-input.js";
import { joinList } from "./comma-list.js";
import { conditionKey } from "./keys.js";

export function writeSearchParams(input: ValidInput, model: Model): URLSearchParams {
  const params = new URLSearchParams();
  const rest = writeFlat(input.filter, model.roots, params);
  if (rest) params.set("filter", toJson(rest));
  if (input.sort.join() !== model.defaultSort.join()) params.set("sort", input.sort.join());
  if (input.limit !== model.limit.default) params.set("limit", String(input.limit));
  if (input.page && input.page > 1) params.set("page", String(input.page));
  if (input.offset) params.set("offset", String(input.offset));
  if (input.timeZone) params.set("timeZone", input.timeZone);
  return params;
}

/** Writes each condition that has a flat form, and returns the part of the filter that has none. */
function writeFlat(
  filter: ValidFilter,
  nodes: readonly ContractNode[],
  params: URLSearchParams,
): PlainObject | undefined {
  const rest: PlainObject = {};
  for (const node of nodes) {
    if (node.kind === "one") {
      const inner = filterOn(filter, node.name);
      if (inner.isNull !== undefined)
        params.set(conditionKey(node.path, "isNull"), `${inner.isNull}`);
      rest[node.name] = writeFlat(inner, node.children, params);
      continue;
    }
    const unwritten: PlainObject = {};
    for (const [operator, operand] of conditionsOn(filter, node.name)) {
      const text = operandText(operand);
      if (text) params.set(conditionKey(node.path, operator), text);
      else unwritten[operator] = operand;
    }
    rest[node.name] = unlessEmpty(unwritten);
  }
  for (const name of groupNames) rest[name] = filter[name];
  return unlessEmpty(rest);
}

/** Empty for null, an empty string and an empty list, which a reader would take to be absent. */
function operandText(operand: Operand): string {
  if (operand === null) return "";
  return isList(operand) ? joinList(operand.map(scalarText)) : scalarText(operand);
}

function scalarText(value: Scalar): string {
  return value instanceof Date ? value.toISOString().replace(".000Z", "Z") : String(value);
}

function unlessEmpty(object: PlainObject): PlainObject | undefined {
  return Object.values(object).some((value) => value !== undefined) ? object : undefined;
}
