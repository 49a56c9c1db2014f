import { checkEntries } from "../contract/check-entries.js";
import { checkFields } from "../contract/check-fields.js";
import {
  assertKnownKeys,
  assertWholeNumber,
  ListContractError,
} from "../contract/contract-error.js";
import { defaultLimits } from "../contract/limits.js";
import type { ListOptions, Model } from "../contract/model.js";
import { isScalar } from "../contract/schema-type.js";
import { quote } from "../data/quote.js";
import { Issues } from "../input/issues.js";
import { parseSort } from "../input/parse-sort.js";
import { resolveAggregates } from "../query/plan-aggregates.js";
import { weekdays } from "../time/calendar.js";
import { canonicalTimeZone } from "../time/time-zone.js";
import { isOwnName } from "../url/aliases.js";
import { isReservedKey, listConditions, ownsKey } from "../url/keys.js";

const optionNames: readonly (keyof ListOptions)[] = [
  "fields",
  "key",
  "defaultSort",
  "rank",
  "limit",
  "pagination",
  "total",
  "estimate",
  "timeZone",
  "weekStart",
  "limits",
  "aliases",
];

/** Throws for all that can be wrong in a contract. */
export function checkContract(model: Model): void {
  checkOptions(model.options);
  checkKey(model);
  const { default: size, max } = model.limit;
  if (size > max)
    throw new ListContractError(`limit.default (${size}) exceeds limit.max (${max}).`);
  checkFields(model);
  checkRank(model);
  resolveAggregates(model);
  const issues = new Issues();
  parseSort(model.options.defaultSort, model, issues);
  const [issue] = issues.all;
  if (issue) throw new ListContractError(`Wrong defaultSort. ${issue.message}`);
  checkAliases(model.aliases, { ...model, aliases: new Map() });
}

function checkOptions(options: ListOptions): void {
  const { fields, pagination = "offset", total, timeZone = "UTC", limit, limits } = options;
  checkEntries(fields);
  assertKnownKeys(options, optionNames, "defineList");
  if (pagination !== "offset" && pagination !== "cursor") {
    throw new ListContractError(`pagination must be "offset" or "cursor", not "${pagination}".`);
  }
  for (const name of ["rank", "estimate"] as const) {
    if (options[name] !== undefined && typeof options[name] !== "boolean")
      throw new ListContractError(`${name} must be true or false, not ${quote(options[name])}.`);
  }
  checkWholeNumbers(limit, ["default", "max"], "limit");
  checkWholeNumbers(limits, Object.keys(defaultLimits), "limits");
  if (total != null && typeof total !== "boolean") {
    checkWholeNumbers(total, ["upTo"], "total");
    if (!total.upTo) throw new ListContractError("total must be true, false or { upTo }.");
  }
  if (options.weekStart !== undefined && !weekdays.includes(options.weekStart)) {
    throw new ListContractError(
      `weekStart must be a day such as "sunday", not "${options.weekStart}".`,
    );
  }
  if (!canonicalTimeZone(timeZone)) {
    throw new ListContractError(`"${timeZone}" is not a time zone, such as Europe/Paris.`);
  }
}

function checkWholeNumbers(
  given: object | undefined,
  names: readonly string[],
  owner: string,
): void {
  assertKnownKeys(given, names, owner);
  for (const [name, value] of Object.entries(given ?? {}))
    assertWholeNumber(value, `${owner}.${name}`);
}

function checkRank({ rank, fields }: Model): void {
  if (rank && !fields.some((field) => field.searchable)) {
    throw new ListContractError(
      "The list has rank: true, but no search. Give some field `search: true`.",
    );
  }
}

function checkKey({ key, roots }: Model): void {
  if (key.length === 0) throw new ListContractError("key must name at least one field.");
  for (const name of key) {
    const node = roots.find((root) => root.name === name);
    if (node?.kind === "field" && node.aggregate) {
      throw new ListContractError(`The key "${name}" must be stored, and not an aggregate.`);
    }
    if (node?.kind === "field" && !node.nullable && isScalar(node)) continue;
    throw new ListContractError(
      `The key "${name}" must be one of the list's own fields, a scalar, and not nullable.`,
    );
  }
}

/** `model` is the list without them. */
function checkAliases(aliases: Model["aliases"], model: Model): void {
  const targets = [
    ...listConditions(model).flatMap(([path, operator]) => [path, `${path}__${operator}`]),
    ...model.fields.flatMap(({ path, sortable }) => (sortable ? [path, `-${path}`] : [])),
  ];
  for (const [alias, target] of aliases) {
    const isOwn = isOwnName(alias, target);
    if (!isOwn && alias.includes("__")) {
      throw new ListContractError(
        `The alias "${alias}" cannot contain "__", which comes before an operator in the URL. Use a single "_".`,
      );
    }
    if (isReservedKey(alias, model) || (!isOwn && ownsKey(alias, model))) {
      throw new ListContractError(`The alias "${alias}" already has a meaning in the URL.`);
    }
    if (!isOwn && !/^[\p{L}_][\p{L}\p{N}_-]*$/u.test(alias)) {
      throw new ListContractError(
        `The alias "${alias}" needs letters, digits, "-" and single "_".`,
      );
    }
    if (targets.includes(target)) continue;
    throw new ListContractError(
      `The alias "${alias}" stands for "${target}", which the list does not allow. ` +
        "Give a field, a condition such as age__gte, or an order such as -age.",
    );
  }
}
