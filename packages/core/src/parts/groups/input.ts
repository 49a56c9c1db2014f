import { isIntegerType } from "../../contract/field-types.js";
import type { Model } from "../../contract/model.js";
import { type FieldNode, fieldAt } from "../../contract/nodes.js";
import { readText } from "../../contract/read-text.js";
import { isDecimal } from "../../contract/string-formats.js";
import { plainDecimal } from "../../data/plain-decimal.js";
import { isPlainObject, type PlainObject, presentKeys } from "../../data/plain-object.js";
import { quote } from "../../data/quote.js";
import { suggest } from "../../data/suggest.js";
import type { Issues } from "../../input/issues.js";
import { parsePaths } from "../../input/parse-paths.js";
import { readNames } from "../../url/parameters.js";
import type { InputPart } from "../part.js";
import { type GroupRequest, listSorts, listSplits, listSteps, takesWidth } from "./options.js";
import { groupsShape } from "./result-shape.js";

export const groupsInput: InputPart<{ groups: GroupRequest[] }> = {
  isEnabledBy: (field) => !!field.group,
  parse: parseGroups,
  readUrl: (parameter) => readNames(parameter).map(readEntry),
  writeUrl: ({ groups }) => groups.map(writeEntry).join(),
  resultShape: groupsShape,
};

const optionNames = ["every", "split", "stats", "sort", "limit"];

/** Options follow the path, as in `owner.id:stats=amount:stats=fee:limit=5`. */
function readEntry(text: string): unknown {
  const [path, ...options] = text.split(":");
  const entry = new Map<string, unknown>();
  for (const option of options) {
    const [, name = "", value = ""] = /^([^=]*)=?(.*)$/s.exec(option) ?? [];
    const read = name === "limit" ? readText(value, { type: "int" }) : value;
    // Validation refuses a list for any option but `stats`.
    const isList = name === "stats" || entry.has(name);
    entry.set(name, isList ? [entry.get(name) ?? [], read].flat() : read);
  }
  return { ...Object.fromEntries(entry), path };
}

function writeEntry({ path, ...options }: GroupRequest): string {
  const written = Object.entries(options).flatMap(([name, values]) =>
    [values].flat().map((it) => `:${name}=${it}`),
  );
  return path + written.join("");
}

function parseGroups(
  { groups: raw }: PlainObject,
  model: Model,
  issues: Issues,
): { groups: GroupRequest[] } | undefined {
  const readPath = (entry: unknown) => (isPlainObject(entry) ? entry.path : entry);
  const paths = parsePaths(raw, groupsInput.isEnabledBy, {
    key: "groups",
    refusal: "cannot be grouped",
    model,
    issues,
    readPath,
  });
  const entries = [raw].flat();
  const groups = paths?.flatMap((path) => {
    const [at = 0, again] = entries.flatMap((entry, index) =>
      readPath(entry) === path ? index : [],
    );
    const before = issues.count;
    const refuse: Refuse = (place, problem, value) =>
      issues.add(
        "invalid_value",
        ["groups", ...place],
        `The groups of "${path}" ${problem}`,
        value,
      );
    if (again) refuse([again], "are asked for twice.");
    const options = isPlainObject(entries[at]) ? Object(entries[at]) : {};
    const request = parseOptions(options, fieldAt(model.nodes, path), {
      model,
      refuse: (place, ...rest) => refuse([at, ...place], ...rest),
    });
    // With an option left out, they would answer another question.
    return issues.count > before ? [] : request;
  });
  return groups?.length ? { groups } : undefined;
}

type Refuse = (place: (string | number)[], problem: string, value?: unknown) => undefined;

function parseOptions(
  { path, every, split, stats = [], sort, limit, ...others }: PlainObject,
  field: FieldNode,
  { model, refuse }: { model: Model; refuse: Refuse },
): GroupRequest {
  const { fields, limits } = model;
  function choose(name: string, value: unknown, allowed: string[]): string | undefined {
    const found = allowed.find((it) => it === value);
    if (found || value === undefined) return found;
    return refuse(
      [name],
      `cannot have ${name} ${quote(value)}. ${suggest(typeof value === "string" ? value : "", allowed)}`,
      value,
    );
  }
  for (const key of presentKeys(others).slice(0, 1))
    refuse([key], `take no ${quote(key)}. ${suggest(key, optionNames)}`);

  const step =
    takesWidth(field) && every !== "auto"
      ? parseWidth(every, field, refuse)
      : choose("every", every, listSteps(field));
  const hasBuckets = every !== undefined || field.type === "timestamp";
  if (hasBuckets && (sort ?? limit) !== undefined) {
    refuse(
      [sort === undefined ? "limit" : "sort"],
      "are buckets, which come all and in order. Leave out sort and limit.",
    );
  }
  const isLimit =
    Number.isInteger(limit) && Number(limit) >= 1 && Number(limit) <= limits.groupValues;
  if (limit !== undefined && !isLimit)
    refuse(["limit"], `take a limit from 1 to ${limits.groupValues}, not ${quote(limit)}.`, limit);

  const measurable = fields.filter((it) => it.stats).map((it) => it.path);
  if (!Array.isArray(stats))
    refuse(["stats"], `take a list of fields as stats, not ${quote(stats)}.`, stats);
  const asked = Array.isArray(stats) ? stats : [];
  choose(
    "stats",
    asked.find((it) => !measurable.includes(it)),
    measurable,
  );
  const request = {
    path: field.path,
    every: step,
    split: choose(
      "split",
      split,
      listSplits(field, model).map((it) => it.path),
    ),
    stats: asked.length > 0 ? measurable.filter((it) => asked.includes(it)) : undefined,
    sort: choose("sort", sort, listSorts(model)),
    limit: isLimit ? Number(limit) : undefined,
  };
  // This drops the options that are not given.
  return JSON.parse(JSON.stringify(request));
}

function parseWidth(every: unknown, { type }: FieldNode, refuse: Refuse): string | undefined {
  if (every === undefined) return undefined;
  const text = typeof every === "string" || typeof every === "number" ? `${every}` : "";
  const width = /e[+-]?\d{3}/i.test(text) ? "" : plainDecimal(text);
  const isWhole = isIntegerType(type);
  if (isDecimal(width) && Number(width) > 0 && !(isWhole && /\.\d*[1-9]/.test(width))) return width;
  const expects = isWhole ? "a whole number above 0" : "a number above 0 of at most 34 digits";
  return refuse(["every"], `take "auto" or ${expects} for every, not ${quote(every)}.`, every);
}
