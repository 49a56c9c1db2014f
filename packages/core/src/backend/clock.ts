import { ListTimeoutError } from "./time-limit.js";

/** Counts the time of one page against its limit. It runs while any call to the backend is at work. */
export class Clock {
  readonly limit: number;
  #spent = 0;
  #working = 0;
  #lastChange = 0;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** In whole milliseconds. Throws `ListTimeoutError` if there are none. */
  timeLeft(): number {
    this.#addWorking(0);
    const left = Math.ceil(this.limit - this.#spent);
    if (left <= 0) throw new ListTimeoutError(this.limit);
    return left;
  }

  async count<TResult>(call: () => Promise<TResult>): Promise<TResult> {
    this.#addWorking(1);
    try {
      return await call();
    } finally {
      this.#addWorking(-1);
    }
  }

  /** For a call that waits for a connection. The returned function ends the pause, however often it is called. */
  pause(): () => void {
    let isPaused = true;
    this.#addWorking(-1);
    return () => {
      if (isPaused) this.#addWorking(1);
      isPaused = false;
    };
  }

  #addWorking(calls: number): void {
    const now = Date.now();
    if (this.#working > 0) this.#spent += now - this.#lastChange;
    this.#lastChange = now;
    this.#working += calls;
  }
}
