import type { Query, RelationNode, Row } from "@listwise/core/backend";
import { reaches } from "@listwise/core/internal/contract";
import { readPath } from "@listwise/core/internal/data";
import { mismatchError } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import {
  addedName,
  addedPrefix,
  type BoundPaths,
  type Location,
  outermost,
} from "../binding/bound.js";
import { withComputedDefaults } from "../binding/defaults.js";
import { lookupMany, tieBreakerPath } from "../binding/lookups.js";
import { compileSort } from "./compile-sort.js";
import { createCopier } from "./copy-stored.js";
import { type PipelinePosition, stagesFor } from "./stages.js";

/** How selected paths get from a document into a row. */
export interface Selection {
  readonly stages: Document[];
  /** What to project. */
  readonly paths: string[];
  read(document: unknown): Row;
}

/** The same for one path. It writes into the row, since it runs for every field of every row. */
interface Part extends Omit<Selection, "read"> {
  copy(document: unknown, row: Record<string, unknown>): void;
}

/** For the list's own documents, or those of a `many`. */
export function compileReturn(query: Query, level: PipelinePosition, bound: BoundPaths): Selection {
  const parts = query.select
    .map(bound.locations.at)
    .filter(({ node }) => node.within === level.within)
    .map((location) =>
      location.node.kind === "many"
        ? returnMany({ ...location, node: location.node }, query, bound)
        : returnValue(location, query),
    );
  return {
    stages: [...stagesFor(query.select, level, bound), ...parts.flatMap(({ stages }) => stages)],
    // With nothing to include, a projection would return everything.
    paths: parts.length > 0 ? parts.flatMap(({ paths }) => paths) : [addedPrefix],
    read(document) {
      const row = {};
      for (const { copy } of parts) copy(document, row);
      return row;
    },
  };
}

function returnValue(location: Location, { exact }: Query): Part {
  const { node, path } = location;
  return {
    stages: [],
    // Projecting a name that no document has returns the subdocument as `{}`, which shows that it exists.
    paths: [node.kind === "one" ? `${path}.${addedPrefix}` : path],
    copy: createCopier(location, exact.includes(node.path)),
  };
}

type ManyLocation = Location & { readonly node: RelationNode };

function returnMany(many: ManyLocation, query: Query, outer: BoundPaths): Part {
  const { node, references } = many;
  const sorted = node.orderBy.map(({ path }) => path);
  const bound = withComputedDefaults(outer, sorted);
  const inner = compileReturn(query, { within: node.path, done: sorted }, bound);
  const stages = [
    ...stagesFor(sorted, { within: node.path }, bound),
    ...arrange(many, bound),
    ...inner.stages,
  ];
  const isStored = references.length === 0 && stages.length === 0 && !many.scope;
  const path = isStored ? many.path : addedName(node);
  const pipeline = [...stages, { $project: buildProjection(inner.paths) }];
  const names = path.split(".");
  return {
    stages: isStored ? [] : lookupMany(many, path, pipeline),
    paths: isStored ? inner.paths.map((part) => `${path}.${part}`) : [path],
    copy(document, row) {
      const related = readPath(document, names);
      if (related !== null && !Array.isArray(related)) {
        const cure = "Store it as an array, or declare it with one().";
        throw mismatchError({ path: node.path, type: "other" }, related, cure);
      }
      row[node.path] = related?.map(inner.read) ?? [];
    },
  };
}

/** Puts the documents of a `many` in its order, and keeps as many as it returns. */
function arrange(many: ManyLocation, { locations }: BoundPaths): Document[] {
  const { orderBy, limit } = many.node;
  const { sort, stages } = compileSort([
    ...orderBy.map((order) => ({ ...order, path: locations.at(order.path).path })),
    { path: tieBreakerPath(many), direction: "asc", nulls: undefined },
  ]);
  const isInOrder = many.references.length === 0 && orderBy.length === 0;
  return [
    ...(isInOrder ? [] : [...stages, { $sort: sort }]),
    ...(limit ? [{ $limit: limit }] : []),
  ];
}

export function buildProjection(paths: readonly string[]): Document {
  return {
    ...(!reaches(paths, "_id") && { _id: 0 }),
    ...Object.fromEntries(outermost(paths).map((path) => [path, 1])),
  };
}
