import type { Model } from "../contract/model.js";
import { readText } from "../contract/read-text.js";
import { parseJson } from "../data/parse-json.js";
import { isPlainObject, own, type PlainObject } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import { Issues, type Path } from "../input/issues.js";
import { inputParts } from "../parts/input-parts.js";
import { readAliasedSort } from "../url/aliases.js";
import { columnsKey, isReservedKey } from "../url/keys.js";
import { groupParameters, type Parameter, readNames, readTrimmed } from "../url/parameters.js";
import { addCondition } from "../url/read-condition.js";
import { lengthIssue } from "../url/url-length.js";
import { type CheckedInput, type CheckOptions, checkInput, orThrow } from "./parse-input.js";
import type { ValidInput } from "./valid-input.js";

export function parseSearchParams(search: string | URLSearchParams, model: Model): ValidInput {
  return orThrow(checkSearchParams(search, model));
}

interface ReadOptions extends CheckOptions {
  /** Called for each parameter after it is read, with its path in the input. */
  onRead?(parameter: Parameter, path: Path | undefined): void;
}

/** Rebuilds the typed input that a query string stands for, and validates it like any other. */
export function checkSearchParams(
  search: string | URLSearchParams,
  model: Model,
  { issues = new Issues(), onRead, ...options }: ReadOptions = {},
): CheckedInput {
  const tooLong = lengthIssue(search, model);
  if (tooLong) return { ...checkInput({}, model), issues: [tooLong] };
  const parameters = groupParameters(search, issues).filter(({ key }) => key !== columnsKey);
  const raw: PlainObject = {};
  for (const parameter of parameters.filter(({ key }) => isReservedKey(key, model))) {
    raw[parameter.key] = readReserved(parameter, model);
    onRead?.(parameter, parameter.path);
  }
  const filter = isPlainObject(raw.filter) ? raw.filter : {};
  // One condition too many is enough for validation to refuse the filter.
  let room = model.limits.conditions + 1;
  for (const parameter of parameters) {
    if (isReservedKey(parameter.key, model) || issues.full || room === 0) continue;
    const path = addCondition(filter, parameter, model);
    if (path) room--;
    onRead?.(parameter, path);
  }
  return checkInput({ ...raw, filter }, model, { ...options, issues });
}

function readReserved(parameter: Parameter, model: Model): unknown {
  const { key } = parameter;
  const part = own(inputParts, key);
  if (part) return part.readUrl(parameter);
  if (key === "sort") return readNames(parameter).map((name) => readAliasedSort(name, model));
  const text = readTrimmed(parameter);
  if (!text) return undefined;
  if (key === "filter") return readJsonFilter(text, parameter);
  if (["limit", "page", "offset"].includes(key)) return readText(text, { type: "int" });
  if (key === "exact") return readText(text, { type: "boolean" });
  // The plus of Etc/GMT+5 arrives as a space unless it is escaped.
  return key === "timeZone" ? text.replace(/ (?=\d)/, "+") : text;
}

function readJsonFilter(text: string, { path, issues }: Parameter): unknown {
  const filter = parseJson(text);
  if (isPlainObject(filter)) return filter;
  const message = `"filter" expects a JSON object, not ${quote(text)}.`;
  return issues.add("invalid_value", path, message, text);
}
