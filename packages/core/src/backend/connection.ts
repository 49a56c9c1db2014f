import { throwIfAborted } from "../data/abort.js";
import { createQueue, type Queue } from "../data/concurrency.js";
import { toSummarizer } from "./adapter.js";
import { Clock } from "./clock.js";
import { failInDatabase } from "./database-errors.js";
import type { Backend } from "./legacy.js";
import type { BackendTypes, Run } from "./source.js";
import { sumCounts, summaryQuery } from "./summary.js";
import { checkTimeout, ListTimeoutError } from "./time-limit.js";
import type { Condition } from "./tree.js";
import type { Tuning } from "./tuning.js";

/** Runs a call to the backend, unless the request is aborted or out of time. */
export type CallBackend = <TResult>(
  call: (run: Run<BackendTypes>) => Promise<TResult>,
) => Promise<TResult>;

/** So that one request never takes all of a pool's connections. */
const mostAtOnce = 3;

/** Makes one run's calls to a backend. After an abort or the time limit, it starts no further one. */
export class Connection {
  readonly backend: Backend<BackendTypes> & Tuning<BackendTypes>;
  readonly run: Run<BackendTypes>;
  /** Whether the database can run several queries at once. */
  readonly isConcurrent: boolean;
  readonly #queue: Queue;
  readonly #clock: Clock | undefined;

  constructor(backend: Backend<BackendTypes>, run: Run<BackendTypes>) {
    this.backend = backend;
    this.run = run;
    this.isConcurrent = backend.isConcurrent?.(run) ?? false;
    this.#queue = createQueue(this.isConcurrent ? mostAtOnce : 1);
    const limit = checkTimeout(run.options?.timeoutMs ?? backend.timeoutMs);
    this.#clock = limit === undefined ? undefined : new Clock(limit);
  }

  readonly call: CallBackend = (call) =>
    this.#queue(async () => {
      const { backend, run } = this;
      throwIfAborted(run.options);
      const clock = this.#clock;
      if (!clock) return call(run).catch(failInDatabase);
      const options = { ...run.options, timeoutMs: clock.timeLeft() };
      return clock
        .count(() => call({ ...run, options, "~clock": clock }))
        .catch((cause) => {
          // A statement that an abort has cancelled fails as one that has timed out does.
          throwIfAborted(run.options);
          if (cause instanceof ListTimeoutError) throw cause;
          if (backend.isTimeout?.(cause)) throw new ListTimeoutError(clock.limit, { cause });
          return failInDatabase(cause);
        });
    });

  async count(where: Condition, limit: number | undefined): Promise<number> {
    const query = summaryQuery(where, { limit });
    return sumCounts(await this.call((run) => toSummarizer(this.backend).summarize(query, run)));
  }
}
