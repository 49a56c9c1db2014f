import * as z from "zod";
import type { Model } from "../contract/model.js";
import { type ContractNode, isDeclared } from "../contract/nodes.js";
import { type Operator, operators } from "../contract/operators.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";
import { describeKeys, listSortKeys } from "../json-schema/key-schemas.js";
import { listSorts, listSteps } from "../parts/groups/options.js";

type Optional<TValues> = { [TKey in keyof TValues]?: TValues[TKey] | null | undefined };
type Value = string | number | boolean;

export type Condition = { field: string; op: string } & Optional<{
  value: Value | (Value | null)[];
}>;

/** The arguments of a model's call to a list. Null means that one is not given. */
export type ListToolCall = Optional<{
  filter: Condition[];
  search: string;
  sort: string[];
  limit: number;
  page: number;
  cursor: string;
  stats: string[];
  groups: ({ path: string } & Optional<{
    every: string | number;
    split: string;
    stats: string[];
    sort: string;
    limit: number;
  }>)[];
  exact: boolean;
  timeZone: string;
}>;

export function listOperators(node: ContractNode): readonly Operator[] {
  if (node.kind === "field") return node.operators;
  return node.kind === "one" && node.nullable ? ["isNull"] : [];
}

export function listFilterable({ nodes }: Model): ContractNode[] {
  return [...nodes.values()].filter((node) => isDeclared(node) && listOperators(node).length > 0);
}

/** Those that at least one of the nodes allows. */
export function listUsedOperators(nodes: readonly ContractNode[]): Operator[] {
  return operators.filter((it) => nodes.some((node) => listOperators(node).includes(it)));
}

/**
 * A call's schema, within what the strict modes of model providers allow: no recursion, no bounds, few
 * unions, and every key required. Without `checksNames`, names are left to the list's own validation.
 */
export function callSchema(
  model: Model,
  { checksNames }: { checksNames: boolean },
): z.ZodType<ListToolCall> {
  const { fields, limit, limits, loose } = model;
  const keys = describeKeys(model);
  const name = (allowed: readonly string[], isOpen = false) =>
    checksNames && !isOpen
      ? z.enum(allowed, {
          error: ({ input }) =>
            `${quote(input)} is not allowed here. ${suggest(typeof input === "string" ? input : "", allowed)}`,
        })
      : z.string();
  const whole = z.number().meta({ type: "integer" });
  const value = [z.string(), z.number(), z.boolean(), z.null()] as const;

  const filterable = listFilterable(model);
  const used = loose ? operators : listUsedOperators(filterable);
  const condition = object(
    {
      field: name(
        filterable.map(({ path }) => path),
        !!loose,
      ),
      op: name(used),
    },
    {
      value: z.union(
        [...value, z.array(z.union(value))],
        "Expected a text, a number, true or false, or a list of those.",
      ),
    },
  );
  const measured = fields.flatMap(({ path, stats }) => (stats ? path : []));
  const stats = measured.length > 0 ? z.array(name(measured)) : undefined;
  const grouped = fields.filter((field) => field.group);
  const splits = grouped.flatMap(({ path, type }) => (type === "timestamp" ? [] : path));
  const group = object(
    { path: name(grouped.map(({ path }) => path)) },
    {
      every:
        grouped.some((field) => listSteps(field).length > 0) &&
        z
          .union([z.string(), z.number(), z.null()], "Expected a unit of time or a width.")
          .describe("Makes buckets: a unit of time for a date, a width for a number, or `auto`."),
      split:
        grouped.length > 1 &&
        splits.length > 0 &&
        name(splits).describe("A second field that divides each group."),
      stats: stats?.describe("The fields whose stats to take in each group."),
      sort: name(listSorts(model)).describe("Not for buckets. By default `-count`."),
      limit: whole.describe(`Not for buckets. At most ${limits.groupValues}.`),
    },
  );
  const sortKeys = listSortKeys(model);
  const all = {
    filter:
      used.length > 0 &&
      z
        .array(condition, "Expected a list of conditions, each with the keys field, op and value.")
        .describe("Conditions that must all hold."),
    search: z.string().describe(keys.search.description),
    sort:
      (sortKeys.length > 0 || !!loose) &&
      z.array(name(sortKeys, !!loose)).describe(keys.sort.description),
    limit: whole.describe(
      `${keys.limit.description} By default ${limit.default}, and at most ${limit.max}.`,
    ),
    page: whole.describe(keys.page.description),
    cursor: z.string().describe(keys.cursor.description),
    stats: stats?.describe(keys.stats.description),
    groups: z
      .array(group)
      .describe("Counts all matching rows by these fields. Set `limit` to 1 if you need no rows."),
    exact: z.boolean().describe(keys.exact.description),
    timeZone: z.string().describe(keys.timeZone.description),
  };
  return object(
    {},
    Object.fromEntries(Object.entries(all).filter(([key]) => model.inputKeys.includes(key))),
  );
}

/** Its JSON Schema requires every key, and yet it parses a call that leaves out one that may be null. */
function object(
  required: Record<string, z.ZodType>,
  optional: Record<string, z.ZodType | false | undefined>,
): z.ZodObject {
  const others = Object.entries(optional).flatMap(([key, schema]) =>
    schema ? [[key, z.safeParse(schema, null).success ? schema.optional() : schema.nullish()]] : [],
  );
  const shape = { ...required, ...Object.fromEntries(others) };
  const names = Object.keys(shape);
  return z
    .strictObject(shape, {
      error: (issue) =>
        issue.code === "unrecognized_keys"
          ? `Unknown key ${quote(issue.keys[0])}. ${suggest(`${issue.keys[0]}`, names)}`
          : `Expected an object with the keys ${names.join(", ")}.`,
    })
    .meta({ required: names });
}
