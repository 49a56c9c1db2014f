import type { Aggregate } from "../backend/computed.js";
import { and, nullTest } from "../backend/tree.js";
import type { AggregateKind } from "../contract/aggregate.js";
import { aggregateKinds, findAggregateType } from "../contract/aggregate.js";
import { assertKnownKeys, ListContractError } from "../contract/contract-error.js";
import type { FieldType } from "../contract/field-types.js";
import { isDateType, isNumberType } from "../contract/field-types.js";
import type { Model } from "../contract/model.js";
import type { ContractNode, FieldNode, RelationNode } from "../contract/nodes.js";
import { reaches } from "../contract/nodes.js";
import { fittingOperators } from "../contract/operators.js";
import type { ValidFilter } from "../contract/valid-filter.js";
import { memoize } from "../data/memoize.js";
import type { PlainObject } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";
import { isSameValue } from "../data/to-json.js";
import { Issues } from "../input/issues.js";
import { parseFilter } from "../input/parse-filter.js";
import type { ConditionContext } from "./plan-condition.js";
import { planFilter } from "./plan-filter.js";

/** An aggregate whose `where` is validated, but not yet planned for a request's clock and time zone. */
interface ResolvedAggregate extends Omit<Aggregate, "where"> {
  readonly filter: ValidFilter;
  /** The last `many` on its path, with every operator allowed. */
  readonly rows: RelationNode;
  /** The path that it was given, from the list's top. */
  readonly path: string;
}

const lastPlanned = new WeakMap<Model, readonly Aggregate[]>();

/** Gives the same list as the last time unless a date in it has moved, so that a backend can keep what it made of it. */
export function planAggregates(model: Model, context: ConditionContext): readonly Aggregate[] {
  const planned = resolveAggregates(model).map(({ filter, rows, path, ...aggregate }) => {
    // Of a `one` after the last `many`, only the rows that are there are counted.
    const isThere = !aggregate.of && path !== rows.path ? [nullTest(path, false)] : [];
    return { ...aggregate, where: and([planFilter(filter, rows, context), ...isThere]) };
  });
  const last = lastPlanned.get(model);
  if (last && planned.every(({ where }, at) => isSameValue(where, last[at]?.where))) return last;
  lastPlanned.set(model, planned);
  return planned;
}

/** The deepest come first, since an aggregate may use those of its related rows. Throws for a wrong one. */
export const resolveAggregates: (model: Model) => readonly ResolvedAggregate[] = memoize(
  (model) => {
    const depth = ({ path }: FieldNode) => path.split(".").length;
    return model.fields
      .filter((field) => field.aggregate !== undefined)
      .sort((a, b) => depth(b) - depth(a))
      .map((field) => resolveAggregate(field, model));
  },
);

function resolveAggregate(field: FieldNode, model: Model): ResolvedAggregate {
  const refuse = (problem: string): never => {
    throw new ListContractError(`The aggregate "${field.path}" ${problem}`);
  };
  const option: PlainObject = { ...field.aggregate };
  assertKnownKeys(option, [...aggregateKinds, "where"], `the aggregate "${field.path}"`);
  const [take, second] = aggregateKinds.filter((kind) => option[kind] !== undefined);
  if (!take || second) {
    return refuse(`needs exactly one of ${aggregateKinds.join(", ")}, as in { count: "orders" }.`);
  }

  const prefix = field.path.slice(0, -field.name.length);
  const path = prefix + option[take];
  const end = model.nodes.get(path);
  if (!end) {
    const beside = [...model.nodes.values()].filter(
      (it) => it.path.startsWith(prefix) && (it.kind === "field") !== (take === "count"),
    );
    const paths = beside
      .filter((it) => it.kind === "many" || it.within !== field.within)
      .map((it) => it.path.slice(prefix.length));
    const hint = suggest(`${option[take]}`, paths);
    return refuse(`names ${quote(option[take])}, which is not declared beside it. ${hint}`);
  }
  const through = findReach(path, model).filter((it) => it.path.startsWith(prefix));
  const last = through.at(-1);
  if (!last) return refuse(`needs a many() on the path "${option[take]}".`);
  const problem = findTypeProblem(field, take, end);
  if (problem) refuse(problem);

  const rows = { ...last, children: last.children.map(withAllOperators) };
  const issues = new Issues();
  const context = { issues, model, timeZone: model.timeZone, conditions: 0, values: 0 };
  const filter = parseFilter(option.where, rows.children, context);
  const [issue] = issues.all;
  if (issue) refuse(`has a wrong where, which filters "${last.path}". ${issue.message}`);

  const holder = listRelationsTo(field.path, model)
    .filter((it) => it.nullable && it.within === field.within)
    .at(-1)?.path;
  const of = end.kind === "field" ? end : undefined;
  return { kind: "aggregate", field, take, of, through, holder, filter, rows, path };
}

/** The relations that lead to a path, up to the last `many`. */
export function findReach(path: string, model: Pick<Model, "nodes">): RelationNode[] {
  const relations = listRelationsTo(path, model);
  return relations.slice(0, relations.map(({ kind }) => kind).lastIndexOf("many") + 1);
}

function listRelationsTo(path: string, { nodes }: Pick<Model, "nodes">): RelationNode[] {
  return [...nodes.values()].flatMap((it) =>
    it.kind !== "field" && reaches([path], it.path) ? it : [],
  );
}

const schemaNames: { [TType in FieldType]?: string } = {
  int: "z.int()",
  number: "z.number()",
  bigint: "z.bigint()",
  decimal: "decimal()",
  timestamp: "z.date()",
  day: "z.iso.date()",
};

function findTypeProblem(
  field: FieldNode,
  take: AggregateKind,
  end: ContractNode,
): string | undefined {
  if (end.kind !== "field") {
    if (take !== "count")
      return `needs a path that ends in a field, and "${end.path}" is a relation.`;
  } else if (take === "count") {
    return `counts rows, so its path must end in a relation. To count the values of "${end.name}", add where: { ${end.name}: { isNull: false } }.`;
  } else if (end.array || !(isNumberType(end.type) || isDateType(end.type))) {
    return `needs a number, a timestamp or a day, which "${end.path}" is not.`;
  } else if (isDateType(end.type) && (take === "sum" || take === "avg")) {
    return `needs a number to add up, which "${end.path}" is not.`;
  }
  const type = findAggregateType(take, end.kind === "field" ? end.type : "int");
  const fits = field.type === type || (type === "int" && field.type === "number");
  if (!fits || field.array) return `needs the schema ${schemaNames[type]}.`;
  return field.nullable || take === "count" || take === "sum"
    ? undefined
    : "is null without rows, so its schema needs .nullable().";
}

function withAllOperators(node: ContractNode): ContractNode {
  return node.kind === "field"
    ? { ...node, operators: fittingOperators(node) }
    : { ...node, children: node.children.map(withAllOperators) };
}
