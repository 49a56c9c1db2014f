import { isTextType } from "../contract/field-types.js";
import { findNode, type Model } from "../contract/model.js";
import { type ContractNode, reaches } from "../contract/nodes.js";
import { isOperator, takesBoolean, takesList } from "../contract/operators.js";
import { readText } from "../contract/read-text.js";
import { isPlainObject, own, type PlainObject } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import { toJson } from "../data/to-json.js";
import type { Path } from "../input/issues.js";
import { parseBoolean } from "../input/parse-conditions.js";
import { isFilterable, refuseField } from "../input/unknown-names.js";
import { readAliasedKey } from "./aliases.js";
import { keyAliases, readConditionKey } from "./keys.js";
import { distinctTexts, type Parameter, readList, readSingle, refuseRepeat } from "./parameters.js";
import { readOperator } from "./spellings.js";

/** Adds what a parameter such as `company.name__in=a,b` says to a filter, and tells where it went. */
export function addCondition(
  filter: PlainObject,
  parameter: Parameter,
  model: Model,
): Path | undefined {
  const { path, name } = readAliasedKey(parameter.key, model);
  const node = findNode(path, model);
  if (!node) return refuseKey(parameter, model);

  const nullIn = /^(n?in)_?null$/.exec(name.toLowerCase())?.[1];
  const written = nullIn ?? readOperator(name, node);
  // Each of `status=a&status=b` is one whole value, commas and all.
  const choices =
    written === "eq" && meansIn(parameter, node) ? distinctTexts(parameter) : undefined;
  const operator = choices ? "in" : written;
  const steps = stepsTo(node, model);
  const at = { ...parameter, path: ["filter", ...steps.map((step) => step.name), operator] };
  if (node.kind === "many" || (node.kind === "one" && operator !== "isNull")) {
    const message = `"${path}" is a relation. Filter by a field of it, as in ${node.children[0]?.path}.`;
    return parameter.issues.add("operator_not_allowed", at.path, message);
  }

  const isList = takesList(operator) && !nullIn;
  const facts =
    node.kind !== "field" || takesBoolean(operator) || nullIn ? { type: "boolean" as const } : node;
  const texts = isList ? (choices ?? readList(at, isTextType(facts.type))) : [readSingle(at)];
  const values = texts.flatMap((text) => (text === undefined ? [] : (readText(text, facts) ?? [])));
  if (values.length === 0) return;
  if (nullIn && !parseBoolean(values[0], quote(at.key), { path: at.path, context: at })) return;

  const conditions = steps.reduce<PlainObject | undefined>(descend, filter);
  if (!conditions) return;
  const earlier = own(conditions, operator);
  const added = nullIn ? [null] : values;
  // Null has a parameter of its own, which may come before or after the rest of its list.
  const isMerged = Array.isArray(earlier) && (nullIn || toJson(earlier) === "[null]");
  if (earlier !== undefined && !isMerged) return refuseRepeat(at);
  conditions[operator] = takesList(operator) ? added.concat(earlier ?? []) : values[0];
  return at.path;
}

/** A form sends one ticked box as it sends a single value, also to a field that only allows `in`. */
function meansIn(parameter: Parameter, node: ContractNode): boolean {
  if (distinctTexts(parameter).length > 1) return true;
  return node.kind === "field" && node.operators.includes("in") && !node.operators.includes("eq");
}

function refuseKey({ key, issues }: Parameter, model: Model): undefined {
  const { path } = readConditionKey(key);
  const [, field = "", name = ""] = /^([^[]+)\[(\w+)\]$/.exec(key) ?? [];
  if (model.nodes.has(field) && isOperator(name)) {
    const message = `${quote(key)} is written ${field}__${name}.`;
    return issues.add("unknown_operator", ["filter", field, name], message);
  }
  const paths = [...model.nodes.values()].filter(isFilterable).map((other) => other.path);
  const known = [...paths, ...keyAliases(model), ...model.inputKeys].concat(
    model.loose?.otherNames ?? [],
  );
  refuseField(key.includes("$") ? key : path, known, ["filter", path], issues);
}

type PathStep = Pick<ContractNode, "name"> & Partial<Pick<ContractNode, "kind">>;

/** The keys that lead to a node in a filter. A dotted path through a `many` means `some`. */
export function stepsTo(node: ContractNode, model: Model): PathStep[] {
  const way = [...model.nodes.values()].filter(
    (step) => step.kind !== "field" && step !== node && reaches([node.path], step.path),
  );
  return [...way.flatMap((step) => (step.kind === "many" ? [step, { name: "some" }] : step)), node];
}

/**
 * The object under a name. A bare value that `filter=` put there is spelled out, to make room.
 * Undefined if what it put there makes no sense, which validation goes on to report.
 */
function descend(
  parent: PlainObject | undefined,
  { name, kind }: PathStep,
): PlainObject | undefined {
  if (!parent) return undefined;
  const entry = own(parent, name);
  if (entry === undefined) parent[name] = {};
  else if (kind === "one" && entry === null) parent[name] = { isNull: true };
  else if (kind === "field" && !isPlainObject(entry)) parent[name] = { eq: entry };
  const child = parent[name];
  return isPlainObject(child) ? child : undefined;
}
