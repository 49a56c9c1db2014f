import { Clock } from "../backend/clock.js";
import { failInDatabase } from "../backend/database-errors.js";
import type { Backend, BackendTypes, Run } from "../backend/source.js";
import { checkTimeout, ListTimeoutError } from "../backend/time-limit.js";
import { throwIfAborted } from "../data/abort.js";
import { createQueue, type Queue } from "../data/concurrency.js";
import type { CallBackend } from "../parts/part.js";

/** So that one request never takes all of a pool's connections. */
const mostAtOnce = 3;

/** Makes one run's calls to a backend. After an abort or the time limit, it starts no further one. */
export class Connection {
  readonly backend: Backend<BackendTypes>;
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
      if (!clock) return call(backend, run).catch(failInDatabase);
      const options = { ...run.options, timeoutMs: clock.timeLeft() };
      return clock
        .count(() => call(backend, { ...run, options, "~clock": clock }))
        .catch((cause) => {
          // A statement that an abort has cancelled fails as one that has timed out does.
          throwIfAborted(run.options);
          if (cause instanceof ListTimeoutError) throw cause;
          if (backend.isTimeout?.(cause)) throw new ListTimeoutError(clock.limit, { cause });
          return failInDatabase(cause);
        });
    });
}
