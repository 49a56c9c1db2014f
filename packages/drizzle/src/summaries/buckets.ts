import type { Scalar } from "@listwise/core/backend";
import { planSpans, type Span } from "@listwise/core/internal/storage";
import { type SQL, sql } from "drizzle-orm";
import type { BoundField, BoundTables } from "../binding/bound.js";
import { inBatches } from "../statements/batches.js";
import { getStorage } from "../values/stored.js";

/** Nesting deeper would fill the stack of SQLite's parser. */
const branches = 4;

/** The field as it is grouped: as it is, or with edges as the number of its bucket. */
export function inBuckets(
  field: BoundField,
  edges: readonly Scalar[] | undefined,
  bound: BoundTables,
): BoundField {
  if (!edges) return field;
  const { node, stored, value } = field;
  const bucket =
    bound.dialect.grouping.findBucket?.({ type: node.type, value, stored }, edges) ??
    searchEdges(field, edges, bound);
  return {
    ...field,
    node: { ...node, type: "int" },
    value: bucket,
    select: sql`${bucket}`.mapWith(Number),
    selectsValue: true,
  };
}

function searchEdges(field: BoundField, edges: readonly Scalar[], { dialect }: BoundTables): SQL {
  const { node, stored } = field;
  const isCustom = stored.column && getStorage(stored.column) === "custom";
  const { countSteps, writeEdge = field.bind } = isCustom ? {} : dialect.mapType(node.type, stored);
  // As literals, since D1 allows few parameters. Core has computed them, so they hold no user's text.
  const bind = (edge: Scalar) =>
    isCustom ? sql`${writeEdge(edge)}` : sql`${writeEdge(edge)}`.inlineParams();

  function search(value: SQL, spans: readonly Span[]): SQL {
    const [first] = spans;
    if (first && spans.length === 1) {
      const { from, bucket, step } = first;
      const own = sql.raw(`${bucket}`);
      if (from && step && countSteps)
        return sql`${own} + ${countSteps(value, { from: bind(from), step })}`;
      // Null is below no edge, and so ends up here.
      return bucket === edges.length ? sql`case when ${value} is not null then ${own} end` : own;
    }
    const parts = inBatches(spans, Math.ceil(spans.length / branches));
    const tests = parts.map((part, at) => {
      const end = parts[at + 1]?.[0]?.from;
      return end === undefined
        ? sql`else ${search(value, part)}`
        : sql`when ${value} < ${bind(end)} then ${search(value, part)} `;
    });
    return sql`(case ${sql.join(tests)} end)`;
  }

  const find = (value: SQL) => search(value, planSpans(edges, { canDivide: !!countSteps }));
  const isColumn = field.value === stored.expression && !stored.isComputed;
  return (!isColumn && dialect.grouping.reuse?.(field.value, find)) || find(field.value);
}
