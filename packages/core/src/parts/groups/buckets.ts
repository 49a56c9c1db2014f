import { compareValues } from "../../backend/compare-values.js";
import { summaryQuery } from "../../backend/summary.js";
import { type Condition, conjuncts, nullTest } from "../../backend/tree.js";
import { isDateType } from "../../contract/field-types.js";
import { ListInputError } from "../../contract/input-error.js";
import { type FieldNode, isMultiValued } from "../../contract/nodes.js";
import type { Scalar } from "../../contract/valid-filter.js";
import { settled } from "../../data/concurrency.js";
import { allOf } from "../../query/simplify.js";
import type { PlannedRequest, SummaryReader } from "../part.js";
import { checkExtremes } from "../stats/finish.js";
import { listWidthSteps, widthStep } from "./number-steps.js";
import type { Range, Step } from "./step.js";
import { listTimeSteps } from "./time-steps.js";

/** Where a field's values are cut. Bucket i lies between edges i - 1 and i. */
export interface Buckets {
  readonly step: Step;
  readonly edges: readonly Scalar[];
}

export interface BucketContext extends PlannedRequest, Pick<SummaryReader, "ask" | "findFirst"> {
  readonly field: FieldNode;
}

/** `auto` takes the finest step that gives no more. */
const mostAutoBuckets = 60;

/** Any will do where no row has a value. */
const anyValues = { timestamp: new Date(0), day: "1970-01-01" };

export async function planBuckets(every: string, context: BucketContext): Promise<Buckets> {
  const { field, where } = context;
  // A filter's own bounds spare the search for the rows' range.
  const bounds = every === "auto" ? undefined : findBounds(where, field);
  const bounded = bounds && fitBuckets(every, bounds, context);
  if (bounded) return bounded;
  const any = isDateType(field.type) ? anyValues[field.type] : 0;
  const range = (await findRange(context)) ?? [any, any];
  const buckets = fitBuckets(every, range, context);
  if (buckets) return buckets;

  const most = context.model.limits.buckets;
  const fitting = findStep(listSteps(range, context), (it) => it.name && it.findEdges(range, most));
  const message =
    `A step of "${every}" is too fine for "${field.path}", which can have at most ${most} buckets. ` +
    `Use "${fitting?.name ?? "auto"}", or narrow the filter.`;
  throw new ListInputError([{ code: "too_complex", path: ["groups"], message }]);
}

function fitBuckets(every: string, range: Range, context: BucketContext): Buckets | undefined {
  const { field, model } = context;
  const most = Math.min(model.limits.buckets, every === "auto" ? mostAutoBuckets : Infinity);
  const steps =
    every === "auto" || isDateType(field.type)
      ? listSteps(range, context)
      : [widthStep(every, field.type)];
  for (const step of steps) {
    const edges = (every === "auto" || step.name === every) && step.findEdges(range, most);
    if (edges) return { step, edges: Object.freeze(edges.filter((edge) => edge !== undefined)) };
  }
  return undefined;
}

function listSteps(
  range: Range,
  { field: { type }, timeZone, model }: BucketContext,
): Iterable<Step> {
  return isDateType(type)
    ? listTimeSteps({ type, timeZone, weekStart: model.weekStart })
    : listWidthSteps(range, type);
}

function findStep(steps: Iterable<Step>, fits: (step: Step) => unknown): Step | undefined {
  for (const step of steps) if (fits(step)) return step;
  return undefined;
}

function findBounds(where: Condition, { path, type }: FieldNode): Range | undefined {
  const [min, max] = ["gt", "lt"].map(
    (kind) =>
      conjuncts(where).flatMap((it) =>
        "value" in it && it.path === path && it.kind.startsWith(kind) ? it.value : [],
      )[0],
  );
  return min !== undefined && max !== undefined && compareValues(type, min, max) <= 0
    ? [min, max]
    : undefined;
}

/** Of the matching rows. Undefined if none has a value. */
export async function findRange({
  field,
  where,
  ask,
  findFirst,
}: BucketContext): Promise<Range | undefined> {
  const { path, type } = field;
  async function findEnd(direction: "asc" | "desc"): Promise<unknown> {
    if (!isMultiValued(field)) {
      return findFirst(allOf([where, nullTest(path, false)]), {
        path,
        direction,
        nulls: undefined,
      });
    }
    const [first] = await ask(
      summaryQuery(where, { keys: [{ path }], order: { by: "value", direction }, limit: 1 }),
    );
    return first?.keys[0]?.value;
  }
  const [min, max] = await settled([findEnd("asc"), findEnd("desc")]);
  if (min == null || max == null) return undefined;
  checkExtremes([min, max], field);
  // A row may have been written between the two.
  return compareValues(type, min, max) <= 0 ? [min, max] : [max, min];
}
