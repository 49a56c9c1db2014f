import { assertKnownKeys, assertWholeNumber, ListContractError } from "./contract-error.js";
import { type Field, fieldOptionNames } from "./field.js";
import type { Fields, Many, One } from "./fields.js";
import { flattenNodes } from "./nodes.js";
import { fittingOperators, groupNames } from "./operators.js";
import { readSortKey } from "./order.js";
import { resolveNodes } from "./resolve-nodes.js";
import { isScalar, isZod4, readSchema } from "./schema-type.js";

/** Keeps one field's points within 32 bits. */
const mostWeight = 1_000;

/** Throws for a name, an option or an operator that is wrong in a contract's fields, as they are written. */
export function checkEntries(fields: Fields, prefix = ""): void {
  for (const [name, entry] of Object.entries(fields)) {
    const path = prefix + name;
    const problem = nameProblem(name);
    if (problem) throw new ListContractError(`"${path}" ${problem}.`);
    if (isZod4(entry)) continue;
    if (entry?.kind === "field" && isZod4(entry.schema)) checkField(entry, path);
    else if (entry?.kind === "one" || entry?.kind === "many") checkRelation(entry, path);
  }
}

export function nameProblem(name: string): string | undefined {
  if (groupNames.includes(name) || name === "isNull") {
    return "is a word of the filter language. Rename it";
  }
  if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !name.includes("__")) return undefined;
  return "cannot be written in a URL. Use letters, digits and single underscores";
}

function checkField({ schema, options }: Field, path: string): void {
  assertKnownKeys(options, fieldOptionNames, `the options of "${path}"`);
  for (const name of ["facet", "group"] as const) {
    const option = options[name];
    if (typeof option === "object") assertKnownKeys(option, ["label"], `the ${name} of "${path}"`);
  }
  if (typeof options.search === "object") {
    assertKnownKeys(options.search, ["weight", "exact"], `the search of "${path}"`);
    const weight = options.search?.weight ?? 1;
    assertWholeNumber(weight, `The search weight of "${path}"`);
    if (weight > mostWeight) {
      throw new ListContractError(`The search weight of "${path}" can be at most ${mostWeight}.`);
    }
  }
  if (options.filter === undefined || typeof options.filter === "boolean") return;
  const facts = readSchema(schema);
  const fitting = fittingOperators(facts);
  const unfitting = options.filter.find((operator) => !fitting.includes(operator));
  if (unfitting === undefined) return;
  const type = `${facts.nullable ? "nullable" : "non-null"} ${facts.array ? "array" : facts.type}`;
  throw new ListContractError(
    `"${unfitting}" does not fit "${path}" (${type}). ` +
      `Operators that fit: ${fitting.join(", ") || "none"}.`,
  );
}

function checkRelation({ kind, fields, options }: One | Many, path: string): void {
  const known = kind === "one" ? ["nullable", "hidden"] : ["hidden", "sort", "limit"];
  assertKnownKeys(options, known, `the options of "${path}"`);
  checkEntries(fields, `${path}.`);
  if (Object.keys(fields).length === 0)
    throw new ListContractError(`"${path}" needs at least one field.`);
  const { sort = [], limit }: Many["options"] = options;
  if (limit !== undefined) assertWholeNumber(limit, `The limit of "${path}"`);
  for (const { path: inner } of sort.map(readSortKey)) {
    const node = flattenNodes(resolveNodes(fields)).find((other) => other.path === inner);
    if (node?.kind === "field" && node.within === null && isScalar(node)) continue;
    throw new ListContractError(
      `"${path}" cannot be sorted by "${inner}": its rows have no such scalar.`,
    );
  }
}
