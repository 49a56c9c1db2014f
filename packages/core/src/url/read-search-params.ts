import type { Model } from "../contract/model.js";
import { type ContractNode, reaches } from "../contract/nodes.js";
import { takesBoolean, takesList } from "../contract/operators.js";
import { Issues, type Path, quote } from "../input/issues.js";
import { type CheckedInput, checkInput, orThrow } from "../input/parse-input.js";
import { isPlainObject, own, type PlainObject } from "../input/plain-object.js";
import { isFilterable, refuseField } from "../input/unknown-names.js";
import type { ValidInput } from "../input/valid-input.js";
import { splitList } from "./comma-list.js";
import { isReservedKey, readConditionKey } from "./keys.js";
import { readText } from "./read-text.js";

/** A key with all its values that are not empty, and the place in the input that it stands for. */
interface Parameter {
  readonly key: string;
  readonly texts: readonly string[];
  readonly path: Path;
  readonly issues: Issues;
}

export function parseSearchParams(search: string | URLSearchParams, model: Model): ValidInput {
  return orThrow(checkSearchParams(search, model));
}

/** Rebuilds the typed input that a query string stands for, and validates it like any other. */
export function checkSearchParams(search: string | URLSearchParams, model: Model): CheckedInput {
  const issues = new Issues();
  const parameters = groupByKey(search, issues);
  const raw: PlainObject = {};
  for (const parameter of parameters) {
    if (isReservedKey(parameter.key)) raw[parameter.key] = readReserved(parameter);
  }
  const filter = isPlainObject(raw.filter) ? raw.filter : {};
  for (const parameter of parameters) {
    if (!isReservedKey(parameter.key) && !issues.full) addCondition(filter, parameter, model);
  }
  return checkInput({ ...raw, filter }, model, { issues });
}

function groupByKey(search: string | URLSearchParams, issues: Issues): Parameter[] {
  const groups = new Map<string, string[]>();
  for (const [key, text] of new URLSearchParams(search)) {
    // An untouched form control is sent with an empty value.
    if (text === "") continue;
    const texts = groups.get(key) ?? [];
    texts.push(text);
    groups.set(key, texts);
  }
  return Array.from(groups, ([key, texts]) => ({ key, texts, path: [key], issues }));
}

function readReserved(parameter: Parameter): unknown {
  const { key } = parameter;
  if (key === "sort" || key === "facets") return readList(parameter);
  const text = readSingle(parameter);
  if (text === undefined) return undefined;
  if (key === "filter") return readJsonFilter(text, parameter);
  return ["limit", "page", "offset"].includes(key) ? readText(text, "int") : text;
}

function readJsonFilter(text: string, { path, issues }: Parameter): unknown {
  try {
    const filter = JSON.parse(text);
    if (isPlainObject(filter)) return filter;
  } catch {
    // Reported below, as is JSON that is not an object.
  }
  const message = `"filter" expects a JSON object, not ${quote(text)}.`;
  return issues.add("invalid_value", path, message, text);
}

function addCondition(filter: PlainObject, parameter: Parameter, model: Model): void {
  const { texts, issues } = parameter;
  const key = model.aliases.get(parameter.key) ?? parameter.key;
  const { path, operator = texts.length > 1 ? "in" : "eq" } = readConditionKey(key);
  const node = model.nodes.get(path);
  if (!node) {
    const paths = [...model.nodes.values()].filter(isFilterable).map((other) => other.path);
    const known = [...paths, ...model.aliases.keys(), ...model.inputKeys];
    refuseField(key.includes("$") ? key : path, known, ["filter", path], issues);
    return;
  }
  const steps = stepsTo(node, model);
  const at = { ...parameter, path: ["filter", ...steps.map(({ name }) => name), operator] };
  if (node.kind === "many" || (node.kind === "one" && operator !== "isNull")) {
    const message = `"${path}" is a relation. Filter by a field of it, as in ${node.children[0]?.path}.`;
    issues.add("operator_not_allowed", at.path, message);
    return;
  }

  const type = node.kind !== "field" || takesBoolean(operator) ? "boolean" : node.type;
  let operand: unknown;
  if (takesList(operator)) {
    // Each of `status=a&status=b` is one whole value, commas and all.
    operand = (key === path ? texts : readList(at))?.map((text) => readText(text, type));
  } else {
    const text = readSingle(at);
    operand = text === undefined ? undefined : readText(text, type);
  }
  if (operand === undefined) return;

  const conditions = steps.reduce<PlainObject | undefined>(descend, filter);
  if (!conditions) return;
  if (Object.hasOwn(conditions, operator)) refuseRepeat(at);
  else conditions[operator] = operand;
}

type Step = Pick<ContractNode, "name"> & Partial<Pick<ContractNode, "kind">>;

/** The way down a filter to a node. A dotted path through a `many` means `some`. */
function stepsTo(node: ContractNode, model: Model): Step[] {
  return [...model.nodes.values()]
    .filter((step) => reaches([node.path], step.path))
    .flatMap((step) => (step.kind === "many" && step !== node ? [step, { name: "some" }] : step));
}

/**
 * The object under a name. A bare value that `filter=` put there is spelled out, to make room.
 * Undefined if what it put there makes no sense, which validation goes on to report.
 */
function descend(parent: PlainObject | undefined, { name, kind }: Step): PlainObject | undefined {
  if (!parent) return undefined;
  const entry = own(parent, name);
  if (entry === undefined) parent[name] = {};
  else if (kind === "one" && entry === null) parent[name] = { isNull: true };
  else if (kind === "field" && !isPlainObject(entry)) parent[name] = { eq: entry };
  const child = parent[name];
  return isPlainObject(child) ? child : undefined;
}

function readSingle(parameter: Parameter): string | undefined {
  return parameter.texts.length === 1 ? parameter.texts[0] : refuseRepeat(parameter);
}

function readList({ key, texts, path, issues }: Parameter): string[] | undefined {
  const items = texts.flatMap((text) => {
    const message = `${quote(key)} has a stray quote. Write a quoted item as "a, b" or "5"" disk".`;
    return splitList(text) ?? issues.add("invalid_value", path, message, text) ?? [];
  });
  return items.length > 0 ? items : undefined;
}

function refuseRepeat({ key, path, issues }: Parameter): undefined {
  return issues.add("invalid_value", path, `${quote(key)} is given more than once.`);
}
