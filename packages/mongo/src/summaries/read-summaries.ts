import {
  type BackendDefinition,
  fieldAt,
  type Group,
  type Grouping,
  type Run,
  type Structure,
  type SummaryQuery,
} from "@listwise/core/backend";
import { readPath } from "@listwise/core/internal/data";
import type { Tuning } from "@listwise/core/internal/storage";
import type { Document } from "mongodb";
import { addedPrefix, type BoundFor, storedValue } from "../binding/bound.js";
import { createValueReader } from "../bson-values.js";
import type { Commands } from "../commands.js";
import type { MongoTypes } from "../mongo-types.js";
import { compileFilter } from "../pipelines/compile-filter.js";
import { allOf, anyOf } from "../pipelines/logic.js";
import { keyPaths } from "./group-stages.js";
import { type Measure, readStats } from "./measures.js";
import { passPipeline } from "./pass-pipeline.js";
import { keyFields, type PipelineContext, summaryPipeline } from "./summary-pipeline.js";

/**
 * The groups of a pass come in one document, which holds 16 MB. Each facet is read with one value beyond its limit.
 * Buckets and splits have small values, and should theirs not fit, core asks for each grouping alone.
 */
const mostGroupsInPass = 1_001;

interface Aggregated {
  readonly documents: Document[];
  readonly measures: readonly Measure[];
}

export function createSummaryReaders(
  collection: string,
  { nodes }: Structure,
  { boundFor, commands }: { boundFor: BoundFor; commands: Commands },
): Pick<BackendDefinition<MongoTypes>, "summarize"> & Pick<Tuning<MongoTypes>, "readPass"> {
  function toGroups(grouping: Grouping, { documents, measures }: Aggregated): Group[] {
    const paths = keyPaths(grouping.keys).map((it) => it.split("."));
    // A bucket's number is no field, nor is a sample's part.
    const readers = grouping.keys.map((key) =>
      keyFields(key).map((path) =>
        createValueReader(
          key.edges || !nodes.has(path) ? { path, type: "int" } : fieldAt(nodes, path),
        ),
      ),
    );
    const own = grouping.measures.flatMap((path) =>
      measures.filter((it) => it.field.path === path),
    );
    return documents.map((group) => ({
      keys: readers.map(([readValue, readLabel], at) => ({
        value: readValue?.(readPath(group, paths[at] ?? [])),
        label: readLabel?.(group[`label${at}`]),
      })),
      count: Number(group.count),
      stats: readStats(group, own),
    }));
  }

  /**
   * Counting a field's values doubles the time of a pass. So a field that is not nullable is taken to
   * be in every document, while a quick search for one that lacks it runs beside the pass.
   */
  async function aggregate(
    { where, measures: paths }: Pick<SummaryQuery, "where" | "measures">,
    run: Run<MongoTypes>,
    toPipeline: (context: PipelineContext) => Document[],
  ): Promise<Aggregated> {
    const { scopes } = run;
    const bound = boundFor({ where }, run);
    const locations = paths.map(bound.locations.at);
    async function send(complete: typeof locations): Promise<Aggregated> {
      const measures = locations.map((it, index) => ({
        field: fieldAt(nodes, it.node.path),
        index,
        value: storedValue(it),
        isComplete: complete.includes(it),
      }));
      const pipeline = toPipeline({ scopes, bound, measures });
      return {
        documents: await commands.aggregate(pipeline, run, { allowDiskUse: true }),
        measures,
      };
    }

    const plain = locations.filter(
      ({ node, path, fallback }) =>
        !fieldAt(nodes, node.path).nulls && !fallback && !path.startsWith(addedPrefix),
    );
    if (plain.length === 0) return send([]);
    const { stored, derived } = compileFilter(where, scopes, bound);
    if (derived.stages.length > 0) return send([]);
    const lacking = allOf([stored.filter, anyOf(plain.map(({ path }) => ({ [path]: null })))]);
    const [found, result] = await Promise.all([
      commands.find(lacking, run, { projection: { _id: 1 }, limit: 1 }),
      // A session runs one command at a time.
      run.options?.session ? undefined : send(plain),
    ]);
    return found.length > 0 ? send([]) : (result ?? send(plain));
  }

  return {
    summarize: async (query, run) =>
      toGroups(query, await aggregate(query, run, (context) => summaryPipeline(query, context))),

    async readPass(query, run) {
      const { where, groupings } = query;
      const isLong = ({ keys: [key, second], limit = 1 }: Grouping) =>
        !key?.edges && !second && limit > mostGroupsInPass;
      if (groupings.some(isLong)) return undefined;
      const paths = [...new Set(groupings.flatMap((it) => it.measures))];
      // A transaction refuses `$unionWith`.
      const unionWith = run.options?.session ? undefined : collection;
      const read = (looksUpAll: boolean) =>
        aggregate({ where, measures: paths }, run, (context) =>
          passPipeline(query, { ...context, unionWith, looksUpAll }),
        );
      const first = await read(false);
      const hasBrokenKey = Object.values(first.documents[0] ?? {})
        .flat()
        .some((group) => group.leadsElsewhere);
      const {
        documents: [all],
        measures,
      } = hasBrokenKey ? await read(true) : first;
      const { total = 0, combinations = 0 } = all?.totals[0] ?? {};
      return {
        total: Number(total),
        combinations: Number(combinations),
        groups: groupings.map((it, at) =>
          toGroups(it, { documents: all?.[`groups${at}`] ?? [], measures }),
        ),
      };
    },
  };
}
