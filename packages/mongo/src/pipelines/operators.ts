import {
  type Condition,
  compileCondition,
  conditionPaths,
  type OperatorTable,
  regexSource,
  type Scalar,
  type Test,
} from "@listwise/core/backend";
import { toJson } from "@listwise/core/internal/data";
import { isMetBy } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import { addedPrefix, type BoundPaths } from "../binding/bound.js";
import { lookupMany } from "../binding/lookups.js";
import { storedForms } from "../bson-values.js";
import { checkFilter } from "./check-filter.js";
import { allOf, anyOf, matchStage } from "./logic.js";
import { type RangeTest, seekTests } from "./seek.js";
import { stagesFor } from "./stages.js";

/** A filter, and the stages that must run before it can. */
export interface Match {
  readonly stages: Document[];
  readonly filter: Document;
}

/** Compiles a condition on the documents of a `many`, or on those that a pipeline starts from. */
export function compileMatch(
  condition: Condition,
  within: string | null,
  bound: BoundPaths,
): Match {
  const stages = stagesFor(conditionPaths(condition), { within }, bound);
  return { stages, filter: compileCondition(condition, mongoOperators(bound, stages)) };
}

export function matchStages({ stages, filter }: Match): Document[] {
  return [...stages, ...matchStage(filter)];
}

/** A `some` that needs a lookup adds it to `stages`. */
export function mongoOperators(bound: BoundPaths, stages: Document[]): OperatorTable<Document> {
  const { locations, filters } = bound;
  const at = (path: string, test: Document) => ({ [locations.at(path).path]: test });
  const toStoredForms = (path: string, value: Scalar, storedAs?: string) => {
    const { node, forms: loose } = locations.at(path);
    return loose?.(value) ?? (node.kind === "field" ? storedForms(node.type, value, storedAs) : []);
  };
  const forms = (path: string, values: readonly Scalar[]) =>
    values.flatMap((value) => toStoredForms(path, value));
  const among = (path: string, stored: unknown[]) =>
    at(path, stored.length === 1 ? { $eq: stored[0] } : { $in: stored });
  const comparison = (test: RangeTest) => {
    const { kind, path, value, inSeek } = test;
    const { node, compare } = locations.at(path);
    if (compare) return anyOf(compare(`$${kind}`, value));
    if (inSeek && node.kind === "field")
      return allOf(seekTests(test, node).map((it) => at(path, it)));
    return anyOf(toStoredForms(path, value).map((form) => at(path, { [`$${kind}`]: form })));
  };
  // Compared with null, an array that only holds a null would match too.
  const isArray = (path: string) => {
    const { node } = locations.at(path);
    return node.kind === "field" && node.array;
  };

  // MongoDB would take a lone value for an array of one. Anything but an array is null here.
  const hasAny = (path: string, stored: unknown[]) =>
    isArray(path) ? at(path, { $type: "array", $in: stored }) : among(path, stored);
  const byKeys = (operator: "$in" | "$nin", test: Condition) => {
    if (test.kind !== "some" || !test.keys) return undefined;
    const [reference] = locations.at(test.path).references;
    return reference && { [reference.localField]: { [operator]: test.keys } };
  };
  /** Lets the documents that lack a field pass or fail a test as its default does. */
  const withDefault =
    <TTest extends Test>(compile: (test: TTest) => Document) =>
    (test: TTest) => {
      const { node, fallback } = locations.at(test.path);
      const filter = compile(test);
      if (!fallback || node.kind !== "field" || test.inSeek) return filter;
      if (isMetBy(test, node, fallback.get())) return anyOf([filter, fallback.lacking]);
      return test.kind === "isNull" ? allOf([filter, { $nor: [fallback.lacking] }]) : filter;
    };

  return {
    and: ({ conditions }, compile) => allOf(conditions.map(compile)),
    or: ({ conditions }, compile) => anyOf(conditions.map(compile)),
    tuple: ({ condition }, compile) => compile(condition),
    not: ({ condition }, compile) =>
      // An index can test `$nin` without the document, but not `$nor`.
      byKeys("$nin", condition) ?? { $nor: [compile(condition)] },
    eq: withDefault(({ path, value, storedAs }) =>
      among(path, toStoredForms(path, value, storedAs)),
    ),
    gt: withDefault(comparison),
    gte: withDefault(comparison),
    lt: withDefault(comparison),
    lte: withDefault(comparison),
    in: withDefault(({ path, values }) => among(path, forms(path, values))),
    match: withDefault(({ path, pattern }) => {
      const test = { $regex: regexSource(pattern) };
      return at(path, isArray(path) ? { $elemMatch: test } : test);
    }),
    isNull: withDefault(({ path }) =>
      at(path, isArray(path) ? { $not: { $type: "array" } } : { $eq: null }),
    ),
    notNull: withDefault(({ path }) =>
      at(path, isArray(path) ? { $type: "array" } : { $ne: null }),
    ),
    hasAll: withDefault(({ path, values }) =>
      allOf(values.map((value) => hasAny(path, toStoredForms(path, value)))),
    ),
    hasAny: withDefault(({ path, values }) => hasAny(path, forms(path, values))),
    containedBy: withDefault(({ path, values }) =>
      at(path, { $type: "array", $not: { $elemMatch: { $nin: forms(path, values) } } }),
    ),
    isEmpty: withDefault(({ path }) => at(path, { $size: 0 })),
    some(test) {
      const matched = byKeys("$in", test);
      if (matched) return matched;
      const { path, condition } = test;
      const many = locations.at(path);
      const inner = compileMatch(condition, path, bound);
      if (many.references.length === 0 && inner.stages.length === 0 && fitsElemMatch(many.scope)) {
        return at(path, { $elemMatch: allOf([many.scope ?? {}, inner.filter]) });
      }
      const as = `${addedPrefix}${stages.length}_some`;
      const firstFound = [...matchStages(inner), { $limit: 1 }, { $project: { _id: 1 } }];
      stages.push(...lookupMany(many, as, firstFound));
      return { [as]: { $size: 1 } };
    },
    custom: ({ path, operand, operator }) =>
      checkFilter(filters.at(path)(operand, operator), `The filter of "${path}" gave`, "filter"),
  };
}

/** These operators apply only to whole documents. */
function fitsElemMatch(scope: Document = {}): boolean {
  return !/"\$(expr|jsonSchema)":/.test(toJson(scope));
}
