import { toSummarizer, usesSummarize } from "../backend/adapter.js";
import type { CallBackend, Connection } from "../backend/connection.js";
import type { Sample, SampleSpace } from "../backend/sampling.js";
import { sampleParts } from "../backend/sampling.js";
import type { Group, GroupKey } from "../backend/summary.js";
import { summaryQuery } from "../backend/summary.js";
import type { Condition } from "../backend/tree.js";
import type { Model } from "../contract/model.js";
import { partField } from "../contract/own-fields.js";
import { sum } from "../data/sum.js";
import { toJson } from "../data/to-json.js";
import { matchesNothing } from "../query/simplify.js";
import { chooseRanges } from "./choose-ranges.js";
import type { Segment } from "./key-layout.js";
import { findSegments } from "./key-layout.js";
import type { Estimate, SampleShape } from "./margins.js";
import { listHits, toEstimate } from "./margins.js";
import type { SampleSize, TableSize } from "./sample-size.js";
import { leastEstimated, rangeCounts, sizeSample, sizeTrial } from "./sample-size.js";

/** A sample that is large enough for one condition. */
export interface SampleReader {
  readonly shape: SampleShape;
  /** Calls the backend with a run that reads only the sample. */
  readonly call: CallBackend;
  /** Reads the sample for it, unless `offerParts` has spared that. */
  readTotal(): Promise<Estimate>;
  /** Takes groups by part in which each matching row of the sample counts once. */
  offerParts(groups: readonly Group[]): void;
}

interface Layout extends TableSize {
  readonly space: SampleSpace;
  readonly segments: readonly Segment[];
}

/** How much larger than its layout an engine may think a table. Beyond that, the probes have missed a crowd. */
const sizeTolerance = 1.4;

/** Decides for one run which conditions to count in a sample. It keeps nothing, so the same data gives the same estimate. */
export class Estimator {
  readonly #connection: Connection;
  readonly #seed: string;
  readonly #samples = new Map<string, SampleReader>();
  #layout: Promise<Layout | undefined> | undefined;

  constructor({ fields, limits }: Model, connection: Connection) {
    this.#connection = connection;
    // Not the request, or a facet's counts would change when one of its values is ticked.
    this.#seed = toJson([fields.map(({ path }) => path), limits]);
  }

  /** Undefined if the rows that meet the condition are to be counted exactly. `keys` are what the sample is to be grouped by. */
  async findSample(
    where: Condition,
    keys: readonly GroupKey[] = [],
  ): Promise<SampleReader | undefined> {
    if (matchesNothing(where)) return undefined;
    this.#layout ??= this.#findLayout();
    const layout = await this.#layout;
    if (!layout) return undefined;

    const found = await this.#open(where, layout, sizeTrial(layout)).readTotal();
    // The total's sample decides for all.
    const usual = sizeSample(layout, found, rangeCounts.forValues);
    const size =
      usual && keys.some(({ edges }) => edges)
        ? sizeSample(layout, found, rangeCounts.forBuckets)
        : usual;
    return size && this.#open(where, layout, size);
  }

  #open(where: Condition, layout: Layout, size: SampleSize): SampleReader {
    const key = toJson([where, size]);
    const sample = this.#samples.get(key) ?? this.#choose(where, layout, size);
    this.#samples.set(key, sample);
    return sample;
  }

  #choose(where: Condition, { space, segments }: Layout, size: SampleSize): SampleReader {
    const { backend, call: callWhole } = this.#connection;
    // The trial has another count, and so other ranges. Its luck then has no part in the estimate.
    const ranges = chooseRanges(segments, { ...size, seed: `${size.count} ${this.#seed}` });
    const sample: Sample = { kind: "sample", field: partField, space, ranges };
    const call: CallBackend = (ask) =>
      callWhole((run) => ask({ ...run, "~computed": [...(run["~computed"] ?? []), sample] }));

    const query = summaryQuery(where, { keys: [{ path: partField.path }], limit: sampleParts });
    const shape = { weight: size.weight, ranges: ranges.length, segments: segments.length };
    let parts: Promise<readonly Group[]> | undefined;
    return {
      shape,
      call,
      async readTotal() {
        parts ??= call((run) => toSummarizer(backend).summarize(query, run));
        return toEstimate(listHits(await parts), shape);
      },
      offerParts(groups) {
        parts ??= Promise.resolve(groups);
      },
    };
  }

  async #findLayout(): Promise<Layout | undefined> {
    const { backend, call } = this.#connection;
    const { sampling } = backend;
    if (!sampling || !usesSummarize(backend)) return undefined;
    const space = await call((run) => sampling.findSpace(run));
    if (!space) return undefined;

    const { unit, min, max, rows: size = 0 } = space;
    const positions = Number(max - min + 1n);
    if (unit !== "block" && positions < leastEstimated) return undefined;
    const segments =
      unit === "block"
        ? [{ min, max, rows: size }]
        : await findSegments(space, (points) => call((run) => sampling.probe(points, space, run)));
    const rows = sum(segments?.map((it) => it.rows) ?? []);
    const isUsable = segments && rows >= leastEstimated / 2 && size <= rows * sizeTolerance;
    return isUsable ? { space, segments, rows, positions } : undefined;
  }
}
