import type { ContractNode, FieldNode, RelationNode } from "../contract/nodes.js";
import {
  conditionsOn,
  filterOn,
  isList,
  type Operand,
  quantifiersOn,
  type Scalar,
  type ValidFilter,
} from "../contract/valid-filter.js";
import type { PlainObject } from "../data/plain-object.js";
import { presentKeys } from "../data/plain-object.js";
import { joinList } from "./comma-list.js";
import { nullSuffix } from "./spellings.js";

type Write = (path: string, operator: string, text: string) => void;

/** Writes each condition that has a flat form, and returns the part of the filter that has none. */
export function writeFlat(
  filter: ValidFilter,
  nodes: readonly ContractNode[],
  write: Write,
): PlainObject | undefined {
  const rest: PlainObject = {};
  for (const node of nodes) {
    rest[node.name] =
      node.kind === "field" ? writeField(filter, node, write) : writeRelation(filter, node, write);
  }
  // The groups, and any path of a loose list that the model was not widened for.
  for (const [name, entry] of Object.entries(filter)) {
    if (name !== "isNull" && !Object.hasOwn(rest, name)) rest[name] = entry;
  }
  return unlessEmpty(rest);
}

function writeField(filter: ValidFilter, field: FieldNode, write: Write): PlainObject | undefined {
  const rest: PlainObject = {};
  for (const [operator, operand] of conditionsOn(filter, field.name)) {
    const text = operandText(operand);
    const hasNull = isList(operand) && operand.includes(null);
    if (text) write(field.path, operator, text);
    if (hasNull) write(field.path, operator + nullSuffix, "true");
    else if (!text) rest[operator] = operand;
  }
  return unlessEmpty(rest);
}

function writeRelation(
  filter: ValidFilter,
  { kind, name, path, children }: RelationNode,
  write: Write,
): PlainObject | undefined {
  if (kind === "one") {
    const inner = filterOn(filter, name);
    if (inner.isNull !== undefined) write(path, "isNull", `${inner.isNull}`);
    return writeFlat(inner, children, write);
  }
  const { some, ...others } = quantifiersOn(filter, name);
  // An empty `some` asks for any related row at all, and has no condition to write.
  const rest = some && unlessEmpty(some) ? writeFlat(some, children, write) : some;
  return unlessEmpty({ some: rest, ...others });
}

/** Empty for null, an empty string and an empty list, which a reader would take to be absent. */
function operandText(operand: Operand): string {
  if (operand === null) return "";
  if (!isList(operand)) return scalarText(operand);
  return joinList(operand.filter((value) => value !== null).map(scalarText));
}

function scalarText(value: Scalar): string {
  return value instanceof Date ? value.toISOString().replace(".000Z", "Z") : String(value);
}

function unlessEmpty(object: PlainObject): PlainObject | undefined {
  return presentKeys(object).length > 0 ? object : undefined;
}
